import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(new URL('../..', import.meta.url)));
export const CACHE = join(ROOT, '.cache');
export const DIST = join(ROOT, 'dist');
export const EXTENSION = join(DIST, 'extension');
export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const VSIX = join(ROOT, `${MANIFEST.name}-${MANIFEST.version}.vsix`);

/** Settings that say where or whether the outer npm installs, and `allow-scripts`, which npm refuses from there. */
const OUTER_SETTING =
  /^npm_config_(allow.scripts|dry.run|global|local.prefix|location|package.lock.only|workspaces?)$/i;

/**
 * An npm script hands its flags and the user's .npmrc on as variables, which the next npm takes for its own flags. That
 * npm reads the .npmrc itself. The registry, the proxy and the like must still reach it.
 */
export const forNestedNpm = (env) =>
  Object.fromEntries(Object.entries(env).filter(([name]) => !OUTER_SETTING.test(name)));

export function npm(folder, command) {
  const env = { ...forNestedNpm(process.env), npm_config_local_prefix: folder, npm_config_dry_run: 'false' };
  execSync(`npm ${command} --ignore-scripts --no-audit --no-fund --loglevel=error`, {
    cwd: folder,
    env,
    // The standard output of `npm pack` is the name of its tarball, and scripts read it.
    stdio: ['inherit', process.stderr, 'inherit'],
  });
}

export function installInto(folder, dependencies) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  npm(folder, 'install');
}

/** Runs `install` unless it has already finished in this folder for the same `recipe`. */
export async function once(folder, recipe, install) {
  const stamp = join(folder, `.installed-${createHash('sha256').update(recipe).digest('hex').slice(0, 16)}`);
  if (existsSync(stamp)) return;
  await install();
  writeFileSync(stamp, '');
}

/** Removes `path` if it is a link. `rmSync` throws on a link to a folder in Node 23 and early 24. */
export function removeLink(path) {
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) unlinkSync(path);
}

/** The first of these programs that exists. A bare name is looked for on the path. */
export function findProgram(candidates, env = process.env) {
  const folders = (env.PATH ?? '').split(delimiter);
  return candidates
    .flatMap((name) => (/[\\/]/.test(name) ? name : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

export const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** `desktop` or `code-server`: what INTEGER_ROOT_HOST says, or else `usual`. */
export function chosenHost(usual) {
  const host = process.env.INTEGER_ROOT_HOST || usual;
  if (host !== 'desktop' && host !== 'code-server')
    throw new Error('INTEGER_ROOT_HOST must be desktop or code-server.');
  return host;
}

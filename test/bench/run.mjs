// `npm run bench` runs every part. `npm run bench -- roots editor` runs the parts named.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { runInExtensionHost } from '../../scripts/lib/extensionHost.mjs';
import { CACHE, MANIFEST, ROOT } from '../../scripts/lib/project.mjs';

const sourceOf = (part) => join(ROOT, 'test', 'bench', `${part}.mjs`);

/** Bundled like the extension, and in a process of its own, so that no part warms up or slows another. */
async function inNode(part) {
  const outfile = join(CACHE, 'bench', `${part}.mjs`);
  await build({
    entryPoints: [sourceOf(part)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['gmp-wasm'],
  });
  execFileSync(process.execPath, [outfile], { stdio: 'inherit' });
}

/** The manifest names an empty entry point, so that the benchmark itself can load and activate the build, and time that. */
function inExtensionHost(part) {
  const folder = join(CACHE, 'bench', 'extension');
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(ROOT, 'dist'), join(folder, 'dist'), { recursive: true });
  const { name, publisher, version, engines, contributes } = MANIFEST;
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name, publisher, version, engines, contributes, main: 'idle.js' }),
  );
  writeFileSync(join(folder, 'idle.js'), '');
  return runInExtensionHost(sourceOf(part), folder);
}

const PARTS = {
  roots: inNode,
  powers: inNode,
  methods: inNode,
  editor: inExtensionHost,
  panel: (part) => import(`./${part}.mjs`),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!chosen.every((part) => part in PARTS)) throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}`);
for (const part of chosen) await PARTS[part](part);

// Builds the npm package into lib/. It runs as `prepack` for `npm pack`, and as `preprepare` for an install from git.
// `prepare` would serve both, but npm then takes the tarball for a package with an install script.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST, removeLink, ROOT } from './lib/project.mjs';

const LIB = join(ROOT, 'lib');
const MODULES = join(ROOT, 'node_modules');

// An npm too old for `allowScripts` lets this package link node_modules into itself. The next install would follow the
// link, and delete most of what it finds.
removeLink(join(MODULES, '@yaffle', 'expression', 'node_modules'));

// `npm pack` installs nothing first.
if (!existsSync(join(MODULES, 'typescript'))) await import('./install.mjs');
const { build } = await import('esbuild');

/** esbuild runs a required module when it is first asked for, so the languages' tables are built at the first call. */
const LAZY_READER = [
  `export { InputError } from './src/syntax/limits';`,
  'let reader;',
  ...['findInteger', 'findIntegers', 'findLiteral', 'parseInteger', 'readChoices', 'readSelection'].map(
    (name) => `export const ${name} = (...given) => (reader ??= require('./src/syntax')).${name}(...given);`,
  ),
].join('\n');

/** The reader is a file of its own, with its own copy of the little mathematics that it needs. */
const readerIn = (path) => ({
  name: 'reader',
  setup: ({ onResolve }) => onResolve({ filter: /^\.\/syntax$/ }, () => ({ path, external: true })),
});

/** A bundler leaves out whole files. Each of these gets one for the code that it shares with no earlier one. */
const PARTS = {
  root: 'src/core/root.ts',
  power: 'src/core/perfectPower.ts',
  core: 'src/core/index.ts',
  forms: 'src/format/index.ts',
};

rmSync(LIB, { recursive: true, force: true });
const common = { absWorkingDir: ROOT, bundle: true, target: 'es2022' };
const reader = { ...common, stdin: { contents: LAZY_READER, resolveDir: ROOT } };
await build({ ...reader, format: 'esm', outfile: 'lib/reader.mjs' });
await build({ ...reader, format: 'cjs', outfile: 'lib/reader.cjs' });
await build({
  ...common,
  entryPoints: { index: 'src/library.ts', ...PARTS },
  plugins: [readerIn('./reader.mjs')],
  format: 'esm',
  splitting: true,
  outdir: 'lib',
  outExtension: { '.js': '.mjs' },
});
for (const part of Object.keys(PARTS)) rmSync(join(LIB, `${part}.mjs`));
await build({
  ...common,
  entryPoints: ['src/library.ts'],
  plugins: [readerIn('./reader.cjs')],
  format: 'cjs',
  outfile: 'lib/index.cjs',
});
await build({
  ...common,
  entryPoints: ['src/cli/main.ts'],
  platform: 'node',
  define: { VERSION: JSON.stringify(MANIFEST.version) },
  format: 'cjs',
  outfile: 'lib/cli.cjs',
});

const tsc = join(MODULES, 'typescript', 'bin', 'tsc');
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.library.json'], { cwd: ROOT, stdio: 'inherit' });
for (const name of ['index.d.mts', 'index.d.cts'])
  writeFileSync(join(LIB, name), "export * from './types/library.js';\n");

import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { writeExtensionFolder } from './lib/extensionFolder.mjs';
import { DIST, ROOT } from './lib/project.mjs';

// The debugger reads a copy of each source map, from which a relative path would lead nowhere.
const sourceRoot = pathToFileURL(join(DIST, 'node/')).href;
const common = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  sourcemap: true,
  sourceRoot,
  metafile: true,
  target: 'es2022',
};

// The runtime has a branch for Node, and in a browser asks `document` for its own address, which a worker cannot.
const treeSitter = {
  node: {},
  browser: { external: ['fs', 'fs/promises', 'module', 'path', 'url'], define: { document: '{}' } },
};
/** The runtime and the grammars, whose own copyright lines their package leaves out. All are under the MIT licence. */
const BINARIES = {
  'tree-sitter': '2018-2024 Max Brunsfeld',
  'tree-sitter-javascript': '2014 Max Brunsfeld',
  'tree-sitter-python': '2016 Max Brunsfeld',
  'tree-sitter-ruby': '2016 Rob Rix',
  'tree-sitter-tsx': '2017 Max Brunsfeld',
  'tree-sitter-typescript': '2017 Max Brunsfeld',
};
const TREE_SITTER = join(ROOT, 'node_modules', '@vscode', 'tree-sitter-wasm');

/** esbuild would require `vscode` and copy its hundreds of names once for each file that imports it. */
const oneVscode = {
  name: 'one-vscode',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === 'shared' ? { path, external: true } : { path, namespace: 'shared' },
    );
    onLoad({ filter: /^vscode$/, namespace: 'shared' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

// Node reads the jobs from a file of their own when they are first needed, and its worker shares that file. The web host can load only one file.
const extension = {
  node: [
    { entryPoints: { extension: 'src/extension.ts' }, plugins: [oneVscode], external: ['./perform'] },
    { entryPoints: { perform: 'src/compute/threads/perform.ts' } },
  ],
  browser: [{ entryPoints: { extension: 'src/extension.ts' }, plugins: [oneVscode] }],
};

const host = (platform) =>
  [
    ...extension[platform].map((entry) => ({ ...entry, format: 'cjs', supported: { 'dynamic-import': false } })),
    {
      entryPoints: { worker: 'src/compute/threads/worker.ts' },
      format: 'iife',
      external: platform === 'node' ? ['./perform'] : [],
    },
    { entryPoints: { parser: 'src/compute/threads/parserWorker.ts' }, format: 'iife', ...treeSitter[platform] },
  ].map((entry) => ({
    ...entry,
    platform,
    outdir: `dist/${platform}`,
    define: { WORKER_FOLDER: JSON.stringify(`dist/${platform}`), ...entry.define },
  }));
const panel = { entryPoints: ['src/webview/panel.tsx', 'media/panel.css'], entryNames: '[name]', outdir: 'dist/panel' };

rmSync(DIST, { recursive: true, force: true });
const results = await Promise.all(
  [...host('node'), ...host('browser'), panel].map((each) => build({ ...common, ...each })),
);

for (const name of Object.keys(BINARIES)) {
  cpSync(join(TREE_SITTER, 'wasm', `${name}.wasm`), join(DIST, 'wasm', `${name}.wasm`));
}

// The licences come from what was really bundled, so the list cannot fall behind.
const bundled = results
  .flatMap(({ metafile }) => Object.values(metafile.outputs))
  .flatMap(({ inputs }) => Object.keys(inputs))
  .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
const notices = [...new Set(bundled)].sort().map((folder) => {
  const read = (file) => readFileSync(join(ROOT, folder, file), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  return `${name} ${version}\n\n${read(readdirSync(join(ROOT, folder)).find((file) => /^licen[cs]e/i.test(file)))}`;
});
const mit = readFileSync(join(TREE_SITTER, 'LICENSE'), 'utf8');
for (const [name, holder] of Object.entries(BINARIES)) {
  notices.push(`${name}.wasm\n\n${mit.replace('Microsoft Corporation.', holder)}`);
}
writeFileSync(join(DIST, 'THIRD-PARTY-LICENSES.txt'), notices.join(`\n${'-'.repeat(80)}\n\n`));

writeExtensionFolder();

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './lib/project.mjs';

const DIST = join(ROOT, 'dist');
const common = { absWorkingDir: ROOT, bundle: true, minify: true, sourcemap: true, metafile: true, target: 'es2022' };

const host = (platform) =>
  [
    { entryPoints: { extension: 'src/extension.ts' }, format: 'cjs', external: ['vscode'] },
    { entryPoints: { worker: 'src/compute/worker.ts' }, format: 'iife' },
  ].map((entry) => ({
    ...entry,
    platform,
    outdir: `dist/${platform}`,
    define: { WORKER_PATH: JSON.stringify(`dist/${platform}/worker.js`) },
  }));
const panel = { entryPoints: ['src/webview/panel.tsx', 'media/panel.css'], entryNames: '[name]', outdir: 'dist/panel' };

rmSync(DIST, { recursive: true, force: true });
const results = await Promise.all(
  [...host('node'), ...host('browser'), panel].map((each) => build({ ...common, ...each })),
);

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
writeFileSync(join(DIST, 'THIRD-PARTY-LICENSES.txt'), notices.join(`\n${'-'.repeat(80)}\n\n`));

// VS Code and npm both read `main`, and need different files there. package.json is npm's, and the extension gets a
// folder with a manifest of its own. F5, the editor tests and vsce all use that folder.
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, EXTENSION, MANIFEST, ROOT } from './project.mjs';

const ONLY_FOR_NPM = [
  'module',
  'types',
  'bin',
  'exports',
  'imports',
  'sideEffects',
  'scripts',
  'allowScripts',
  'devEngines',
  'devDependencies',
];
const ENTRIES = { main: './dist/node/extension.js', browser: './dist/browser/extension.js' };

export function writeExtensionFolder() {
  for (const name of readdirSync(DIST)) cpSync(join(DIST, name), join(EXTENSION, 'dist', name), { recursive: true });
  for (const name of ['.vscodeignore', 'CHANGELOG.md', 'LICENSE', 'docs', 'media'])
    cpSync(join(ROOT, name), join(EXTENSION, name), { recursive: true });
  cpSync(join(ROOT, 'media', 'page.md'), join(EXTENSION, 'README.md'));
  const fields = Object.entries(MANIFEST).filter(([name]) => !ONLY_FOR_NPM.includes(name));
  writeFileSync(
    join(EXTENSION, 'package.json'),
    JSON.stringify({ ...Object.fromEntries(fields), ...ENTRIES }, null, 2),
  );
}

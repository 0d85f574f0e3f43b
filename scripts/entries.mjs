// VS Code and npm both read `main` and `browser`, and need different files there. The manifest names the extension's,
// except while `npm pack` runs. Each build sets them again, in case a pack was interrupted.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './lib/project.mjs';

const ENTRIES = {
  extension: { main: './dist/node/extension.js', browser: './dist/browser/extension.js' },
  library: { main: './lib/index.cjs', browser: './lib/index.cjs' },
};

const entries = ENTRIES[process.argv[2]];
const path = join(ROOT, 'package.json');
const before = readFileSync(path, 'utf8');
const after = before.replace(/^ {2}"(main|browser)": ".*"/gm, (_line, field) => `  "${field}": "${entries[field]}"`);
if (after !== before) writeFileSync(path, after);

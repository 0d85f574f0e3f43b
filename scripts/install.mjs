// Installs the dependencies unless those of this very lock file are there. Every npm script starts with it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, once, ROOT } from './lib/project.mjs';

await once(join(ROOT, 'node_modules'), readFileSync(join(ROOT, 'package-lock.json')), () =>
  npm(ROOT, 'ci --include=dev'),
);

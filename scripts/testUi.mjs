// Runs test/ui, which drives the packaged extension in code-server. The arguments are mocha's, and may name files.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureBrowser } from './lib/browser.mjs';
import { ensureCodeServer } from './lib/codeServer.mjs';
import { ROOT } from './lib/project.mjs';

if (process.platform === 'win32') {
  console.log('Skipped test:ui: it needs code-server, which does not run on Windows. Run it in WSL.');
} else {
  // Otherwise each of the tests that run side by side would begin to install them.
  ensureBrowser();
  await ensureCodeServer();
  const mocha = join(ROOT, 'node_modules', 'mocha', 'bin', 'mocha.js');
  const given = process.argv.slice(2);
  const files = given.some((word) => word.endsWith('.test.mjs')) ? [] : ['--parallel', '--jobs', '2', 'test/ui'];
  const args = [mocha, '--reporter', 'spec', '--timeout', '180000', ...files, ...given];
  process.exitCode = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
}

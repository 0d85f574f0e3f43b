// Runs a module's `run()` inside a real extension host: desktop VS Code, or code-server where there is no display.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { launchBrowser } from './browser.mjs';
import { startCodeServer, workbenchUrl } from './codeServer.mjs';
import { CACHE, chosenHost, hasDisplay } from './project.mjs';

const TIME_LIMIT_MS = 10 * 60 * 1000;
/** What code-server says of the native modules and the gallery that it does without here. */
const HARMLESS = /Could not locate the bindings file|Release\/watchdog|gallery as it is disabled/;

/** Rejects unless the module ran and succeeded. */
export async function runInExtensionHost(entry, extensionDevelopmentPath) {
  // Only a CommonJS module inside the extension's folder is given that extension's `vscode`.
  const extensionTestsPath = join(extensionDevelopmentPath, '.cache', 'in-host.js');
  await build({
    entryPoints: [entry],
    outfile: extensionTestsPath,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });

  const profile = mkdtempSync(join(tmpdir(), 'integer-root-'));
  const folder = join(profile, 'workspace');
  mkdirSync(folder);
  try {
    const run = chosenHost(hasDisplay ? 'desktop' : 'code-server') === 'desktop' ? onDesktop : onCodeServer;
    await run({ extensionDevelopmentPath, extensionTestsPath }, profile, folder);
  } finally {
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

function onDesktop(paths, profile, folder) {
  const launchArgs = [folder, '--disable-workspace-trust', `--user-data-dir=${join(profile, 'data')}`];
  return runTests({ ...paths, launchArgs, cachePath: join(CACHE, 'desktop') });
}

async function onCodeServer(paths, profile, folder) {
  const browser = await launchBrowser();
  let server, timer;
  try {
    // Without the smoke-test driver, the workbench ignores the two paths.
    const flags = ['--vscode-option', 'enable-smoke-test-driver', '--disable-workspace-trust'];
    server = await startCodeServer({ profile, flags });
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    await page.exposeFunction('codeAutomationLog', (_type, args) => {
      if (!HARMLESS.test(String(args[0]))) console.log(...args);
    });
    const code = await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error('The extension host did not finish.')), TIME_LIMIT_MS);
      page
        .exposeFunction('codeAutomationExit', resolve)
        .then(() => page.goto(workbenchUrl(server.url, folder, paths)))
        .catch(reject);
    });
    if (code !== 0) throw new Error('The run in the extension host failed.');
  } finally {
    clearTimeout(timer);
    await browser.close();
    server?.stop();
  }
}

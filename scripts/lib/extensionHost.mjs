// Runs a module's `run()` inside a real extension host: desktop VS Code, or code-server where there is no display.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format } from 'node:util';
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { launchBrowser } from './browser.mjs';
import { startCodeServer, workbenchUrl } from './codeServer.mjs';
import { CACHE, chosenHost, hasDisplay } from './project.mjs';

const TIME_LIMIT_MS = 10 * 60 * 1000;

/**
 * Rejects unless the module ran and succeeded. `print` gets what the module itself logs. VS Code mixes its own log
 * into the console, so the module's goes by way of a file, and VS Code's is shown only after a failure.
 */
export async function runInExtensionHost(
  entry,
  extensionDevelopmentPath,
  print = (text) => process.stdout.write(text),
) {
  const profile = mkdtempSync(join(tmpdir(), 'integer-root-'));
  const [folder, outputFile] = [join(profile, 'workspace'), join(profile, 'output.txt')];
  mkdirSync(folder);
  const stopFollowing = follow(outputFile, print);
  const hostLog = [];
  try {
    // Only a CommonJS module inside the extension's folder is given that extension's `vscode`.
    const extensionTestsPath = join(extensionDevelopmentPath, '.cache', 'in-host.js');
    await bundle(entry, extensionTestsPath, outputFile);
    const run = chosenHost(hasDisplay ? 'desktop' : 'code-server') === 'desktop' ? onDesktop : onCodeServer;
    await run({ extensionDevelopmentPath, extensionTestsPath }, profile, folder, (text) => hostLog.push(text));
  } catch (error) {
    process.stderr.write(hostLog.join(''));
    throw error;
  } finally {
    stopFollowing();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

function bundle(entry, outfile, outputFile) {
  const logToFile = `function logToFile(...args) {
    require('node:fs').appendFileSync(${JSON.stringify(outputFile)}, require('node:util').format(...args) + '\\n');
  }`;
  return build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
    define: { 'console.log': 'logToFile' },
    footer: { js: logToFile },
  });
}

/** Starts an empty file, and passes on its lines as they come. Gives the function that ends this. */
function follow(file, print) {
  writeFileSync(file, '');
  let printed = 0;
  const printNewLines = () => {
    const text = readFileSync(file, 'utf8');
    const end = text.lastIndexOf('\n') + 1;
    print(text.slice(printed, end));
    printed = end;
  };
  const timer = setInterval(printNewLines, 500);
  return () => {
    clearInterval(timer);
    printNewLines();
  };
}

function onDesktop(paths, profile, folder, log) {
  // For either folder that it is not given, test-electron uses .vscode-test in the checkout.
  const folders = [`--user-data-dir=${join(profile, 'data')}`, `--extensions-dir=${join(profile, 'extensions')}`];
  const launchArgs = [folder, '--disable-workspace-trust', ...folders];
  const stream = { write: log };
  return runTests({ ...paths, launchArgs, cachePath: join(CACHE, 'desktop'), stdout: stream, stderr: stream });
}

async function onCodeServer(paths, profile, folder, log) {
  const browser = await launchBrowser();
  let server, timer;
  try {
    // Without the smoke-test driver, the workbench ignores the two paths.
    const flags = ['--vscode-option', 'enable-smoke-test-driver', '--disable-workspace-trust'];
    server = await startCodeServer({ profile, flags });
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    await page.exposeFunction('codeAutomationLog', (_type, args) => void log(`${format(...args)}\n`));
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

import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { findProgram, ROOT } from './project.mjs';

const findBrowser = () =>
  process.env.CHROME_PATH ??
  findProgram([
    ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    chromium.executablePath(),
  ]);

function installBrowser() {
  const run = (command) => execSync(command, { cwd: ROOT, stdio: 'inherit' });
  // The system's package brings the libraries and fonts that a bare machine lacks. Ubuntu's is only a stub for a snap.
  const isDebianRoot = process.getuid?.() === 0 && findProgram(['apt-get']) && !findProgram(['/etc/lsb-release']);
  console.log('Found no Chrome or Chromium. Installing one.');
  if (isDebianRoot)
    run('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-dejavu-core');
  else run(`npx playwright-core install ${process.getuid?.() === 0 ? '--with-deps ' : ''}chromium`);
  return findBrowser();
}

export const ensureBrowser = () => findBrowser() ?? installBrowser();

/** A headless browser that can reach nothing but loopback. */
export function launchBrowser() {
  return chromium.launch({
    executablePath: ensureBrowser(),
    // They take room on a user's screen too.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    // A GPU that is emulated costs more than drawing without one.
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-quic', '--disable-gpu'],
  });
}

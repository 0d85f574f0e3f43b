// Opens VS Code with the extension and a sample file: the desktop program if there is one, or else code-server.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { startCodeServer, workbenchUrl } from './lib/codeServer.mjs';
import { findDesktop } from './lib/desktop.mjs';
import { CACHE, chosenHost, EXTENSION, hasDisplay, ROOT, VSIX } from './lib/project.mjs';

// A copy, so that trying the edits leaves the checkout clean.
const folder = join(CACHE, 'sample');
const sample = join(folder, 'sample.py');
cpSync(join(ROOT, 'media', 'sample.py'), sample, { force: false });

const desktop = findDesktop();

if (chosenHost(desktop && hasDisplay ? 'desktop' : 'code-server') === 'desktop') {
  if (!desktop)
    throw new Error('Found no desktop VS Code. Put its `code` command on the path. A remote window’s will not do.');
  // Windows runs a .cmd through a shell only, which then needs the quotes.
  const shell = process.platform === 'win32';
  const [command, ...args] = [desktop, `--extensionDevelopmentPath=${EXTENSION}`, folder, sample].map((word) =>
    shell ? `"${word}"` : word,
  );
  process.exitCode = spawnSync(command, args, { shell, stdio: 'inherit' }).status ?? 1;
} else {
  const password = randomBytes(12).toString('base64url');
  const { url } = await startCodeServer({
    profile: join(CACHE, 'profile'),
    packages: [VSIX],
    password,
    flags: ['--disable-workspace-trust'],
  });
  console.log(
    `\nAddress:  ${workbenchUrl(url, folder, { openFile: sample })}\nPassword: ${password}\n\nCtrl+C stops it.`,
  );
}

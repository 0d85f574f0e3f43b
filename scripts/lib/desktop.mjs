import { findProgram } from './project.mjs';

/** Desktop VS Code's command, if there is one that can run an extension from a folder. */
export function findDesktop(env = process.env) {
  const candidates = [
    ...(process.platform === 'win32' ? ['code.cmd'] : ['code', 'code-insiders']),
    '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code',
  ];
  const program = findProgram(candidates, env);
  // In a remote window's terminal (SSH, WSL, a container), `code` only hands files to that window, and drops
  // --extensionDevelopmentPath. A DISPLAY there does not change this.
  const isRemote = env.VSCODE_IPC_HOOK_CLI || program?.includes('remote-cli');
  return isRemote ? undefined : program;
}

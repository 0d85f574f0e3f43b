import * as vscode from 'vscode';

const SWITCHED_ON = /^(?!\s*\/[/*]).*"checkJs"\s*:\s*true/m;

/** Whether a JavaScript file is type-checked, by the nearest project file in its workspace or else by the setting. */
export async function projectChecksJs(file: vscode.Uri): Promise<boolean> {
  for (let folder = parentOf(file); folder && vscode.workspace.getWorkspaceFolder(folder); folder = parentOf(folder)) {
    const project = (await readIfPresent(folder, 'tsconfig.json')) ?? (await readIfPresent(folder, 'jsconfig.json'));
    if (project !== undefined) return SWITCHED_ON.test(project);
  }
  return vscode.workspace.getConfiguration('js/ts').get('implicitProjectConfig.checkJs') === true;
}

function parentOf(uri: vscode.Uri): vscode.Uri | undefined {
  return uri.path.startsWith('/') && uri.path !== '/' ? vscode.Uri.joinPath(uri, '..') : undefined;
}

async function readIfPresent(folder: vscode.Uri, name: string): Promise<string | undefined> {
  try {
    return new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, name)));
  } catch {
    return undefined;
  }
}

import * as vscode from 'vscode';

export const { executeCommand } = vscode.commands;
export const extension = vscode.extensions.getExtension('integer-root.integer-root');

let opened = 0;

/** Opens a new file. A ‸ marks the cursor, and two of them a selection. */
export async function open(language, marked) {
  // Untitled documents reuse their names, and the editor can then still answer for the one that was just closed.
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, `file-${++opened}`);
  await vscode.workspace.fs.writeFile(uri, Buffer.from(marked.replaceAll('‸', '')));
  const document = await vscode.languages.setTextDocumentLanguage(
    await vscode.workspace.openTextDocument(uri),
    language,
  );
  const editor = await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  const [first, last] = [marked.indexOf('‸'), marked.lastIndexOf('‸')];
  editor.selection = new vscode.Selection(document.positionAt(first), document.positionAt(Math.max(first, last - 1)));
  return editor;
}

/** Our hover at a position: its lines as they read, and its links by label. */
export async function hoverIn(uri, position) {
  const hovers = await executeCommand('vscode.executeHoverProvider', uri, position);
  const hover = hovers.find(({ contents }) => contents[0].value.includes('command:integerRoot'));
  if (!hover) return undefined;
  const [text, footer] = hover.contents[0].value.split('\n\n');
  const links = [...footer.matchAll(/\[(.+?)\]\(command:(.+?)\?(.+?)\)/g)].map(([, label, command, query]) => [
    label,
    [command, ...JSON.parse(decodeURIComponent(query))],
  ]);
  return { lines: text.replace(/\\(.)/g, '$1').split('  \n'), links: Object.fromEntries(links), ...hover };
}

export async function hoverOn(language, marked) {
  const { document, selection } = await open(language, marked);
  return hoverIn(document.uri, selection.active);
}

/** Runs `body` under these user settings, for all languages or for one. */
export async function withSettings(settings, body, languageId) {
  const apply = async (valueOf) => {
    for (const [name, value] of Object.entries(settings)) {
      const configuration = vscode.workspace.getConfiguration('integerRoot', languageId && { languageId });
      await configuration.update(name, valueOf(value), vscode.ConfigurationTarget.Global, Boolean(languageId));
    }
  };
  await apply((value) => value);
  try {
    await body();
  } finally {
    await apply(() => undefined);
  }
}

export async function closeEditors() {
  while (vscode.window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
    await executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}

export async function until(condition) {
  while (!condition()) await new Promise((wake) => setTimeout(wake, 20));
}

/** The next list that the extension creates. The API cannot ask what is open, but the tests share the extension's `vscode`. */
export function nextQuickPick() {
  const { createQuickPick } = vscode.window;
  return new Promise((resolve) => {
    vscode.window.createQuickPick = () => {
      vscode.window.createQuickPick = createQuickPick;
      const pick = createQuickPick();
      resolve(pick);
      return pick;
    };
  });
}

/** Presses Enter on whatever a running command shows, until the command ends. */
export async function acceptAll(running) {
  const pause = () => new Promise((wake) => setTimeout(wake, 100, 'running'));
  while ((await Promise.race([running, pause()])) === 'running') {
    await executeCommand('workbench.action.acceptSelectedQuickOpenItem');
  }
}

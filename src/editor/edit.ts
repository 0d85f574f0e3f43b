import * as vscode from 'vscode';
import { copyText } from './clipboard';
import type { Source } from './source';

export interface EditTarget {
  readonly editor: vscode.TextEditor;
  readonly version: number;
  readonly range: vscode.Range;
  /** Kept, so that 64n becomes 8n and the type stays what it was. */
  readonly suffix: string;
}

/** Where a root would go: over the number that it came from, or else at the cursor. */
export function editTarget(source: Source | undefined): EditTarget | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editor = source
    ? [activeTextEditor, ...visibleTextEditors].find((candidate) => candidate?.document === source.document)
    : activeTextEditor;
  if (!editor || vscode.workspace.fs.isWritableFileSystem(editor.document.uri.scheme) === false) return undefined;
  if (source) return { editor, version: source.version, range: source.range, suffix: source.literal?.suffix ?? '' };
  const { active } = editor.selection;
  return { editor, version: editor.document.version, range: new vscode.Range(active, active), suffix: '' };
}

/** One undoable edit, and only into the text as it was. Otherwise the root is offered for copying. */
export async function writeRoot({ editor, version, range, suffix }: EditTarget, root: string): Promise<void> {
  const isUnchanged = editor.document.version === version && vscode.window.visibleTextEditors.includes(editor);
  if (isUnchanged && (await editor.edit((edit) => edit.replace(range, root + suffix)))) return;
  const cause = isUnchanged ? 'The editor is read-only' : 'The text has changed or been closed meanwhile';
  void vscode.window
    .showWarningMessage(`Integer Root: ${cause}, so the root was not written.`, 'Copy Root')
    .then((choice) => choice && copyText(root));
}

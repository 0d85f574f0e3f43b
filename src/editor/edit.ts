// Writes a root into a document.

import * as vscode from 'vscode';
import { Refusal } from '../compute/threads/outcome';
import type { Question } from '../format/facts';
import type { Template } from '../syntax/reader/template';
import { copyText } from './clipboard';
import type { Services } from './services';

export interface EditTarget {
  readonly document: vscode.TextDocument;
  readonly version: number;
  readonly range: vscode.Range;
  /** Missing for plain decimal. */
  readonly template?: Template;
}

/** Where a root would go: over the number that it came from, if that has a place for it. A typed one's goes at the cursor. */
export function editTarget(found: { readonly origin: EditTarget | undefined } | undefined): EditTarget | undefined {
  const target = found ? found.origin : atCursor(vscode.window.activeTextEditor);
  const isWritable = target && vscode.workspace.fs.isWritableFileSystem(target.document.uri.scheme) !== false;
  return isWritable ? target : undefined;
}

function atCursor(editor: vscode.TextEditor | undefined): EditTarget | undefined {
  if (!editor) return undefined;
  const { document, selection } = editor;
  const range = new vscode.Range(selection.active, selection.active);
  return { document, version: document.version, range };
}

/** Where it cannot be written, the root is offered for copying. */
export async function writeRoot(services: Services, target: EditTarget, question: Question): Promise<void> {
  try {
    await replace(target, await services.runWithProgress('spellRoot', { ...question, template: target.template }));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const copy = async (): Promise<void> =>
      copyText(await services.runWithProgress('resultInFull', { ...question, part: 'root' }));
    void vscode.window
      .showWarningMessage(`Integer Root: ${error.message}`, 'Copy Root')
      .then((choice) => choice && services.reportingErrors(copy));
  }
}

const CHANGED = 'The text has changed or is no longer shown, so the root was not written.';

/** One undoable edit, and only into the text as it was. */
export async function replace({ document, version, range }: EditTarget, text: string): Promise<void> {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const editor = [activeTextEditor, ...visibleTextEditors].find((candidate) => candidate?.document === document);
  if (!editor || document.version !== version) throw new Refusal(CHANGED);
  if (document.getText(range) === text) return;
  const isApplied = await editor.edit((edit) => edit.replace(range, text));
  // Another edit can still come first, on the way to the editor.
  if (!isApplied) throw new Refusal(CHANGED);
  // A read-only editor reports success too.
  if (document.version === version) throw new Refusal('The editor is read-only, so the root was not written.');
}

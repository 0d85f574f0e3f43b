import * as vscode from 'vscode';
import type { Exported } from '../format/exported';
import { EXPORT_FORMATS, type ExportFormat } from '../format/exports';

/** In characters. An editor is slow on more, and refuses an extension ten times as much. */
const LONGEST_OPENED = 5_000_000;

/** Opens an export as an untitled document, or asks where to save one that is too long for that. */
export async function deliverExport(
  { text, warning }: Exported,
  format: ExportFormat,
  column: vscode.ViewColumn,
): Promise<void> {
  const { language, extension } = EXPORT_FORMATS[format];
  if (warning) void vscode.window.showWarningMessage(`Integer Root: ${warning}`);
  await (text.length > LONGEST_OPENED ? save(text, extension) : open(text, language, column));
}

async function open(content: string, wanted: string, column: vscode.ViewColumn): Promise<void> {
  const language = (await vscode.languages.getLanguages()).includes(wanted) ? wanted : 'plaintext';
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language }), column);
}

async function save(content: string, extension: string): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const uri = await vscode.window.showSaveDialog({
    title: `Save the trace (${Math.ceil(content.length / 1e6)} MB)`,
    filters: { Trace: [extension] },
    ...(folder && { defaultUri: vscode.Uri.joinPath(folder, `trace.${extension}`) }),
  });
  if (uri) await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(content));
}

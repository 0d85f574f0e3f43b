import * as vscode from 'vscode';
import type { ExportFormat } from '../format/export';

const EXTENSIONS: Record<ExportFormat, string> = { markdown: 'md', latex: 'tex', csv: 'csv', json: 'json' };

/** In characters. An editor is slow on more, and refuses an extension ten times as much. */
const LONGEST_OPENED = 5_000_000;

/** Opens an export as an untitled document, or asks where to save one that is too long for that. */
export async function deliverExport(content: string, format: ExportFormat, column: vscode.ViewColumn): Promise<void> {
  if (content.length > LONGEST_OPENED) return save(content, EXTENSIONS[format]);
  const language = (await vscode.languages.getLanguages()).includes(format) ? format : 'plaintext';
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

// Takes a document's text without stalling the extension host, which joining or copying 10 MB at once would.

import * as vscode from 'vscode';
import { giveWay } from '../compute/threads/lazy';
import type { SentPlace } from '../compute/threads/sentPlace';

/** In characters. */
const PART_LENGTH = 1_000_000;

const blobs = new WeakMap<vscode.TextDocument, { readonly version: number; readonly blob: Blob }>();

export function lengthOf(document: vscode.TextDocument): number {
  return document.offsetAt(new vscode.Position(document.lineCount, 0));
}

/** Throws a cancellation if the document changes meanwhile. */
export async function sendableText(document: vscode.TextDocument): Promise<Pick<SentPlace, 'text' | 'blob'>> {
  const { version } = document;
  const length = lengthOf(document);
  if (length <= 2 * PART_LENGTH) return { text: document.getText() };
  const known = blobs.get(document);
  if (known?.version === version) return { text: '', blob: known.blob };

  const parts = [];
  for (let start = 0; start < length; start += PART_LENGTH) {
    await giveWay();
    const range = new vscode.Range(document.positionAt(start), document.positionAt(start + PART_LENGTH));
    parts.push(new Blob([document.getText(range)]));
  }
  if (document.version !== version) throw new vscode.CancellationError();
  const blob = new Blob(parts);
  blobs.set(document, { version, blob });
  return { text: '', blob };
}

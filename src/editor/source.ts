// Between the editor's documents and positions, and the reader's text and offsets.

import * as vscode from 'vscode';
import { Refusal } from '../compute/threads/outcome';
import type { SentPlace } from '../compute/threads/sentPlace';
import { LONGEST_PROGRAM } from '../syntax/limits';
import type { Span } from '../syntax/patterns';
import { lengthOf, sendableText } from './documentText';
import { readSettings, type Settings } from './settings';

/** A place in one version of a document. */
export interface Source {
  readonly document: vscode.TextDocument;
  readonly version: number;
  readonly place: SentPlace;
  readonly settings: Settings;
}

/** What a hover's link carries in place of a number that may be too long for it. */
export interface Bookmark {
  readonly uri: string;
  readonly version: number;
  readonly line: number;
  readonly character: number;
}

export async function sourceAt(
  document: vscode.TextDocument,
  from: vscode.Position,
  to = from,
  settings = readSettings(document),
): Promise<Source> {
  const { version } = document;
  const [start, end] = [document.offsetAt(from), document.offsetAt(to)];
  const { expressions, names } = settings;
  const place = { start, end, languageId: languageOf(document), expressions, names, ...(await sendableText(document)) };
  return { document, version, place, settings };
}

/** VS Code calls a file plain text when no extension knows its language. The reader may know its name's ending. */
function languageOf({ languageId, uri }: vscode.TextDocument): string {
  const ending = /\.\w+$/.exec(uri.path)?.[0];
  return languageId === 'plaintext' && ending ? ending : languageId;
}

export function selectedSource({ document, selection }: vscode.TextEditor): Promise<Source> {
  return sourceAt(document, selection.start, selection.end);
}

export function rangeOf(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

/** In characters, to either side. */
const SIGHT = 80;

/**
 * The reader decides what is a number. But a document that is too long to have names takes up to a second to read, and
 * there a plain word is not worth that.
 */
export function isWorthReading(document: vscode.TextDocument, { line, character }: vscode.Position): boolean {
  if (lengthOf(document) <= LONGEST_PROGRAM) return true;
  const { text } = document.lineAt(line);
  const before = text.slice(Math.max(0, character - SIGHT), character);
  const after = text.slice(character, character + SIGHT);
  const word = (/(?:\d\s+|\W)?\w*$/.exec(before)?.[0] ?? '') + (/^\w*\W?/.exec(after)?.[0] ?? '');
  // Letters may be a unit after a digit, or digits after a quote or a sigil. All of a long word is not in sight.
  return !/[g-z]/i.test(word) || /[\d"'#&^]/.test(word) || word.length >= SIGHT;
}

export function bookmarkOf({ uri, version }: vscode.TextDocument, { line, character }: vscode.Position): Bookmark {
  return { uri: uri.toString(), version, line, character };
}

export function sourceAtBookmark({ uri, version, line, character }: Bookmark): Promise<Source> {
  const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri);
  if (document?.version !== version)
    throw new Refusal('The text has changed since that hover. Hover the number again.');
  return sourceAt(document, new vscode.Position(line, character));
}

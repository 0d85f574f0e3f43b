// Finds the number that the user means in a document, without converting it.

import * as vscode from 'vscode';
import { Refusal } from '../compute/outcome';
import { scanLiteral, type Literal } from '../syntax';

/** A number as it stood in one version of a document. */
export interface Source {
  readonly document: vscode.TextDocument;
  readonly version: number;
  readonly range: vscode.Range;
  readonly text: string;
  /** Missing for a selection that is not one literal, which is then read as typed input. */
  readonly literal: Literal | undefined;
}

export type LiteralSource = Source & { readonly literal: Literal };

/** What a hover's link carries in place of a number that may be too long for it. */
export interface Bookmark {
  readonly uri: string;
  readonly version: number;
  readonly line: number;
  readonly character: number;
}

/** The literal that a position is in or just after. */
export function literalAt(
  document: vscode.TextDocument,
  { line, character }: vscode.Position,
): LiteralSource | undefined {
  const { languageId, version } = document;
  const { text } = document.lineAt(line);
  const literal = scanLiteral(text, character, languageId);
  if (!literal) return undefined;
  return {
    document,
    version,
    range: new vscode.Range(line, literal.start, line, literal.end),
    text: literal.text,
    literal,
  };
}

/** The selection, or else the literal at the cursor. */
export function sourceIn({ document, selection }: vscode.TextEditor): Source | undefined {
  const selected = document.getText(selection);
  const text = selected.trim();
  if (text === '') return literalAt(document, selection.active);

  const offset = document.offsetAt(selection.start) + selected.indexOf(text.charAt(0));
  const range = new vscode.Range(document.positionAt(offset), document.positionAt(offset + text.length));
  const inContext = literalAt(document, range.start);
  if (inContext?.range.isEqual(range)) return inContext;
  // A double click on -0755 selects it without its sign, and it is octal still.
  const alone = scanLiteral(text, 0, document.languageId);
  return { document, version: document.version, range, text, literal: alone?.text === text ? alone : undefined };
}

export function bookmarkOf({ document, version, range }: Source): Bookmark {
  return { uri: document.uri.toString(), version, line: range.start.line, character: range.start.character };
}

export function literalAtBookmark({ uri, version, line, character }: Bookmark): LiteralSource {
  const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri);
  const source = document?.version === version ? literalAt(document, new vscode.Position(line, character)) : undefined;
  if (!source) throw new Refusal('The text has changed since that hover. Hover the number again.');
  return source;
}

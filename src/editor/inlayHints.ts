import * as vscode from 'vscode';
import { literalBits, scanLiterals, type Literal } from '../syntax';
import { controllerFor } from './cancellation';
import type { Services } from './services';
import { readSettings, SECTION } from './settings';

/** The editor itself draws no more of a line than this, by default. */
const VISIBLE_COLUMNS = 10_000;
/** Bounds the work of one request. Far more than a screen holds. */
const MAX_CHARACTERS = 100_000;
/** Hints are asked for on every scroll, so a longer number is left to the hover. */
const MAX_BITS = 2 ** 17;

export function registerInlayHints(services: Services): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  return vscode.Disposable.from(
    changed,
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration(SECTION)) changed.fire();
    }),
    vscode.languages.registerInlayHintsProvider('*', {
      onDidChangeInlayHints: changed.event,
      provideInlayHints: (document, range, token) => services.quietly(() => hints(services, document, range, token)),
    }),
  );
}

async function hints(
  { runner }: Services,
  document: vscode.TextDocument,
  range: vscode.Range,
  token: vscode.CancellationToken,
): Promise<vscode.InlayHint[]> {
  if (!readSettings(document).inlayHints) return [];
  const found = literalsIn(document, document.validateRange(range)).filter(
    ({ literal }) => literalBits(literal) <= MAX_BITS,
  );
  const literals = found.map(({ literal }) => literal);
  const powers = await runner.run('describePowers', literals, { signal: controllerFor(token).signal });
  return found.flatMap(({ line, literal }, i) => {
    const label = powers[i]?.label;
    if (label === undefined) return [];
    return [Object.assign(new vscode.InlayHint(new vscode.Position(line, literal.end), label), { paddingLeft: true })];
  });
}

function literalsIn(document: vscode.TextDocument, { start, end }: vscode.Range): { line: number; literal: Literal }[] {
  const found = [];
  for (let line = start.line, characters = 0; line <= end.line && characters < MAX_CHARACTERS; line++) {
    const { text } = document.lineAt(line);
    const from = line === start.line ? start.character : 0;
    const to = Math.min(line === end.line ? end.character : text.length, from + VISIBLE_COLUMNS);
    found.push(...scanLiterals(text, document.languageId, from, to).map((literal) => ({ line, literal })));
    characters += to - from;
  }
  return found;
}

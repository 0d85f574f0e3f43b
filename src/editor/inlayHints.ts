import * as vscode from 'vscode';
import type { HintRequest } from '../compute/jobs/hints';
import type { Span } from '../syntax/patterns';
import { controllerFor } from './cancellation';
import type { Services } from './services';
import { readSettings, SECTION } from './settings';
import { sourceAt } from './source';

/** The editor itself draws no more of a line than this, by default. */
const VISIBLE_COLUMNS = 10_000;
/** Bounds the work of one request. Far more than a screen holds. */
const MAX_LINES = 2000;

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
  const spans = spansByView(document, document.validateRange(range));
  const { place, version, settings } = await sourceAt(document, range.start);
  const request = { place, minimum: settings.minimum, ...spans };
  const found = await runner.run('describeHints', request, { signal: controllerFor(token).signal });
  if (document.version !== version) return [];
  return [...found]
    .sort(([a], [b]) => a - b)
    .map(([offset, label]) =>
      Object.assign(new vscode.InlayHint(document.positionAt(offset), label), { paddingLeft: true }),
    );
}

/** The editor asks for far more lines than it shows, and its range starts above the screen. */
function spansByView(
  document: vscode.TextDocument,
  { start, end }: vscode.Range,
): Pick<HintRequest, 'inView' | 'outOfView'> {
  const shown = vscode.window.visibleTextEditors.flatMap((editor) =>
    editor.document === document ? editor.visibleRanges : [],
  );
  const distanceOf = (line: number): number =>
    Math.min(document.lineCount, ...shown.map((range) => Math.max(0, range.start.line - line, line - range.end.line)));
  const lines = Array.from({ length: end.line - start.line + 1 }, (_, index) => start.line + index);
  const [inView, outOfView]: [Span[], Span[]] = [[], []];
  for (const line of lines.sort((a, b) => distanceOf(a) - distanceOf(b)).slice(0, MAX_LINES)) {
    const from = line === start.line ? start.character : 0;
    const to = Math.min(line === end.line ? end.character : document.lineAt(line).text.length, from + VISIBLE_COLUMNS);
    const lineStart = document.offsetAt(new vscode.Position(line, 0));
    (distanceOf(line) === 0 ? inView : outOfView).push({ start: lineStart + from, end: lineStart + to });
  }
  return { inView, outOfView };
}

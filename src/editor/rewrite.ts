import * as vscode from 'vscode';
import { NEEDED_LENGTH, REWRITE_LANGUAGES } from '../syntax/rewrite';
import { controllerFor } from './cancellation';
import type { Services } from './services';
import { literalAt } from './source';

const KIND = vscode.CodeActionKind.RefactorRewrite.append('integerRoot');

export function registerRewrite(services: Services): vscode.Disposable {
  return vscode.languages.registerCodeActionsProvider(
    REWRITE_LANGUAGES,
    {
      provideCodeActions: (document, range, _context, token) =>
        services.quietly(() => actions(services, document, range, token)),
    },
    { providedCodeActionKinds: [KIND] },
  );
}

async function actions(
  { runner }: Services,
  document: vscode.TextDocument,
  range: vscode.Range,
  token: vscode.CancellationToken,
): Promise<vscode.CodeAction[]> {
  const found = literalAt(document, range.start);
  // A declaration file allows literals where it allows no expression.
  if (!found?.range.contains(range) || /\.d\.[cm]?ts$/.test(document.uri.path)) return [];
  const options = { signal: controllerFor(token).signal };
  const [power] = await runner.run('describePowers', [found.literal], options);
  if (!power || document.version !== found.version) return [];

  const [start, end] = [document.offsetAt(found.range.start), document.offsetAt(found.range.end)];
  const site = { source: document.getText().slice(0, NEEDED_LENGTH), start, end, languageId: document.languageId };
  const text = await runner.run('rewrite', { site, form: power.form }, options);
  if (text === undefined || document.version !== found.version) return [];
  const action = new vscode.CodeAction('Rewrite as power', KIND);
  action.edit = new vscode.WorkspaceEdit();
  action.edit.replace(document.uri, found.range, text);
  return [action];
}

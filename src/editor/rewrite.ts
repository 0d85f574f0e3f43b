import * as vscode from 'vscode';
import { WorkerQueue } from '../compute/threads/queue';
import {
  ACTION_NAME,
  GRAMMARS,
  loadFailure,
  MAX_SOURCE_LENGTH,
  numeralAt,
  type LanguageId,
  type Offer,
  type RewriteRequest,
} from '../refactor/request';
import { controllerFor } from './cancellation';
import { projectChecksJs } from './checkJs';
import { lengthOf } from './documentText';
import type { Services } from './services';

const KIND = vscode.CodeActionKind.RefactorRewrite.append('integerRoot');

export function registerRewrite(services: Services): vscode.Disposable {
  const provider = new RewriteProvider(services);
  const metadata = { providedCodeActionKinds: [KIND] };
  return vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider(Object.keys(GRAMMARS), provider, metadata),
    provider,
  );
}

class RewriteProvider implements vscode.CodeActionProvider, vscode.Disposable {
  private readonly parser = new WorkerQueue((events) => this.services.startWorker('parser', events));
  private readonly binaries = new Map<string, Uint8Array>();

  constructor(private readonly services: Services) {}

  async provideCodeActions(
    document: vscode.TextDocument,
    selection: vscode.Range,
    { triggerKind }: vscode.CodeActionContext,
    token: vscode.CancellationToken,
  ): Promise<vscode.CodeAction[]> {
    // An answer to an automatic request would light the bulb, which means that something needs fixing.
    if (triggerKind !== vscode.CodeActionTriggerKind.Invoke) return [];
    const range = numeralRange(document, selection);
    if (!range) return [];

    const { version } = document;
    const offer: Offer = await this.offerFor(document, range, controllerFor(token).signal).catch((error: unknown) => ({
      reason: this.services.explain(error) ?? 'Cancelled.',
    }));
    if ('isLoadFailure' in offer) {
      this.services.logError(offer.reason);
      // The next request reads the files again, in case these were damaged.
      this.binaries.clear();
    }
    if (document.version !== version) return [];
    if ('reason' in offer) return [disabledAction(offer.reason)];
    return offer.rewrites.map(({ title, text }) => {
      const edit = new vscode.WorkspaceEdit();
      edit.replace(document.uri, range, text);
      return Object.assign(new vscode.CodeAction(title, KIND), { edit });
    });
  }

  dispose(): void {
    this.parser.dispose();
  }

  private async offerFor(document: vscode.TextDocument, range: vscode.Range, signal: AbortSignal): Promise<Offer> {
    if (lengthOf(document) > MAX_SOURCE_LENGTH) {
      return { reason: 'The document is too large to parse: it has over a million characters.' };
    }
    const languageId = document.languageId as LanguageId;
    const [source, start, end] = [document.getText(), document.offsetAt(range.start), document.offsetAt(range.end)];
    let runtime, grammar;
    try {
      [runtime, grammar] = await Promise.all([
        this.binary('tree-sitter'),
        this.binary(`tree-sitter-${GRAMMARS[languageId]}`),
      ]);
    } catch (error) {
      return loadFailure(error);
    }
    const checkJs = GRAMMARS[languageId] === 'javascript' && (await projectChecksJs(document.uri));
    const request: RewriteRequest = {
      languageId,
      path: document.uri.path,
      source,
      start,
      end,
      checkJs,
      runtime,
      grammar,
    };
    return this.parser.run(request, { signal });
  }

  private async binary(name: string): Promise<Uint8Array> {
    const uri = vscode.Uri.joinPath(this.services.extensionUri, 'dist', 'wasm', `${name}.wasm`);
    const bytes = this.binaries.get(name) ?? (await vscode.workspace.fs.readFile(uri));
    this.binaries.set(name, bytes);
    return bytes;
  }
}

/** The menu shows `disabled.reason` only under the mouse, so the title has its first clause. */
function disabledAction(reason: string): vscode.CodeAction {
  const [clause = ''] = reason.split(/[:.](?: |$)/);
  const aside = clause.charAt(0).toLowerCase() + clause.slice(1);
  return Object.assign(new vscode.CodeAction(`${ACTION_NAME} (${aside})`, KIND), { disabled: { reason } });
}

function numeralRange(document: vscode.TextDocument, { start, end }: vscode.Range): vscode.Range | undefined {
  const numeral = numeralAt(document.lineAt(start).text, start.character);
  const range = numeral && new vscode.Range(start.line, numeral.start, start.line, numeral.end);
  return range?.end.isAfterOrEqual(end) ? range : undefined;
}

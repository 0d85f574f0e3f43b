import * as vscode from 'vscode';
import { startThread } from '#thread';
import { loadPerformer } from '../compute/threads/lazy';
import { Refusal } from '../compute/threads/outcome';
import type { Thread, ThreadEvents } from '../compute/threads/queue';
import { Runner } from '../compute/threads/runner';
import { cancel } from './cancellation';

/** Work that ends sooner shows no progress, which would only flash. */
const PROGRESS_DELAY_MS = 400;

/** There the extension host's content security policy allows no script from a `blob:` address. */
const FORBIDS_WORKERS = WORKER_FOLDER.includes('browser') && /^1\.9[01]\./.test(vscode.version);

/** What every feature needs: somewhere to run jobs, and somewhere to send errors. */
export class Services implements vscode.Disposable {
  readonly runner = new Runner((events) => this.startWorker('worker', events), loadPerformer);
  private log: vscode.LogOutputChannel | undefined;

  constructor(readonly extensionUri: vscode.Uri) {}

  startWorker(name: 'worker' | 'parser', events: ThreadEvents): Thread {
    if (FORBIDS_WORKERS) {
      const message =
        'In a browser, this needs VS Code 1.92 or later. Earlier versions forbid the worker that it runs on.';
      return { post: () => events.onOutcome({ kind: 'refused', message }), terminate: () => undefined };
    }
    const uri = vscode.Uri.joinPath(this.extensionUri, WORKER_FOLDER, `${name}.js`);
    return startThread({ path: uri.fsPath, read: () => vscode.workspace.fs.readFile(uri) }, events);
  }

  /** The sentence to show for an error, or nothing for a cancellation. A fault of ours goes to the log. */
  explain(error: unknown): string | undefined {
    if (error instanceof vscode.CancellationError) return undefined;
    if (error instanceof Refusal) return error.message;
    this.logError(error);
    return 'Something went wrong. The Integer Root output channel has the details.';
  }

  logError(error: unknown): void {
    this.log ??= vscode.window.createOutputChannel('Integer Root', { log: true });
    this.log.error(error instanceof Error ? error : String(error));
  }

  /** For work that the user asked for: a failure is shown. */
  async reportingErrors(action: () => Promise<unknown>): Promise<void> {
    try {
      await action();
    } catch (error) {
      const message = this.explain(error);
      if (message) void vscode.window.showErrorMessage(`Integer Root: ${message}`);
    }
  }

  /** For work that the editor asked for: a failure gives no result and no pop-up. */
  async quietly<T>(provide: () => Promise<T>): Promise<T | undefined> {
    try {
      return await provide();
    } catch (error) {
      this.explain(error);
      return undefined;
    }
  }

  /** Runs a job that the user waits for. It goes first, and a notification can cancel it if it takes long. */
  readonly runWithProgress: Runner['run'] = async (name, input) => {
    const controller = new AbortController();
    const result = this.runner.run(name, input, { signal: controller.signal, priority: 'high' });
    const timer = setTimeout(() => {
      const look = {
        location: vscode.ProgressLocation.Notification,
        title: 'Integer Root: working…',
        cancellable: true,
      };
      void vscode.window.withProgress(look, (_progress, token) => {
        token.onCancellationRequested(() => cancel(controller));
        return Promise.allSettled([result]);
      });
    }, PROGRESS_DELAY_MS);
    return result.finally(() => clearTimeout(timer));
  };

  dispose(): void {
    this.runner.dispose();
    this.log?.dispose();
  }
}

/** Set by the build, which makes the workers once for Node and once for browsers. */
declare const WORKER_FOLDER: string;

import * as vscode from 'vscode';

export function cancel(controller: AbortController): void {
  controller.abort(new vscode.CancellationError());
}

/** A controller that aborts when the editor cancels. */
export function controllerFor(token: vscode.CancellationToken): AbortController {
  const controller = new AbortController();
  token.onCancellationRequested(() => cancel(controller));
  return controller;
}

/** Work of which only the newest counts: starting it again cancels what went before. */
export class Latest {
  private controller = new AbortController();

  restart(): AbortSignal {
    this.cancel();
    this.controller = new AbortController();
    return this.controller.signal;
  }

  cancel(): void {
    cancel(this.controller);
  }
}

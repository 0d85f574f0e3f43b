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

/** Takes one request at a time, and skips those that a newer one has overtaken. Cancelling each would end a worker. */
export function newestOnly<Request>(work: (request: Request) => Promise<void>): (request: Request) => Promise<void> {
  let newest: Request;
  let turn: Promise<unknown> = Promise.resolve();
  return (request) => {
    newest = request;
    const done = turn.then(() => (request === newest ? work(request) : undefined));
    turn = Promise.allSettled([done]);
    return done;
  };
}

import * as vscode from 'vscode';
import type { Runner } from '../compute/threads/runner';
import { Latest } from './cancellation';
import type { Services } from './services';

/** A result, with the line that shows it under the box. */
export interface Previewed {
  readonly line: string;
}

export interface Prompt<T> {
  readonly title: string;
  readonly prompt: string;
  readonly value: string;
  readonly canGoBack?: boolean;
  /** Gives the result, or throws what is wrong with the text. */
  readonly evaluate: (text: string, run: Runner['run']) => Promise<T>;
}

/** The user pressed the Back button. */
export class GoBack extends Error {}

/** An input box that previews the result as the user types. It closes on a good result, or throws on Escape. */
export function ask<T extends Previewed>(
  services: Services,
  { evaluate, canGoBack, ...appearance }: Prompt<T>,
): Promise<T> {
  // A long number is often fetched from another window, so the box outlives the focus.
  const box = Object.assign(vscode.window.createInputBox(), appearance, { ignoreFocusOut: true });
  if (canGoBack) box.buttons = [vscode.QuickInputButtons.Back];
  const latest = new Latest();

  const preview = async (): Promise<T | undefined> => {
    const signal = latest.restart();
    box.busy = true;
    box.validationMessage = undefined;
    try {
      const options = { signal, priority: 'high' } as const;
      const value = await evaluate(box.value, (name, input) => services.runner.run(name, input, options));
      signal.throwIfAborted();
      box.validationMessage = { message: value.line, severity: vscode.InputBoxValidationSeverity.Info };
      return value;
    } catch (error) {
      if (!signal.aborted) box.validationMessage = services.explain(error);
      return undefined;
    } finally {
      if (!signal.aborted) box.busy = false;
    }
  };

  // An empty box is no mistake until the user has done something with it.
  let result = box.value === '' ? undefined : preview();
  return new Promise<T>((resolve, reject) => {
    box.onDidChangeValue(() => (result = preview()));
    box.onDidAccept(async () => {
      const accepted = (result ??= preview());
      const value = await accepted;
      if (value) resolve(value);
      // So that Enter tries again after a worker has died.
      else if (result === accepted) result = undefined;
    });
    box.onDidTriggerButton(() => reject(new GoBack()));
    box.onDidHide(() => reject(new vscode.CancellationError()));
    box.show();
  }).finally(() => {
    latest.cancel();
    box.dispose();
  });
}

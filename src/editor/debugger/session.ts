// Requests to a paused debugger. One that fails gives nothing: the program has moved on, or the debugger cannot do it.

import * as vscode from 'vscode';
import { Refusal } from '../../compute/threads/outcome';

const PATIENCE_SECONDS = 10;

/** As in the Debug Adapter Protocol. A keybinding can leave out any of it. */
export interface Variable {
  readonly name?: string;
  readonly value?: string;
  readonly type?: string;
  readonly evaluateName?: string;
  readonly variablesReference?: number;
}

interface StackFrame {
  readonly id: number;
  readonly source?: { readonly path?: string };
}

export class Session {
  private readonly session: vscode.DebugSession | undefined;
  private readonly frame: vscode.DebugStackFrame | undefined;

  /** Both views show the values of the focused frame. */
  constructor(id: string) {
    const { activeStackItem: focus, activeDebugSession } = vscode.debug;
    this.session = [focus?.session, activeDebugSession].find((session) => session?.id === id);
    this.frame = focus instanceof vscode.DebugStackFrame && focus.session.id === id ? focus : undefined;
  }

  /** By default it asks as Copy Value does, which lifts the limits on length. */
  async evaluate(expression: string | undefined, context = 'clipboard'): Promise<string | undefined> {
    const frameId = this.frame?.frameId;
    if (!expression || frameId === undefined) return undefined;
    return (await this.request<{ result: string }>('evaluate', { expression, frameId, context })).result;
  }

  async children({ variablesReference }: Variable = {}, range?: { start: number; count: number }): Promise<Variable[]> {
    if (!variablesReference) return [];
    const request = { variablesReference, ...(range && { filter: 'indexed', ...range }) };
    return (await this.request<{ variables: Variable[] }>('variables', request)).variables ?? [];
  }

  /** Whether the name has different values in two scopes, of which an expression sees only one. */
  async isShadowed(name: string | undefined): Promise<boolean> {
    const { scopes = [] } = await this.request<{ scopes: Variable[] }>('scopes', { frameId: this.frame?.frameId });
    const variables = (await Promise.all(scopes.map((scope) => this.children(scope)))).flat();
    return new Set(variables.filter((variable) => variable.name === name).map(({ value }) => value)).size > 1;
  }

  /** By the debugger's name, or else by the file of the focused frame. */
  async isInPython(): Promise<boolean> {
    if (/python|debugpy/i.test(this.session?.type ?? '')) return true;
    const { threadId, frameId } = this.frame ?? {};
    const { stackFrames = [] } = await this.request<{ stackFrames: StackFrame[] }>('stackTrace', { threadId });
    return stackFrames.some(({ id, source }) => id === frameId && source?.path?.endsWith('.py'));
  }

  private async request<Body>(command: string, body: object): Promise<Partial<Body>> {
    const answer = Promise.resolve(this.session?.customRequest(command, body)).catch(() => undefined);
    return ((await inTime(answer)) as Body | undefined) ?? {};
  }
}

function inTime<T>(answer: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new Refusal(`The debugger did not answer within ${PATIENCE_SECONDS} seconds.`));
    const timer = setTimeout(giveUp, PATIENCE_SECONDS * 1000);
    void answer.then(resolve).finally(() => clearTimeout(timer));
  });
}

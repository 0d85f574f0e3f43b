// Requests to a paused debugger. One that fails gives nothing: the program has moved on, or the debugger cannot do it.

import * as vscode from 'vscode';

/** As in the Debug Adapter Protocol. A keybinding can leave out any of it. */
export interface Variable {
  readonly name?: string;
  readonly value?: string;
  readonly type?: string;
  readonly evaluateName?: string;
  readonly variablesReference?: number;
  readonly indexedVariables?: number;
}

export class Session {
  private readonly session: vscode.DebugSession | undefined;
  private readonly frameId: number | undefined;

  /** Both views show the values of the focused frame. */
  constructor(id: string) {
    const { activeStackItem: focus, activeDebugSession } = vscode.debug;
    this.session = [focus?.session, activeDebugSession].find((session) => session?.id === id);
    this.frameId = focus instanceof vscode.DebugStackFrame && focus.session.id === id ? focus.frameId : undefined;
  }

  /** Asks as Copy Value does, which lifts the limits on length. */
  async evaluate(expression: string | undefined): Promise<string | undefined> {
    const { frameId } = this;
    if (!expression || frameId === undefined) return undefined;
    return (await this.request<{ result: string }>('evaluate', { expression, frameId, context: 'clipboard' })).result;
  }

  async children({ variablesReference }: Variable = {}, range?: { start: number; count: number }): Promise<Variable[]> {
    if (!variablesReference) return [];
    const request = { variablesReference, ...(range && { filter: 'indexed', ...range }) };
    return (await this.request<{ variables: Variable[] }>('variables', request)).variables ?? [];
  }

  /** Whether the name has different values in two scopes, of which an expression sees only one. */
  async isShadowed(name: string | undefined): Promise<boolean> {
    const { scopes = [] } = await this.request<{ scopes: Variable[] }>('scopes', { frameId: this.frameId });
    const variables = (await Promise.all(scopes.map((scope) => this.children(scope)))).flat();
    return new Set(variables.filter((variable) => variable.name === name).map(({ value }) => value)).size > 1;
  }

  private async request<Body>(command: string, body: object): Promise<Partial<Body>> {
    try {
      return ((await this.session?.customRequest(command, body)) as Body | undefined) ?? {};
    } catch {
      return {};
    }
  }
}

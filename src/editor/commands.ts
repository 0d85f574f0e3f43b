import * as vscode from 'vscode';
import type { ResultPart } from '../compute/descriptions';
import { copyText } from './clipboard';
import { editTarget, writeRoot } from './edit';
import { gatherQuestion, type CommandArgument, type Gathered } from './question';
import type { Services } from './services';
import type { TracePanel } from './tracePanel';

export const COMPUTE = 'integerRoot.compute';
export const SHOW_TRACE = 'integerRoot.showTrace';

export function registerCommands(services: Services, panel: TracePanel): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand(COMPUTE, (argument: CommandArgument) =>
      services.reportingErrors(() => compute(services, panel, argument)),
    ),
    vscode.commands.registerCommand(SHOW_TRACE, (argument: CommandArgument) =>
      services.reportingErrors(async () =>
        showTrace(services, panel, await gatherQuestion(services, 'Show trace', argument)),
      ),
    ),
  );
}

interface Action extends vscode.QuickPickItem {
  readonly run: () => Promise<void>;
}

async function compute(services: Services, panel: TracePanel, argument: CommandArgument): Promise<void> {
  const question = await gatherQuestion(services, 'Integer root', argument);
  const { number, root, source } = question;
  const target = editTarget(source);

  const inFull = (part: ResultPart): Promise<string> =>
    services.runWithProgress('resultInFull', { y: number.facts.y, m: root.m, part });
  const copy = (part: ResultPart, name: string, description: string): Action => ({
    label: `$(copy) Copy ${name}`,
    description,
    run: async () => copyText(await inFull(part)),
  });
  const actions = [
    copy('root', 'root', root.root),
    copy('remainder', 'remainder', root.remainder),
    number.form !== undefined && copy('form', 'power form', number.form),
    target !== undefined && {
      label: source ? '$(replace) Replace with root' : '$(insert) Insert root',
      run: async () => writeRoot(target, await inFull('root')),
    },
    { label: '$(graph-line) Show trace', run: () => showTrace(services, panel, question) },
  ].filter((action) => action !== false);

  const chosen = await vscode.window.showQuickPick(actions, { title: root.line, placeHolder: number.line });
  await chosen?.run();
}

async function showTrace(services: Services, panel: TracePanel, { number, root }: Gathered): Promise<void> {
  const print = (n: bigint): Promise<string> => services.runWithProgress('print', n);
  panel.show({ y: await print(number.facts.y), m: await print(root.m) });
}

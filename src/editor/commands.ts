import * as vscode from 'vscode';
import { copyText } from './clipboard';
import { integerInDebugger, type VariableArgument } from './debugger/integer';
import { editTarget, writeRoot } from './edit';
import { COMPUTE, COMPUTE_VARIABLE, SHOW_TRACE } from './ids';
import { Dialogue, type CommandArgument, type Gathered } from './question';
import { chooseFromResult } from './result';
import type { Services } from './services';
import type { TracePanel } from './tracePanel';

export function registerCommands(services: Services, panel: TracePanel): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand(COMPUTE, (argument: CommandArgument) =>
      services.reportingErrors(() => compute(services, panel, argument)),
    ),
    vscode.commands.registerCommand(COMPUTE_VARIABLE, (argument: VariableArgument) =>
      services.reportingErrors(async () => compute(services, panel, { y: await integerInDebugger(argument) })),
    ),
    vscode.commands.registerCommand(SHOW_TRACE, (argument: CommandArgument) =>
      services.reportingErrors(async () =>
        showTrace(services, panel, await new Dialogue(services, 'Show trace').gather(argument)),
      ),
    ),
  );
}

async function compute(services: Services, panel: TracePanel, argument: CommandArgument): Promise<void> {
  const dialogue = new Dialogue(services, 'Integer root');
  for (let gathered = await dialogue.gather(argument); ;) {
    const question = { y: gathered.number.facts.y, m: gathered.root.m };
    const target = editTarget(gathered.number.found);
    const choice = await chooseFromResult(services, gathered, target !== undefined);
    switch (choice?.action) {
      case 'changeNumber':
      case 'changeReading':
      case 'changeDegree':
        gathered = await dialogue.change(choice.action, gathered);
        continue;
      case 'copy':
        return copyText(await services.runWithProgress('resultInFull', { ...question, ...choice }));
      case 'copyFactors':
        return copyText(choice.text);
      case 'write':
        return target && writeRoot(services, target, question);
      case 'trace':
        return showTrace(services, panel, gathered);
      case undefined:
        return;
    }
  }
}

async function showTrace(services: Services, panel: TracePanel, { number, root }: Gathered): Promise<void> {
  const print = (n: bigint): Promise<string> => services.runWithProgress('print', n);
  // The panel gives the same note if it gets the same text.
  const keepsText = root.note && !number.found && number.typed.degree === undefined;
  panel.show({ y: keepsText ? number.text : await print(number.facts.y), m: await print(root.m) });
}

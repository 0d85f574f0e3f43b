const vscode = require('vscode');

/**
 * Pauses at once, among the `variables` of the launch configuration. Each may have `children`. `evaluations` has the
 * answer for each context and expression that gets one, or null where the debugger stays silent.
 */
function replay({ variables, evaluations = {}, program }) {
  const events = new vscode.EventEmitter();
  const lists = [undefined];
  const numbered = ({ children, ...variable }) => ({
    ...variable,
    variablesReference: children ? lists.push(children.map(numbered)) - 1 : 0,
  });
  const scope = numbered({ name: 'Locals', expensive: false, children: variables });
  const answers = {
    threads: () => ({ threads: [{ id: 1, name: 'main' }] }),
    // A frame gets the focus only if it has a source.
    stackTrace: () => ({ stackFrames: [{ id: 1, name: 'main', line: 1, column: 1, source: { path: program } }] }),
    scopes: () => ({ scopes: [scope] }),
    // Like Delve, it sends the first 64 unless told. An element that `isFar` comes only in a page.
    variables: ({ variablesReference, start = 0, count }) => ({
      variables: lists[variablesReference].slice(start, start + (count ?? 64)).filter(({ isFar }) => count || !isFar),
    }),
  };
  return {
    onDidSendMessage: events.event,
    handleMessage({ seq, command, arguments: given }) {
      const answer = command === 'evaluate' ? evaluations[`${given.context} ${given.expression}`] : {};
      if (answer === null) return;
      const body = answers[command]?.(given) ?? answer;
      events.fire({ type: 'response', request_seq: seq, command, success: body !== undefined, body });
      if (command === 'launch')
        events.fire({ type: 'event', event: 'stopped', body: { reason: 'pause', threadId: 1 } });
    },
    dispose: () => events.dispose(),
  };
}

exports.activate = () => {
  const register = (type, describe) =>
    vscode.debug.registerDebugAdapterDescriptorFactory(type, {
      createDebugAdapterDescriptor: ({ configuration }) => describe(configuration),
    });
  register('program', ({ adapter: [program, ...words] }) => new vscode.DebugAdapterExecutable(program, words));
  register('replay', (configuration) => new vscode.DebugAdapterInlineImplementation(replay(configuration)));
  vscode.commands.registerCommand('adapters.withoutType', (argument) =>
    vscode.commands.executeCommand('integerRoot.computeVariable', {
      ...argument,
      variable: { ...argument.variable, type: undefined },
    }),
  );
};

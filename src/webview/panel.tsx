import { render, type JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { ShownId } from './CopyableNumber';
import { Exports } from './Exports';
import { Facts } from './Facts';
import { host, listen, send } from './host';
import { Inputs } from './Inputs';
import { Methods } from './Methods';
import { PowerSearch } from './PowerSearch';
import { Result } from './Result';
import { EMPTY, restore, type State } from './state';
import { useEvaluation, type Shown } from './useEvaluation';

const restored = restore(host.getState());

function Panel(): JSX.Element {
  const [state, setState] = useState(restored ?? EMPTY);
  const { status, shown, problem, note, cancel, retry } = useEvaluation(state);
  const isBusy = status === 'busy';

  // Saved on a change only, so that a state which this release cannot read is not overwritten unasked.
  const update = (change: Partial<State>): void => setState((before) => host.setState({ ...before, ...change }));

  useLayoutEffect(
    () =>
      listen((message) => {
        if (message.type !== 'question') return;
        update({ ...message.question, start: '' });
        send({ type: 'questionReceived' });
      }),
    [],
  );
  useLayoutEffect(() => send({ type: 'follow', isOn: state.follow }), [state.follow]);
  useLayoutEffect(() => {
    document.onkeydown = ({ key }) => {
      if (key === 'Escape') cancel();
    };
  });

  return (
    <main tabIndex={-1}>
      <h1 class="unseen">Integer root trace</h1>
      <Inputs {...{ state, problem, note, update }} />
      <div class={`activity ${status}`} role="status">
        {status !== 'idle' && (
          <p key={status}>
            {isBusy ? 'Working… ' : 'Cancelled. '}
            <button class="link" onClick={isBusy ? cancel : retry}>
              {isBusy ? 'Cancel' : 'Run again'}
            </button>
          </p>
        )}
      </div>
      {state.y === '' && (
        <p class="muted">
          {!restored && state === EMPTY && 'The saved input is from another version, and could not be restored. '}
          Enter a number, or choose one of the paper’s examples.
        </p>
      )}
      {shown && <Sections {...{ shown, isBusy, state, update }} />}
    </main>
  );
}

interface SectionsProps {
  readonly shown: Shown;
  readonly isBusy: boolean;
  readonly state: State;
  readonly update: (change: Partial<State>) => void;
}

/** The answer and the steps fill the first screen. The rest is below them. */
function Sections({ shown: { id, question, view, factors }, isBusy, state, update }: SectionsProps): JSX.Element {
  const { answer, working } = view;
  return (
    <ShownId.Provider value={id}>
      <Result {...answer} />
      {working && <Methods {...{ working, question, state, update }} />}
      {working && <Exports method={state.method ?? 'algorithm1'} />}
      <div class="more">
        <Facts {...{ answer, factors, isBusy }} />
        {working && <PowerSearch search={working.search} />}
      </div>
    </ShownId.Provider>
  );
}

// This goes before the first request, because the host forgets what it showed when a page says that it is ready.
send({ type: 'ready' });
render(<Panel />, document.body);

// VS Code gives the focus to the page, and not to a control. From here the Tab key goes to the first field.
const takeFocus = (): void => {
  if (document.hasFocus() && document.activeElement === document.body)
    document.querySelector('main')?.focus({ preventScroll: true });
};
window.addEventListener('focus', takeFocus);
takeFocus();

import { render, type JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Activity } from './Activity';
import { ShownId } from './CopyableNumber';
import { Exports } from './Exports';
import { Facts } from './Facts';
import { host, listen, send } from './host';
import { Inputs } from './Inputs';
import { plainKey } from './keys';
import { Methods } from './Methods';
import { Questions } from './Questions';
import { Result } from './Result';
import { EMPTY, restore, type State } from './state';
import { TestPage } from './TestPage';
import { useEvaluation, type Shown } from './useEvaluation';

const restored = restore(host.getState());

function Panel(): JSX.Element {
  const [state, setState] = useState(restored ?? EMPTY);
  const { status, shown, problem, note, cancel, retry } = useEvaluation(state);
  const isBusy = status === 'busy';

  // The test's selected row outlives a visit to its root.
  const [testRow, setTestRow] = useState({ y: '', row: 0 });

  // Saved on a change only, so that a state which this release cannot read is not overwritten unasked.
  const update = (change: Partial<State>): void =>
    setState((before) => host.setState({ ...before, ...('y' in change && { back: undefined }), ...change }));

  useLayoutEffect(
    () =>
      listen((message) => {
        if (message.type !== 'question') return;
        const { isFromTest, ...fields } = message.question;
        const { y, m, start } = state;
        // A question with a degree asks for a root. The cursor gives only y, and leaves the view as it is.
        update({
          ...fields,
          start: '',
          ...(fields.m && { isTest: false }),
          ...(isFromTest && { back: { y, m, start } }),
        });
        send({ type: 'questionReceived' });
        if (isFromTest) document.getElementById('root')?.focus();
      }),
    [state],
  );
  useLayoutEffect(() => send({ type: 'follow', isOn: state.follow }), [state.follow]);
  useLayoutEffect(() => {
    document.onkeydown = (event) => {
      if (plainKey(event) === 'Escape') cancel();
    };
  });

  return (
    <main tabIndex={-1}>
      <h1 class="unseen">Integer root trace</h1>
      <Inputs {...{ state, problem, note, update }} />
      <Questions {...{ state, update }} verdict={(shown?.view?.answer ?? shown?.test)?.verdict}>
        <Activity {...{ status, cancel, retry }} />
      </Questions>
      <div id="view" role="tabpanel" aria-labelledby={state.isTest ? 'test' : 'root'}>
        {state.y === '' && (
          <p class="muted">
            {!restored && state === EMPTY && 'The saved input is from another version, and could not be restored. '}
            Enter a number, or choose one of the paper’s examples.
          </p>
        )}
        <ShownId.Provider value={shown?.id ?? 0}>
          {shown && !state.isTest && <Root {...{ shown, isBusy, state, update }} />}
          {shown?.test && state.isTest && (
            <TestPage
              {...{ test: shown.test, cost: shown.cost, isBusy }}
              row={testRow.y === state.y ? Math.min(testRow.row, shown.test.rows.length - 1) : 0}
              select={(row) => setTestRow({ y: state.y, row })}
            />
          )}
        </ShownId.Provider>
      </div>
    </main>
  );
}

interface RootProps {
  readonly shown: Shown;
  readonly isBusy: boolean;
  readonly state: State;
  readonly update: (change: Partial<State>) => void;
}

/** The answer and the steps fill the first screen. The rest is below them. */
function Root({ shown: { question, view, factors }, isBusy, state, update }: RootProps): JSX.Element | null {
  if (!view) return null;
  const { answer, working } = view;
  return (
    <>
      <Result {...answer} />
      {working && <Methods {...{ working, question, state, update }} />}
      {working && <Exports method={state.method ?? 'algorithm1'} />}
      <Facts {...{ answer, factors, isBusy }} />
    </>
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

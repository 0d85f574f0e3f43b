import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { MethodView, WorkingView } from '../format/panel/view';
import { PAPER } from '../format/phrase/method';
import { Board } from './Board';
import { MethodLabel } from './Figure';
import { Plots } from './Plots';
import type { State } from './state';
import { StepTable } from './StepTable';
import { Tabs } from './Tabs';
import { Text } from './Text';

interface Props {
  readonly working: WorkingView;
  readonly question: string;
  readonly state: State;
  readonly update: (change: Partial<State>) => void;
}

/** The choice of method, its rule and its steps, with the selected row worked and plotted. */
export function Methods({ working, question, state, update }: Props): JSX.Element {
  const { methods, radicand } = working;
  const method = methods.find((each) => each.method === state.method) ?? methods[0];
  const [selection, setSelection] = useState({ row: 0, of: method });
  if (!method)
    return <p class="muted">0 is its own root. The methods start from lg y, so they have no step to take.</p>;

  const row = selection.of === method ? selection.row : 0;
  const select = (of: MethodView, index: number): void => {
    setSelection({ row: index, of });
    if (of !== method) update({ method: of.method });
  };
  return (
    <section class="methods" aria-labelledby="methods">
      <h2 id="methods" class="unseen">
        The steps
      </h2>
      <Tabs
        name="Method"
        controls="method"
        tabs={methods.map((each) => [each.method, <MethodLabel key={each.method} {...each} />])}
        selected={method.method}
        select={(id) => update({ method: id })}
      />
      <div id="method" role="tabpanel" aria-labelledby={method.method}>
        <dl class="rule">
          {Object.entries(method.rule).map(([label, text]) => [
            <dt>{label}</dt>,
            <dd>
              <Text parts={text} />
            </dd>,
          ])}
        </dl>
        <StepTable method={method} radicand={radicand} selected={row} select={(index) => select(method, index)} />
        <Board method={method.method} row={row} />
        <p class={`ending ${method.isCut ? 'message warning' : ''}`}>
          {!method.isCut && <b>Why it stopped: </b>}
          <Text parts={method.ending} />
        </p>
      </div>
      <Plots
        {...{ working, question, method, row, select }}
        start={state.start}
        setStart={(start) => update({ start })}
      />
      <p class="muted">⌊x⌋ is x rounded down, and ⌈x⌉ is x rounded up. The methods are from {PAPER}.</p>
    </section>
  );
}

import type { JSX, TargetedKeyboardEvent } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../format/numbers';
import type { WorkingView } from '../format/view';
import { ErrorPlot, LineSample } from './ErrorPlot';
import { Recurrence } from './Recurrence';
import { StepTable } from './StepTable';
import { TangentPlot } from './TangentPlot';

/** The three methods side by side, and the selected step of one of them in a table and two pictures. */
export function Methods({ working }: { working: WorkingView }): JSX.Element {
  const { methods, terms, degree } = working;
  const [selection, setSelection] = useState({ method: 0, step: 0, of: working });
  const select = (method: number, step: number): void => setSelection({ method, step, of: working });
  const method = methods[selection.method];
  const step = selection.of === working ? selection.step : 0;
  if (!method)
    return <p class="muted">0 is its own root. The methods start from lg y, so they have no step to take.</p>;

  const moveTab = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const last = methods.length - 1;
    const target = { ArrowLeft: selection.method + last, ArrowRight: selection.method + 1, Home: 0, End: last }[
      event.key
    ];
    if (target === undefined) return;
    event.preventDefault();
    select(target % methods.length, 0);
    event.currentTarget.querySelectorAll('button')[target % methods.length]?.focus();
  };

  return (
    <section aria-labelledby="methods">
      <h2 id="methods">Three ways to the root</h2>
      <div class="tabs" role="tablist" aria-labelledby="methods" onKeyDown={moveTab}>
        {methods.map((each, i) => (
          <button
            key={each.method}
            id={each.method}
            role="tab"
            aria-selected={each === method}
            aria-controls="method"
            tabIndex={each === method ? 0 : -1}
            onClick={() => select(i, 0)}
          >
            <span class="name">
              <LineSample method={each.method} />
              {each.name}
            </span>
            <b>
              {count(each.steps, 'step')}
              {each.stopNotice && ', stopped'}
            </b>
            <small>from {each.start}</small>
          </button>
        ))}
      </div>
      <div id="method" class="method" role="tabpanel" aria-labelledby={method.method}>
        <div>
          <Recurrence method={method} terms={terms} />
          {method.startNotice && <p class="message info">{method.startNotice}</p>}
          {method.stopNotice && <p class="message warning">{method.stopNotice}</p>}
          <StepTable method={method} selected={step} select={(i) => select(selection.method, i)} />
        </div>
        <div class="plots">
          <ErrorPlot methods={methods} selected={{ method: selection.method, step }} select={select} />
          <TangentPlot method={method} step={step} degree={degree} />
        </div>
      </div>
    </section>
  );
}

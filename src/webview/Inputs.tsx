import type { JSX } from 'preact';
import type { Field, Problem } from '../format/panel/view';
import { editInField } from './keys';
import type { State } from './state';

/** The paper runs each input through both algorithms, as two numbered examples. */
const PRESETS = [
  { name: '10⁸', y: '100000000', m: '8' },
  { name: '7¹³', y: '96889010407', m: '13' },
  { name: '34⁷', y: '52523350144', m: '7' },
  { name: '34⁷ − 3', y: '52523350141', m: '7' },
];

const SYMBOLS: Record<Field, string> = { y: 'y', m: 'm', start: 'x₀' };

interface Props {
  readonly state: State;
  readonly problem: Problem | undefined;
  readonly note: string | undefined;
  readonly update: (change: Partial<State>) => void;
}

export function Inputs({ state, problem, note, update }: Props): JSX.Element {
  // A text area, because a one-line input would drop the line breaks of a pasted number.
  const field = (name: Field, title: string, placeholder: string): JSX.Element => (
    <div class={`field ${name}`}>
      <label for={name} title={title}>
        <span class="unseen">{title} </span>
        {SYMBOLS[name]}
      </label>
      <textarea
        id={name}
        rows={1}
        spellcheck={false}
        value={state[name]}
        placeholder={placeholder}
        aria-invalid={problem?.field === name}
        aria-describedby={problem?.field === name ? 'problem' : undefined}
        onInput={({ currentTarget }) => update({ [name]: currentTarget.value })}
        onKeyDown={(event) => {
          if (event.key === 'Enter' && !event.isComposing) event.preventDefault();
          editInField(event);
        }}
      />
    </div>
  );
  return (
    <section class="inputs" aria-label="Input">
      <div class="fields">
        {field('y', 'Number', '2^255 - 19')}
        {!state.isTest && [field('m', 'Degree', 'degree'), field('start', 'Start', 'optional')]}
      </div>
      {problem && (
        <p id="problem" class="message error" role="alert">
          {problem.field && <b>{SYMBOLS[problem.field]}: </b>}
          {problem.message}
        </p>
      )}
      {note && (
        <p id="note" class="message info" role="status">
          {note}
        </p>
      )}
      <div class="row spread">
        <div class="row" role="group" aria-labelledby="presets">
          <span id="presets" class="muted">
            Examples
          </span>
          {PRESETS.map(({ name, y, m }, i) => (
            <button
              key={y}
              class="secondary"
              title={`The paper’s Examples ${i + 1} and ${i + 5}: y = ${y}, m = ${m}`}
              onClick={() => update({ y, m, start: '' })}
            >
              {name}
            </button>
          ))}
        </div>
        <label class="row">
          <input
            type="checkbox"
            role="switch"
            checked={state.follow}
            onChange={({ currentTarget }) => update({ follow: currentTarget.checked })}
          />
          Follow the cursor
        </label>
      </div>
    </section>
  );
}

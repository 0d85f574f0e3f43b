import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { ResultPart } from '../format/facts';
import type { AnswerView, FactorsView } from '../format/panel/view';
import { CopyableNumber, CopyButton, ShownId } from './CopyableNumber';
import { send } from './host';

interface Props {
  readonly answer: AnswerView;
  readonly factors: FactorsView | undefined;
  readonly isBusy: boolean;
}

/** What else is known of the root and of y. */
export function Facts({ answer, factors, isBusy }: Props): JSX.Element {
  const { y, remainder, lower, upper, forms, verdict } = answer;
  const bound = ({ formula, value }: AnswerView['lower'], name: string): JSX.Element => (
    <>
      <span>{formula}</span>
      {value !== undefined ? (
        <span>
          = <CopyableNumber value={value} name={name} />
        </span>
      ) : (
        <span class="muted">too large to write out</span>
      )}
    </>
  );
  return (
    <section class="facts" aria-labelledby="facts">
      <h2 id="facts">About y and its root</h2>
      <dl>
        <dt>Remainder</dt>
        <dd class="remainder">
          {typeof remainder === 'string' ? remainder : <CopyableNumber value={remainder} name="the remainder" />}
        </dd>
        <dt>Root as hex</dt>
        <dd class="hex">
          <Copyable part="rootAsHex" name="root as hex" text={answer.rootAsHex} />
        </dd>
        <TextRow title="Root as text" part="rootAsText" text={answer.rootAsText} />
        <TextRow title="y as text" part="text" text={answer.text} />
        <dt>Form</dt>
        <dd class="forms">
          {forms.map((text, index) => (
            <span class="form" key={index}>
              {index === 0 && 'y '}= <Copyable part="form" index={index} name={text} text={text} />
            </span>
          ))}
          <span class={forms.length > 0 ? 'muted' : undefined}>{verdict}</span>
        </dd>
        <dt>Factors</dt>
        <dd class="factors" aria-live="polite">
          {factors?.product && (
            <>
              y = <Copyable part="factors" name="the factors" text={factors.product} />
            </>
          )}
          <span class={factors && !factors.product ? undefined : 'muted'}>
            {factors?.note ?? (isBusy ? 'testing…' : 'not tested')}
          </span>
        </dd>
        <dt>Size</dt>
        <dd class="size">{answer.size}</dd>
        <dt>
          Certificate
          <small>xᵐ ≤ y &lt; (x + 1)ᵐ</small>
        </dt>
        <dd class="certificate">
          <span />
          {bound(lower, 'the lower power')}
          <span>≤</span>
          {bound({ formula: 'y', value: y }, 'y')}
          <span>&lt;</span>
          {bound(upper, 'the upper power')}
        </dd>
      </dl>
    </section>
  );
}

function TextRow({
  title,
  part,
  text,
}: {
  title: string;
  part: ResultPart;
  text: string | undefined;
}): JSX.Element | null {
  if (!text) return null;
  return (
    <>
      <dt>{title}</dt>
      <dd class="text">
        <Copyable part={part} name={title.toLowerCase()} text={text} />
      </dd>
    </>
  );
}

function Copyable({
  part,
  index = 0,
  name,
  text,
}: {
  part: ResultPart | 'factors';
  index?: number;
  name: string;
  text: string;
}): JSX.Element {
  const shown = useContext(ShownId);
  return (
    <>
      {text}
      <CopyButton name={name} onClick={() => send({ type: 'copyPart', shown, part, index })} />{' '}
    </>
  );
}

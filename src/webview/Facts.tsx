import type { ComponentChildren, JSX } from 'preact';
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
  const { y, remainder, lower, upper, forms, moreWays, verdict } = answer;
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
  const textRow = (
    title: string,
    part: 'distance' | 'rootAsHex' | 'rootAsText' | 'text',
    style = 'text',
  ): ComponentChildren =>
    answer[part] && [
      <dt>{title}</dt>,
      <dd class={style}>
        <Copyable part={part} name={title.toLowerCase()} text={answer[part]} />
      </dd>,
    ];
  return (
    <section class="facts" aria-labelledby="facts">
      <h2 id="facts">About y and its root</h2>
      <dl>
        <dt>Remainder</dt>
        <dd class="remainder">
          {typeof remainder === 'string' ? remainder : <CopyableNumber value={remainder} name="the remainder" />}
        </dd>
        {textRow('Next power', 'distance')}
        {textRow('Root as hex', 'rootAsHex', 'hex')}
        {textRow('Root as text', 'rootAsText')}
        {textRow('y as text', 'text')}
        <dt>Form</dt>
        <dd class="forms">
          {forms.map((text, index) => (
            <span class="form" key={index}>
              {index === 0 && 'y '}= <Copyable part="form" index={index} name={text} text={text} />
            </span>
          ))}
          <span class={forms.length > 0 ? 'muted' : undefined}>{moreWays ?? verdict}</span>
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

interface CopyableProps {
  readonly part: ResultPart | 'factors';
  readonly index?: number;
  readonly name: string;
  readonly text: string;
}

function Copyable({ part, index = 0, name, text }: CopyableProps): JSX.Element {
  const shown = useContext(ShownId);
  return (
    <>
      {text}
      <CopyButton name={name} onClick={() => send({ type: 'copyPart', shown, part, index })} />{' '}
    </>
  );
}

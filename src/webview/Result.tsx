import type { JSX } from 'preact';
import type { AnswerView } from '../format/panel/view';
import { CopyableNumber } from './CopyableNumber';

/** The answer in one line. */
export function Result({ symbol, root, longDegree, exactness }: AnswerView): JSX.Element {
  return (
    <p class="answer" aria-live="polite" aria-atomic="true">
      <span class={root.isCut ? 'result long' : 'result'}>
        {symbol} = <CopyableNumber value={root} name="the root" />
      </span>{' '}
      <span class="muted">
        {exactness}
        {longDegree && `, for m = ${longDegree}`}
      </span>
    </p>
  );
}

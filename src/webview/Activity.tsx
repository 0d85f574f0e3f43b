import type { JSX } from 'preact';
import type { Evaluation } from './useEvaluation';

interface Props extends Pick<Evaluation, 'status'> {
  readonly cancel: () => void;
  readonly retry: () => void;
}

/** Says that work is going on or was cancelled, with the button that stops it or starts it again. */
export function Activity({ status, cancel, retry }: Props): JSX.Element {
  const isBusy = status === 'busy';
  return (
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
  );
}

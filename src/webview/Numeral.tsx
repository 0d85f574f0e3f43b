import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Numeral as NumeralView } from '../format/traceView';
import { send } from './host';
import { IconButton } from './IconButton';

/** The evaluation that the numbers on the page belong to. */
export const EvaluationId = createContext(0);

/** Shorter numbers are taken in at a glance, and gain nothing from a mark. */
export const LEAST_MARKED_LENGTH = 5;

interface Props {
  readonly value: NumeralView;
  /** What the copy button calls it. */
  readonly name: string;
  readonly finalDigits?: number;
}

export function Numeral({ value, name, finalDigits }: Props): JSX.Element {
  const id = useContext(EvaluationId);
  const { text, length, isCut, key } = value;
  const final = length >= LEAST_MARKED_LENGTH ? (finalDigits ?? 0) : 0;
  // Where the last final digit is among those left out, the mark stops at the ellipsis.
  const split = isCut ? Math.max(Math.min(final, text.indexOf('…')), text.length - (length - final)) : final;
  return (
    <span class="numeral">
      <span class="digits">
        {split > 0 && <mark>{text.slice(0, split)}</mark>}
        {text.slice(split)}
      </span>
      <IconButton
        label={`Copy ${name}`}
        path="M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1"
        onClick={() => send({ type: 'copy', id, key })}
      />
      {isCut ? (
        <small>{final > 0 ? `${final} of ${length} digits final` : `${length} digits`}</small>
      ) : (
        final > 0 && <span class="unseen">{final} digits final</span>
      )}
    </span>
  );
}

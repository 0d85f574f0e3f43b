// The notes for a y that may not be what its writer meant. The commands, the panel and the command line all give them.

import { rootWithRemainder } from '../../core';
import { READABLE } from '../../format/number/notation';
import { unlessRefused, type Meter } from '../../syntax/limits';
import { readTypedQuestion } from '../../syntax/typed/question';
import type { TypedValue } from '../../syntax/typed/value';

/** Three sentences. */
export type Note = readonly [likelyAnswer: string, whatWasTaken: string, advice: string];

export interface NoteRequest {
  readonly typed: Pick<TypedValue, 'value' | 'rootInY' | 'asHex'>;
  /** Missing where no one degree is taken, or not yet. */
  readonly m: bigint | undefined;
}

export function noteOnY(request: NoteRequest, meter?: Meter): Note | undefined {
  return noteOnHex(request.typed) ?? noteOnRoot(request, meter);
}

export function noteOnHex({ value, asHex }: NoteRequest['typed']): Note | undefined {
  if (asHex === undefined) return undefined;
  return ['The e was read as a power of ten.', `So y = ${READABLE.number(value)}.`, `For hexadecimal, write ${asHex}.`];
}

export function noteOnRoot({ typed: { value: y, rootInY }, m }: NoteRequest, meter?: Meter): Note | undefined {
  // The first root of y is the value that was written.
  if (!rootInY || (m === 1n && !rootInY.isLookalike)) return undefined;
  const { written = 'The input', asPower, isLookalike } = rootInY;
  const taken = `y = ${READABLE.number(y)}${m === undefined ? '' : ` and m = ${READABLE.number(m)}`}`;
  const likely = isLookalike && asPower ? answerTo(asPower, meter) : undefined;
  const asRoot = `write ${asPower ?? ''} and give no m.`;
  if (likely) return [likely, `Without those parentheses, the answer is for ${taken}.`, `For that root, ${asRoot}`];
  return [
    `${written} is ${READABLE.number(y)}.`,
    `The answer is a root of that value, with ${taken}.`,
    `For the value itself, ${asPower && !isLookalike ? asRoot : 'give 1 as m.'}`,
  ];
}

/** Undefined where the root does not exist, or is past a limit. */
function answerTo(power: string, meter: Meter | undefined): string | undefined {
  const { value: y = 0n, degree: m = 0n } = unlessRefused(() => readTypedQuestion(power, meter?.beside(0))) ?? {};
  if (m < 1n || y < 0n) return undefined;
  const { root, remainder } = rootWithRemainder(y, m);
  return `${power} is ${READABLE.number(root)}${remainder === 0n ? '' : ', rounded down'}.`;
}

// The notes for a y that may not be what its writer meant. The commands, the panel and the command line all give them.

import { floorRoot, rootWithRemainder } from '../../core';
import { READABLE } from '../../format/number/notation';
import { unlessRefused, type Meter } from '../../syntax/limits';
import { readTypedQuestion } from '../../syntax/typed/question';
import type { Rival, TypedValue } from '../../syntax/typed/value';

/** Three sentences. */
export type Note = readonly [likelyAnswer: string, whatWasTaken: string, advice: string];

export interface NoteRequest {
  readonly typed: Pick<TypedValue, 'value' | 'rootInY' | 'rival'>;
  /** Missing where no one degree is taken, or not yet. */
  readonly m: bigint | undefined;
}

export function noteOnY(request: NoteRequest, meter?: Meter): Note | undefined {
  return noteOnRival(request) ?? noteOnRoot(request, meter);
}

const RIVALS: Record<Rival['kind'], readonly [here: string, elsewhere: string]> = {
  hex: ['The e was read as a power of ten.', 'For hexadecimal'],
  comma: ['The comma was read as a thousands separator.', 'With a decimal comma'],
  spreadsheet: ['Powers were taken from the right, and before a minus sign.', 'In a spreadsheet'],
  order: ['The first argument was read as y.', 'In programs that put the degree first'],
  comment: ['The // was read as a division.', 'In C, where it starts a comment'],
};

export function noteOnRival({ typed: { value, rival }, m }: NoteRequest): Note | undefined {
  if (!rival) return undefined;
  const [here, elsewhere] = RIVALS[rival.kind];
  const other = rival.text ? `write ${rival.text}` : questionText(rival, m);
  return [here, `So y = ${READABLE.number(value)}.`, `${elsewhere}, ${other}.`];
}

function questionText({ value: y, degree }: Rival, given: bigint | undefined): string {
  if (y === undefined) return 'y is not an integer';
  const m = degree ?? given;
  const hasRoot = m !== undefined && m > 0n && y >= 0n;
  const root = hasRoot
    ? ` and m = ${READABLE.number(m)}, so the floor root is ${READABLE.number(floorRoot(y, m))}`
    : '';
  return `y = ${READABLE.number(y)}${root}`;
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

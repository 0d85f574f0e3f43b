// Reads what is typed into the panel's fields. A mistake comes back as data, so that nothing else is blamed on a field.

import { DomainError } from '../../core';
import { abs } from '../../core/bits';
import { checkedDegree } from '../../core/domain';
import { missedRange } from '../../core/paper/start';
import type { Question } from '../../format/facts';
import { READABLE } from '../../format/number/notation';
import type { Field, Fields, Problem } from '../../format/panel/view';
import { radicandName } from '../../format/worked/root/terms';
import { InputError, type Meter } from '../../syntax/limits';
import { readTyped, readTypedDegree, type TypedNumber } from '../../syntax/typed/input';
import { readTypedQuestion, readTypedY } from '../../syntax/typed/question';
import { noteOnRival, noteOnY } from './notes';

/** The `note` says how the fields were understood, where that is not plain. */
export function readQuestionFields(fields: Fields, meter: Meter): (Question & { note: string }) | Problem {
  const typed = readY(fields, meter);
  if ('message' in typed) return typed;
  const { value: y, degree } = typed;
  return inField(degree === undefined ? 'm' : 'y', () => {
    const m = degree ?? readTypedDegree(fields.m, meter.beside(0));
    checkedDegree(y, m);
    const understood =
      degree === undefined ? [] : [`The question was read as y = ${READABLE.number(y)} and m = ${READABLE.number(m)}.`];
    return { y, m, note: (noteOnY({ typed, m }, meter) ?? understood).join(' ') };
  });
}

/** For the perfect-power test, which has no m. It takes the same y as the root does. */
export function readYField(fields: Fields, meter: Meter): { y: bigint; note: string } | Problem {
  const typed = readY(fields, meter);
  if ('message' in typed) return typed;
  const understood =
    typed.degree === undefined ? [] : [`The question was read as y = ${READABLE.number(typed.value)}.`];
  return { y: typed.value, note: (noteOnRival({ typed, m: undefined }) ?? understood).join(' ') };
}

function readY({ y, m }: Fields, meter: Meter): TypedNumber | Problem {
  return inField('y', () => (m.trim() ? readTypedY : readTypedQuestion)(y, meter));
}

export function readStartField(
  request: Question & { readonly text: string },
  meter: Meter,
): { start: bigint } | Problem {
  return inField('start', () => ({ start: readStart(request.text, request, meter) }));
}

function inField<T>(field: Field, read: () => T): T | Problem {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError || error instanceof DomainError) return { field, message: error.message };
    throw error;
  }
}

/** The name y, unless a pasted line assigns to it. */
const NAME_OF_Y = /\|y\||\by\b(?!\s*=)/g;

/** A start is typed input, in which y stands for the number that the methods run on. Throws an `InputError`. */
export function readStart(text: string, { y: signed, m }: Question, meter?: Meter): bigint {
  const y = abs(signed);
  const { value: start } = readTyped(
    text.replace(NAME_OF_Y, () => `(0x${y.toString(16)})`),
    meter,
  );
  const missed = missedRange(start, y, m);
  if (!missed) return start;
  const { fault, smallest, largest } = missed;
  const reason = largest === y ? `, which is ${radicandName(signed)}` : y > 0n ? ', which is four times the root' : '';
  throw new InputError(
    `The start is too ${fault}. It may be from ${smallest} up to ${READABLE.number(largest)}${reason}.`,
  );
}

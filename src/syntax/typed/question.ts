// What a person gives as y, or as the whole question. This accepts more than `readTyped`, whose results are released.

import type { Grammar } from '../dialects/dialect';
import { attempt, Inexact, InputError, LimitError, Meter } from '../limits';
import { asPower, isQuotable } from './hints';
import { readTyped, type TypedNumber } from './input';
import { respelled } from './respelling';
import { rivalOf } from './rivals';
import type { Questions } from './value';

/** Where m is given, so that all of the input is y. */
export function readTypedY(input: string, meter?: Meter): TypedNumber {
  return withRival(readLeniently(input, 'none', meter), input, 'none', meter);
}

/** Where no m is given, so that an input which is as a whole a root gives both y and m. */
export function readTypedQuestion(input: string, meter?: Meter): TypedNumber {
  return withRival(readLeniently(input, 'all', meter), input, 'all', meter);
}

/** The same for a script or a keybinding, which may rely on sqrt(49) being y. Only y^(1/m) is always the question. */
export function readScripted(input: string, meter?: Meter): TypedNumber {
  const number = attempt(() => readTyped(input, meter, 'powers'));
  if (number instanceof LimitError) throw number;
  return number instanceof InputError ? readTypedQuestion(input, meter) : withRival(number, input, 'powers', meter);
}

function withRival(taken: TypedNumber, input: string, questions: Questions, meter?: Meter): TypedNumber {
  const rival = rivalOf(input, taken, (text, grammar) => readLeniently(text, questions, meter?.beside(0), grammar));
  return rival ? { ...taken, rival } : taken;
}

function readLeniently(input: string, questions: Questions, meter = new Meter(), grammar?: Grammar): TypedNumber {
  const asWritten = attempt(() => readTyped(input, meter, questions, grammar));
  if (!(asWritten instanceof InputError)) return asWritten;
  if (asWritten instanceof LimitError) throw asWritten;
  const { text, changesRounding } = respelled(input);
  if (text === input.trim()) throw aboutEquation(text, meter) ?? asWritten;
  const read = attempt(() => readTyped(text, meter, questions, grammar));
  const dependsOnRounding = read instanceof InputError ? read instanceof Inexact : read.rootInY !== undefined;
  if (changesRounding && dependsOnRounding) throw asWritten;
  if (read instanceof InputError) throw read;
  return changesRounding ? { ...read, isRoundedDown: !read.isRoundedDown } : read;
}

/** x^3, x**3 or x³ */
const UNKNOWN_POWER = /^[a-z] ?(?:(?:\^|\*\*) ?(\d+)|([⁰¹²³⁴-⁹]+))$/i;

/** x^3 = 1000 asks for a root, but may have more solutions than that one. */
function aboutEquation(input: string, meter: Meter): InputError | undefined {
  const sides = isQuotable(input) ? input.split('=').map((side) => side.trim()) : [];
  const [, digits, raised] = sides.map((side) => UNKNOWN_POWER.exec(side)).find(Boolean) ?? [];
  const m = digits ?? raised?.normalize('NFKC');
  const y = sides.find((side) => !UNKNOWN_POWER.test(side));
  if (!m || !y || sides.length > 2) return undefined;
  const hint = [asPower(y, m), `floor(${asPower(y, m)})`].find(
    (text) => !(attempt(() => readTyped(text, meter)) instanceof InputError),
  );
  return hint ? new InputError(`This is an equation. For its root, write ${hint}.`) : undefined;
}

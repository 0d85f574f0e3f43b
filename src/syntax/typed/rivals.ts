// Input that has one value here, and another in the program that it may come from.

import type { Grammar } from '../dialects/dialect';
import { SPREADSHEET_GRAMMAR } from '../dialects/typed';
import { attempt, Inexact, InputError } from '../limits';
import type { Rival, TypedValue } from './value';

type Read = (text: string, grammar?: Grammar) => TypedValue;

/** In 1,234E+10. With another number of digits after it, such a comma is refused. */
const MAYBE_DECIMAL_COMMA = /(?<=(?<![\d,.])\d{1,3}),(?=\d{3}(?:e[-+]?\d| ?[×·*x] ?10(?!\d)))/i;
const FROM_SPREADSHEET = /^\s*=|\b(?:SQRT|POWER)\(/;
/** iroot and its like are known to take y first. */
const ROOT_CALL = /(?<![a-z_])(?:n|nth)?_?root ?\(/i;
/** With these, the text is no line of C. */
const NOT_C = /\^|\*\*|[⁰¹²³⁴-⁹]/;

/** The other reading of `input`, where that differs from the one that was `taken`. */
export function rivalOf(input: string, taken: TypedValue, read: Read): Rival | undefined {
  const { value, degree = 0n } = taken;
  if (degree > value && value > 1n && ROOT_CALL.test(input)) return { kind: 'order', value: degree, degree: value };

  const readAs = (kind: Rival['kind'], text: string, grammar?: Grammar): Rival | undefined => {
    const other = attempt(() => read(text, grammar));
    if (other instanceof InputError) return kind === 'comma' && other instanceof Inexact ? { kind } : undefined;
    const isSame = other.value === value && other.degree === taken.degree;
    return isSame ? undefined : { kind, value: other.value, degree: other.degree };
  };
  if (MAYBE_DECIMAL_COMMA.test(input)) return readAs('comma', input.replace(MAYBE_DECIMAL_COMMA, '.'));
  if (FROM_SPREADSHEET.test(input)) return readAs('spreadsheet', input, SPREADSHEET_GRAMMAR);
  const code = input.slice(0, Math.max(0, input.indexOf('//')));
  return code && !NOT_C.test(code) ? readAs('comment', code) : undefined;
}

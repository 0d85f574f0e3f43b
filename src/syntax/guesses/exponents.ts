// Powers as they are printed.

import { numeralToken, otherToken, type DigitsToken, type Token } from '../code/token';
import type { Cursor } from '../cursor';
import { numeral, PLAIN, scientific } from '../numerals/numeral';
import { matchAt } from '../patterns';

export const SUPERSCRIPT = /[⁰¹²³⁴-⁹]+|<sup>[^<]{0,40}<\/sup>/;
const NOT_AN_EXPONENT = /[\u2071\u207a-\u207f\u02b0-\u02ff\u1d2c-\u1dbf][\u2070-\u207f²³¹]*/;

/** A caret of no width, and the exponent. */
export function readSuperscript(cursor: Cursor): Token[] | undefined {
  if (!cursor.peek(SUPERSCRIPT)) return undefined;
  const caret = cursor.token('operator', '^');
  const digits = cursor
    .take(SUPERSCRIPT)
    .normalize('NFKC')
    .replace(/<\/?sup>/g, '')
    .trim();
  if (cursor.take(NOT_AN_EXPONENT) || !/^\d+$/.test(digits)) return [caret, cursor.token('other')];
  const exponent = { numeral: numeral(digits), spelling: PLAIN, isOperandOnly: true };
  return [caret, numeralToken(cursor.token('other'), exponent)];
}

const MANTISSA = /(\d+)([.,]|\{,\})(\d+) ?(?:[×·⋅*x]|\\times|\\cdot|&times;) ?|(\d+)x/;
const POWER = /(\d+) ?(?:(?:\^|\*\*) ?([-−]?\d+|[{(][-−]?\d+[})])|(⁻?[⁰¹²³⁴-⁹]+)|<sup>([-−]?\d+)<\/sup>)/;

/** Of `-3`, `{12}` or `¹²`. */
export function exponentOf(written: string): number {
  const plain = written.normalize('NFKC').replace('−', '-');
  return Number(plain.replace(/[{}()]/g, ''));
}

/** 9.2×10^18 is one number, of which 10^18 is only a piece. */
export function readScientific(cursor: Cursor): DigitsToken | undefined {
  const mantissa = matchAt(MANTISSA, cursor.text, cursor.start);
  const power = mantissa && matchAt(POWER, cursor.text, cursor.start + mantissa[0].length);
  if (!power) return undefined;
  const [, units = mantissa[4] ?? '', mark = '.', fraction = ''] = mantissa;
  const [, base, ...spellings] = power;
  const exponent = exponentOf(spellings.join(''));
  cursor.position += mantissa[0].length + power[0].length;
  // 1,024 × 10^3 may have a group or a fraction.
  const isSure = base === '10' && (mark === '.' || fraction.length !== 3);
  const exact = isSure && scientific(units, fraction, exponent);
  return exact
    ? numeralToken(cursor.token('other'), { numeral: exact, spelling: PLAIN })
    : otherToken(cursor.token('other'));
}

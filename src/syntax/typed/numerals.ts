// A typed numeral: in the form of any language or locale, so long as it can mean only one thing.

import type { Cursor } from '../cursor';
import { DECIMAL, ZERO_XOB } from '../dialects/forms';
import { TYPED } from '../dialects/typed';
import { refusalOf } from '../doubts';
import { exponentOf } from '../guesses/exponents';
import { judgeTyped } from '../guesses/oneOrList';
import { InputError } from '../limits';
import { numeral, scientific, withoutMarks, type Numeral } from '../numerals/numeral';
import { scanInteger, scanPrefix, takeDigits } from '../numerals/scan';
import { matchAt, textAfter, textBefore } from '../patterns';

/** Takes the unsigned numeral that comes next in normalized text, if one does. */
export function takeTypedNumeral(cursor: Cursor, isArgument: boolean): Numeral | undefined {
  const found =
    takeDump(cursor) ??
    takeFromCode(cursor) ??
    takeBareHex(cursor) ??
    takePrefixed(cursor) ??
    takeDecimal(cursor, isArgument);
  if (found) cursor.take(TYPED.numerals.suffix);
  return found;
}

/** Three pairs may be a time. */
const DUMP_START = /(?:[\da-f]{2}:\s*){3}[\da-f]{2}/i;
const DUMP_BYTES = /(?::\s*[\da-f]{2}){1,512}/i;

function takeDump(cursor: Cursor): Numeral | undefined {
  if (!cursor.take(DUMP_START)) return undefined;
  cursor.takeWhile(DUMP_BYTES);
  return numeral(cursor.taken, 16);
}

function takeFromCode(cursor: Cursor): Numeral | undefined {
  const scanned = scanInteger(cursor.text, cursor.position, TYPED.numerals);
  if (!scanned?.literal || scanned.form === DECIMAL) return undefined;
  cursor.position = scanned.end;
  return scanned.literal.numeral;
}

const HEX_RUN = /[\da-f](?:[\da-f\s]*[\da-f])?/i;
/** A float, with its exponent or its suffix, and binary. */
const NOT_HEX = /^(?:\d+(?:e\d+)?[fd]?|0b\d+)$/i;

/** More of a word, or of an exponent. */
const GOES_ON = /\w|(?<=\b\d+e)[-+]\d/i;

function takeBareHex(cursor: Cursor): Numeral | undefined {
  const run = cursor.peek(HEX_RUN);
  const digits = run.replace(/\s/g, '');
  const goesOn = textAfter(GOES_ON, cursor.text, cursor.position + run.length) !== '';
  if (digits.length < 8 || NOT_HEX.test(digits) || goesOn) return undefined;
  return numeral(asOneNumber(cursor.take(HEX_RUN), false), 16);
}

const BEFORE_DIGITS = /[_\s]*/;

function takePrefixed(cursor: Cursor): Numeral | undefined {
  const { prefix, radix } = scanPrefix(cursor.text, cursor.position, ZERO_XOB) ?? {};
  if (!prefix || !radix) return undefined;
  cursor.position += prefix.length;
  cursor.take(BEFORE_DIGITS);
  const digits = takeDigits(cursor, radix, "_'\\s");
  if (digits === '' || /\d/.test(cursor.text.charAt(cursor.position))) {
    throw new InputError(`Only digits of base ${radix} may follow ${prefix}. Check the digits.`);
  }
  return numeral(asOneNumber(digits, false), radix);
}

function asOneNumber(digits: string, isDecimal: boolean): string {
  const verdict = judgeTyped(digits, isDecimal);
  if (verdict !== 'number') throw refusalOf(verdict);
  return digits;
}

const DECIMAL_RUN = /\d(?:[\d_',.\s]*\d)?(?:\.(?!\.))?|\.\d+/;
/** Among a function's arguments, a comma separates. */
const ARGUMENT = /\d(?:[\d_'.\s]*\d)?(?:\.(?!\.))?|\.\d+/;
const EXPONENT = /e([-+]?\d+)/i;
/** The rest of 2.5 × 10^3, if no operator takes the power of ten first. */
const TIMES_TEN = /\s*[*x]\s*10\s*(?:(?:\^|\*\*)\s*(\d+|\{\d+\})|([⁰¹²³⁴-⁹]+))(?=\s*(?:$|[-+)}<>/%&|,]|\*(?!\*)))/;
const TAKES_FIRST = /(?:[\^/%√∛∜]|\*\*|mod)[-+\s]*/;

function takeDecimal(cursor: Cursor, isArgument: boolean): Numeral | undefined {
  const run = cursor.take(isArgument ? ARGUMENT : DECIMAL_RUN);
  if (run === '') return undefined;
  // One point starts a fraction. Several group thousands.
  const point = run.indexOf('.');
  const hasFraction = point >= 0 && point === run.lastIndexOf('.');
  const units = asOneNumber(hasFraction ? run.slice(0, point) : run, true);
  const fraction = hasFraction ? run.slice(point + 1) : '';

  const exponent = takeExponent(cursor, hasFraction);
  const mayGroup = exponent === undefined && /^[1-9]\d{0,2}\.\d{3}$/.test(run);
  if (mayGroup || /[,\s]/.test(fraction)) throw refusalOf('point');
  // Plain digits keep their marks, which tell whether they may be a list.
  if (!hasFraction && exponent === undefined) return numeral(units);
  return scientific(units, fraction, exponent ?? 0) ?? fractional(units, withoutMarks(fraction), exponent ?? 0);
}

function fractional(units: string, decimals: string, exponent: number): Numeral {
  return { ...numeral(withoutMarks(units) + decimals), exponent: exponent - decimals.length };
}

function takeExponent(cursor: Cursor, hasFraction: boolean): number | undefined {
  const { text, start, position } = cursor;
  const mayBeTimesTen = hasFraction && !textBefore(TAKES_FIRST, text, start);
  const match = matchAt(EXPONENT, text, position) ?? (mayBeTimesTen ? matchAt(TIMES_TEN, text, position) : undefined);
  if (!match) return undefined;
  const [written, ...spellings] = match;
  cursor.position += written.length;
  return exponentOf(spellings.join(''));
}

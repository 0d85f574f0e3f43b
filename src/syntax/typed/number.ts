import * as form from '../forms';
import { InputError } from '../limits';
import { matchAt, textAfter, textBefore } from '../match';
import { numeral, scientific, type Numeral } from '../numeral';
import { ambiguous, checkBlocks, checkDecimalGroups } from './grouping';
import { fromSuperscript } from './normalize';

export interface TypedNumber {
  readonly numeral: Numeral;
  readonly end: number;
}

const PREFIXES: readonly { prefix: RegExp; radix: number; digits: RegExp }[] = [
  { prefix: /0x[_\s]*/i, radix: 16, digits: /[\da-f](?:[\da-f_'\s]*[\da-f])?/i },
  { prefix: /0o[_\s]*/i, radix: 8, digits: /[0-7](?:[0-7_'\s]*[0-7])?/ },
  { prefix: /0b[_\s]*/i, radix: 2, digits: /[01](?:[01_'\s]*[01])?/ },
];

/** The forms of other languages that can mean only one thing. $100 is not among them. */
const FROM_CODE: readonly form.Form[] = [
  ...[form.HASH_RADIX, form.BASED, form.R_RADIX, form.AMPERSAND, form.SIZED, form.BIT_STRING, form.QUOTED],
  ...[form.TRAILING_H, { prefix: /(\$)(?=0|\d*[a-f])/i }],
];

/** The integer suffixes of many languages. Not `i`, `f`, `d`, `m` or `s`, which also mean other things. */
const SUFFIX =
  /(?:_?[iu](?:8|16|32|64|128|size)|_int\d+|[uU]?(?:ll?|LL?|[zZnN]|wb|WB)|(?:ll?|LL?|[zZ])?[uU]|u[ys]|I)\b/;

const DECIMAL = /\d(?:[\d_',.\s]*\d)?(?:\.(?!\.))?|\.\d+/;
const EXPONENT = /e([-+]?\d+)/i;
/** The rest of 2.5 × 10^3, if no operator takes the power of ten first. */
const TIMES_TEN = /\s*[*x]\s*10\s*(?:(?:\^|\*\*)\s*(\d+)|([⁰¹²³⁴-⁹]+))(?=\s*(?:$|[-+)<]|\*(?!\*)))/;
const POWER_SIGN = /(?:\^|\*\*)[-+\s]*/;

/** Reads the unsigned number that starts at a position of normalized text, if one does. */
export function readNumber(text: string, start: number): TypedNumber | undefined {
  const number = readFromCode(text, start) ?? readPrefixed(text, start) ?? readDecimal(text, start);
  return number && { ...number, end: number.end + textAfter(SUFFIX, text, number.end).length };
}

function readFromCode(text: string, start: number): TypedNumber | undefined {
  const token = form.readToken(text, start, FROM_CODE, '__');
  return token?.numeral && { numeral: token.numeral, end: token.end };
}

function readPrefixed(text: string, start: number): TypedNumber | undefined {
  for (const { prefix, radix, digits } of PREFIXES) {
    const from = start + textAfter(prefix, text, start).length;
    if (from === start) continue;
    const run = textAfter(digits, text, from);
    const end = from + run.length;
    if (run === '' || /\d/.test(text.charAt(end))) {
      throw new InputError(
        `Only digits of base ${radix} may follow ${text.slice(start, start + 2)}. Check the digits.`,
      );
    }
    checkBlocks(run);
    return { numeral: numeral(run, radix), end };
  }
  return undefined;
}

function readDecimal(text: string, start: number): TypedNumber | undefined {
  const run = textAfter(DECIMAL, text, start);
  if (run === '') return undefined;
  // One point starts a fraction. Several group thousands.
  const point = run.indexOf('.');
  const hasFraction = point >= 0 && point === run.lastIndexOf('.');
  const whole = hasFraction ? run.slice(0, point) : run;
  const fraction = hasFraction ? run.slice(point + 1) : '';
  checkDecimalGroups(whole);
  if (/[,\s]/.test(fraction)) throw ambiguous('point');

  const end = start + run.length;
  const mayTakeTimesTen = hasFraction && !textBefore(POWER_SIGN, text, start);
  const power = matchAt(EXPONENT, text, end) ?? (mayTakeTimesTen ? matchAt(TIMES_TEN, text, end) : undefined);
  if (!power && /^[1-9]\d{0,2}\.\d{3}$/.test(run)) throw ambiguous('point');

  const exact = scientific(whole, fraction, Number(power?.[1] ?? fromSuperscript(power?.[2] ?? '⁰')));
  if (!exact) throw new InputError('This number has a fractional part. Round it to an integer.');
  return { numeral: exact, end: end + (power?.[0].length ?? 0) };
}

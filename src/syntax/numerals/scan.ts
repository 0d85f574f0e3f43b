// The one scanner of prefixes, digits, separators and suffixes.

import type { NumeralForm, Numerals } from '../dialects/dialect';
import { DECIMAL } from '../dialects/forms';
import { ALPHABET, numeral, PLAIN, numeralValue, scientific, spellingOf, type Literal, type Numeral } from './numeral';
import { anyOf, matchAt, memoize } from '../patterns';
import { COMMENT_MARK } from '../commentMark';
import { Cursor } from '../cursor';

export interface Scanned {
  readonly end: number;
  readonly form: NumeralForm;
  /** Missing where the text starts like the form but is no integer, as in 0x or 16#F.8#. */
  readonly literal: Literal | undefined;
}

/** The letters and sigils that name each radix. */
const RADIX_LETTERS = { 2: 'by%', 8: 'oq&', 10: 'dt', 16: 'xhz$' };
const radixNamed = memoize((name: string) =>
  Number(Object.entries(RADIX_LETTERS).find(([, names]) => names.includes(name.toLowerCase()))?.[0] ?? name),
);

const digitRun = memoize((separator: string) =>
  memoize((radix: number) => {
    const digit = ALPHABET.slice(0, radix);
    return new RegExp(`[${digit}](?:[${digit}${separator}]*[${digit}])?`, radix > 36 ? '' : 'i');
  }),
);

/** A backslash at the line's end continues the digits. Only a long line is continued with an indent. */
const WRAP = new RegExp(String.raw`\\\r?\n(?=\w)|(?<=\w{20})\\\r?\n[ \t]*(?:${COMMENT_MARK}[ \t]*)?(?=\w)`);
const DIGIT_OR_FRACTION = /\d|(?<!\.)\.\d/;
const FRACTION = /\.(\d[\d_']*)/;
const EXPONENT = /[-+]?\d[\d_']*/;
const LETTER_E = /e/i;

/** Most tokens are no numeral, which one test can tell. */
const anyPrefix = memoize((forms: readonly NumeralForm[]) =>
  anyOf(DECIMAL.prefix, ...forms.map(({ prefix }) => prefix)),
);
const suffixOf = memoize(({ source, flags }: RegExp) => new RegExp(`(?:${source})(?!\\w)`, flags));

/** The longest reading among plain decimal and the forms, as a compiler would take it. */
export function scanInteger(
  text: string,
  start: number,
  { forms, separator }: Pick<Numerals, 'forms' | 'separator'>,
): Scanned | undefined {
  if (!matchAt(anyPrefix(forms), text, start)) return undefined;
  const scan = (form: NumeralForm): Scanned | undefined => scanForm(text, start, form, separator);
  return forms.reduce((best, form) => longer(best, scan(form)), scan(DECIMAL));
}

/** Whether a numeral starts at the cursor, be it a float or a malformed one. `scanned` is the integer there. */
export function startsNumeral(cursor: Cursor, scanned: Scanned | undefined): boolean {
  return scanned?.literal !== undefined || cursor.peek(DIGIT_OR_FRACTION) !== '';
}

/** Of two equally long readings the first wins, unless it is no integer. */
export function longer(first: Scanned | undefined, second: Scanned | undefined): Scanned | undefined {
  if (!first || !second) return first ?? second;
  return second.end > first.end || (second.end === first.end && !first.literal) ? second : first;
}

/** The prefix of a form at a position, and the radix that it names. */
export function scanPrefix(
  text: string,
  start: number,
  form: NumeralForm,
): { prefix: string; radix: number } | undefined {
  const match = matchAt(form.prefix, text, start);
  return match && { prefix: match[0], radix: form.radix ?? radixNamed(match[1] ?? '') };
}

function scanForm(text: string, start: number, form: NumeralForm, separator = ''): Scanned | undefined {
  const { prefix, radix = 10 } = scanPrefix(text, start, form) ?? {};
  if (prefix === undefined) return undefined;
  const cursor = new Cursor(text, start + prefix.length);
  const digits = radix >= 2 && radix <= (form.maxRadix ?? 36) ? takeDigits(cursor, radix, separator) : '';
  const postfix = form.postfix && matchAt(form.postfix, text, cursor.position);
  const isDoubled = separator.length === 1 && digits.includes(separator + separator);
  if (digits === '' || isDoubled || (form.postfix && !postfix))
    return { form, end: cursor.position, literal: undefined };
  const spelling = spellingOf(digits, radix, prefix, postfix?.[0]);
  const literal = scaled({ numeral: numeral(digits, radix), spelling }, form, postfix?.groups);
  return { form, end: cursor.position + spelling.postfix.length, literal };
}

/** `separators` may stand between two digits, and is written as in a character class. */
export function takeDigits(cursor: Cursor, radix: number, separators: string): string {
  const [start, run] = [cursor.position, digitRun(separators)(radix)];
  let end = start;
  while (cursor.take(run)) {
    end = cursor.position;
    if (!cursor.take(WRAP)) break;
  }
  cursor.position = end;
  return cursor.text.slice(start, end);
}

/** In digits. A longer number with a unit is not read, since that would convert it in the lexer. */
const LONGEST_WITH_UNIT = 1000;

/** Applies an exponent or a unit. Another number would be written without either. */
function scaled(
  literal: Literal,
  { units }: NumeralForm,
  groups: Partial<Record<string, string>> = {},
): Literal | undefined {
  const { fraction = '', exponent, unit, suffix = '' } = groups;
  const { digits, radix } = literal.numeral;
  if (!unit && !exponent) return literal;
  const spelling = { ...literal.spelling, postfix: literal.spelling.postfix.startsWith('#') ? '#' : '', suffix };
  const factor = units?.[unit?.toLowerCase() ?? ''];
  if (factor && digits.length + fraction.length > LONGEST_WITH_UNIT) return undefined;
  const written = digits + fraction;
  // A product is no pattern of bits, whatever the radix of its digits.
  const mantissa = factor ? String(numeralValue(numeral(written, radix)) * factor) : written;
  const scale = Number(exponent?.replaceAll('_', '') ?? 0) - fraction.replaceAll('_', '').length;
  const exact = scientific(mantissa, '', scale, factor ? 10 : radix);
  return exact && { spelling, numeral: exact };
}

/** Takes what makes a float of the decimal digits just taken. `integer` is its value, if that is one. */
export function takeFloat(
  cursor: Cursor,
  { point, exponent: letter = LETTER_E }: Partial<Numerals>,
): { integer: Numeral | undefined } | undefined {
  const [digits, digitsEnd] = [cursor.taken, cursor.position];
  const fraction = cursor.take(FRACTION, point);
  const fractionEnd = cursor.position;
  const exponent = cursor.take(letter) && cursor.take(EXPONENT);
  if (!exponent) cursor.position = fractionEnd;
  if (cursor.position === digitsEnd) return undefined;
  return { integer: scientific(digits, fraction, Number(exponent.replace(/[_']/g, ''))) };
}

/** Takes a type's suffix, and settles what a leading zero means. */
export function finishInteger(
  cursor: Cursor,
  { form, literal }: Scanned,
  { suffix, zero }: Partial<Numerals>,
): Literal | undefined {
  const typeSuffix = cursor.take(suffix && suffixOf(suffix));
  const settled = literal && form === DECIMAL ? withLeadingZero(literal, zero) : literal;
  return settled && typeSuffix ? { ...settled, spelling: { ...settled.spelling, suffix: typeSuffix } } : settled;
}

/** The value of a text that is one integer literal. Throws an `InputError` past the size limit. */
export function literalValue(text: string, numerals: Numerals): bigint | undefined {
  const scanned = scanInteger(text, 0, numerals);
  const cursor = new Cursor(text, scanned?.end ?? 0);
  const literal = scanned && finishInteger(cursor, scanned, numerals);
  return literal && cursor.isAtEnd ? numeralValue(literal.numeral) : undefined;
}

function withLeadingZero(decimal: Literal, zero: Numerals['zero'] | undefined): Literal | undefined {
  const { digits } = decimal.numeral;
  if (zero === 'decimal' || !digits.startsWith('0') || !/[1-9]/.test(digits)) return decimal;
  if (zero === 'unread') return undefined;
  if (!/[89]/.test(digits)) return { numeral: numeral(digits, 8), spelling: { ...PLAIN, radix: 8, prefix: '0' } };
  return zero === 'legacy' ? decimal : undefined;
}

/** More of something that began like a numeral: a fraction, an exponent, or a form that this language lacks. */
const REMAINS =
  /\w+|\.(?=\d|[\da-f_]*p[-+]?\d)|['’]+(?=\d|s?[bodh][\da-f])|#(?=\w)|(?<=[\d.#]e|\b0x[\w.']{1,64}p)[-+](?=\d)/i;
const HEXADECIMAL = /^0x[^p]*$/i;
const SIGN = /[-+]/;

/** Takes the rest of a malformed numeral, so that no part of it is read as another. Says whether there was any. */
export function takeRemains(cursor: Cursor, more: RegExp): boolean {
  const end = cursor.position;
  // The e of 0x1e-2 is a digit.
  if (cursor.peek(SIGN) && HEXADECIMAL.test(cursor.taken)) return false;
  while (cursor.take(REMAINS, more));
  return cursor.position > end;
}

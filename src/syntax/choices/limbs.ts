// An array as the limbs or the bytes of one number.

import { bitLength } from '../../core/bits';
import { Cursor } from '../cursor';
import type { Numerals } from '../dialects/dialect';
import { ZERO_XOB } from '../dialects/forms';
import { TYPED } from '../dialects/typed';
import { MAX_NUMERAL_LENGTH } from '../limits';
import { numeral, numeralValue } from '../numerals/numeral';
import { finishInteger, longer, scanInteger } from '../numerals/scan';
import type { Span } from '../patterns';
import { listsAt, type List } from './lists';
import { possibility, type Possibility, type Subject } from './possibility';

interface Limb {
  readonly value: bigint;
  /** As many as its hex digits hold, or 0. */
  readonly writtenBits: number;
}

/** In characters: 256 bits in binary, with a cast. */
const LONGEST_ITEM = 400;
/** Each may cost a pass over the document. */
const MOST_EXPRESSIONS = 64;

/** `evaluate` gives the value of an item that is more than a literal, if it has one. */
export function limbReadings(subject: Subject, evaluate: (item: Span) => bigint | undefined): Possibility[] {
  for (const list of listsAt(subject)) {
    const limbs = limbsOf(list, subject.region.dialect.numerals, evaluate);
    if (limbs)
      return widthsOf(limbs, statedWidth(subject.region.text, list)).flatMap((bits) => inBothOrders(list, limbs, bits));
  }
  return [];
}

function limbsOf(
  { items }: List,
  numerals: Numerals,
  evaluate: (item: Span) => bigint | undefined,
): Limb[] | undefined {
  const limbs: Limb[] = [];
  let expressions = 0;
  for (const item of items) {
    if (item.text.length > LONGEST_ITEM || /\d\.\d|\d\s+\d/.test(item.text)) return undefined;
    const literal = literalOf(item.text, numerals);
    const value = literal?.value ?? (expressions++ < MOST_EXPRESSIONS ? evaluate(item) : undefined);
    if (value === undefined || bitLength(value) > 256) return undefined;
    limbs.push(literal ?? { value, writtenBits: 0 });
  }
  return limbs;
}

/** Casts, wrappers such as `UINT64_C(`, and quotes. */
const BEFORE_LITERAL =
  /(?:\([a-z_][\w ]*\)\s*|(?=[\w:.<>]*(?:int|byte|char|long|word|limb|cast|wrap|[ui]\d))(?!\d)[\w:.<>]+[({]|[("])*/i;
const AFTER_LITERAL = /^(?:[)}"]|\s+as\s+\w+|\.to\w+(?:\(\))?|'[ui]\d+)*$/;
const MINUS = /-/;
const ANY_FORMS = { ...TYPED.numerals, forms: [ZERO_XOB, ...TYPED.numerals.forms] };

function literalOf(item: string, numerals: Numerals): Limb | undefined {
  const cursor = new Cursor(item, 0);
  cursor.take(BEFORE_LITERAL);
  const negative = cursor.take(MINUS) !== '';
  const scanned = longer(scanInteger(item, cursor.position, numerals), scanInteger(item, cursor.position, ANY_FORMS));
  cursor.position = scanned?.end ?? 0;
  const literal = scanned && finishInteger(cursor, scanned, { zero: numerals.zero });
  cursor.take(numerals.suffix, ANY_FORMS.suffix);
  if (!literal || literal.numeral.exponent > 0 || !AFTER_LITERAL.test(item.slice(cursor.position))) return undefined;
  const { digits, radix } = literal.numeral;
  const writtenBits = radix === 16 ? 4 * digits.replace(/[\W_]/g, '').length : 0;
  return { value: numeralValue({ ...literal.numeral, negative }), writtenBits };
}

interface StatedWidth {
  readonly bits: number;
  /** The type's name has the number in it. */
  readonly isSure: boolean;
}

/** `u64`, `uint32_t`, `Uint8Array`, `Word16`. */
const SIZED_TYPE = /(?:(?:[iI]nt|INT|[wW]ord)_?|(?<![g-zG-Z])[ui])(8|16|32|64|128)(?!\d)|uint(256)/g;
/** The whole number's, which its limbs share. */
const WHOLE_TYPE = /\b(?:U|BigInt(?:eger)?|Uint)(\d{3,4})\b/;
const NAMED_TYPES = [
  [8, /byte|\bu?char\b|\bBuffer\b|\duy\b/i],
  [16, /\bu?short/i],
  [64, /\bu?long|[\da-f]u?ll\b|size\b/i],
  [32, /\bu?int(?:\b|Array)|\bunsigned\b/i],
] as const;
/** The last statement, of which only a line that ends in an open declaration goes on. */
const STATEMENT = /(?:[^;\n]|;(?=\s*\w+\])|(?=(?<=[=([{]\s*)|\s*[[{])\n)*$/;

const REST_OF_LINE = /^[^;\n#/]*/;

/** By the declaration, the first item, or what follows the array, as NumPy's `dtype` does. */
function statedWidth(text: string, { opening, end, items }: List): StatedWidth | undefined {
  const before = STATEMENT.exec(text.slice(Math.max(0, opening - 200), opening))?.[0];
  const after = REST_OF_LINE.exec(text.slice(end, end + 40))?.[0];
  const context = `${before} ${items[0]?.text} ${after}`;
  const sized = [...context.matchAll(SIZED_TYPE)].at(-1);
  if (sized) return { bits: Number(sized[1] ?? sized[2]), isSure: true };
  const share = Number(WHOLE_TYPE.exec(context)?.[1]) / items.length;
  const bits = WORDS.includes(share) ? share : NAMED_TYPES.find(([, pattern]) => pattern.test(context))?.[0];
  return bits === undefined ? undefined : { bits, isSure: false };
}

const WORDS = [8, 16, 32, 64, 128, 256];
/** Field arithmetic leaves room for carries in each word. */
const REDUCED = [26, 28, 29, 30, 51, 52, 56, 58, 60, 62];

/** The likeliest first. A negative limb is in two's complement, as Java's bytes are. */
function widthsOf(limbs: readonly Limb[], stated: StatedWidth | undefined): number[] {
  const sizes = limbs.map(({ value }) => (value < 0n ? bitLength(~value) + 1 : bitLength(value)));
  const needed = sizes.reduce((a, b) => Math.max(a, b));
  const written = limbs.reduce((bits, { writtenBits }) => Math.max(bits, writtenBits), needed);
  const word = (least: number): number[] => WORDS.filter((bits) => bits >= least).slice(0, 1);
  const own = stated && stated.bits >= needed ? [stated.bits] : [];
  const guessed = stated?.isSure && own.length > 0 ? [] : [...word(written), ...word(needed)];
  const isReduced = REDUCED.includes(needed) && limbs.length > 4 && limbs.every(({ value }) => value >= 0n);
  return [...new Set([...own, ...guessed, ...(isReduced ? [needed] : [])])];
}

/** Bytes mostly come high first, and limbs low first. */
function inBothOrders(list: List, limbs: readonly Limb[], bits: number): Possibility[] {
  if (limbs.length * bits > MAX_NUMERAL_LENGTH) return [];
  const digits = limbs.map(({ value }) => BigInt.asUintN(bits, value).toString(2).padStart(bits, '0'));
  const name = `${limbs.length} ${bits === 8 ? 'bytes' : `limbs of ${bits} bits`}`;
  const high = possibility(list, `${name}, high first`, numeral(digits.join(''), 2));
  const low = possibility(list, `${name}, low first`, numeral(digits.reverse().join(''), 2));
  return bits === 8 ? [high, low] : [low, high];
}

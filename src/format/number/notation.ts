// A notation is how numbers and powers are written: for reading, or for pasting into a program.

import type { Form } from '../../core';
import { digitCount } from './digits';
import { superscript } from './symbols';
import { abridge, LINE_WIDTH, withLength } from './width';

export interface Notation {
  readonly number: (n: bigint) => string;
  /** A number with more digits is abridged. */
  readonly longestInFull: number;
  readonly exponent: (e: bigint) => string;
  readonly minus: string;
  readonly times: string;
  /** Whether roots and remainders are written as in mathematics, and not as in code. */
  readonly hasSymbols: boolean;
  /** Set where a language has its own way to write a short form. */
  readonly form?: (form: Form) => string;
}

/** Superscripts stop being legible at about this size. */
export const LONG_EXPONENT = 10n ** 12n;

/** A number of more than `longestInFull` digits shows its ends and its length. */
export function readable(longestInFull: number, ends = LINE_WIDTH.ends): Notation {
  return {
    number: (n) => withLength(abridge(n, { longestInFull, ends })),
    longestInFull,
    exponent: (e) => (e < LONG_EXPONENT ? superscript(e) : `^${READABLE.number(e)}`),
    minus: '−',
    times: '·',
    hasSymbols: true,
  };
}

export const READABLE: Notation = readable(LINE_WIDTH.longestInFull);

/** For a number that stands in full elsewhere. A long one shows only its ends. */
export const BRIEF: Notation = { ...readable(20), number: (n) => abridge(n, { longestInFull: 20, ends: 6 }).text };

/** Every digit, in ASCII. */
export const PASTEABLE: Notation = {
  number: String,
  longestInFull: Infinity,
  exponent: (e) => `^${e}`,
  minus: '-',
  times: '*',
  hasSymbols: false,
};

/** A base that is negative or abridged gets brackets. */
export function powerText(base: bigint, exponent: number | bigint, notation: Notation): string {
  const text = notation.number(base);
  const isPlain = base >= 0n && digitCount(base) <= notation.longestInFull;
  return (isPlain ? text : `(${text})`) + notation.exponent(BigInt(exponent));
}

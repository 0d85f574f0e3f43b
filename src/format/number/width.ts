import { abs } from '../../core/bits';
import { leadingDigits, trailingDigits } from './digits';

export type Printer = (n: bigint) => string;

export interface Width {
  /** A number of up to this many digits is shown whole. */
  readonly longestInFull: number;
  /** A longer one shows this many digits at each end. */
  readonly ends: number;
}

/** Holds any 128-bit number. */
export const LINE_WIDTH: Width = { longestInFull: 40, ends: 12 };

export interface Abridged {
  readonly text: string;
  /** In digits. */
  readonly length: number;
  readonly isCut: boolean;
}

export function abridge(n: bigint, { longestInFull, ends }: Width): Abridged {
  const { head, length } = leadingDigits(abs(n), longestInFull);
  if (length <= longestInFull) return { text: (n < 0n ? '−' : '') + head, length, isCut: false };
  return withEnds(n < 0n, head.slice(0, ends), trailingDigits(abs(n), ends), length);
}

export function withEnds(isNegative: boolean, head: string, tail: string, length: number): Abridged {
  return { text: `${isNegative ? '−' : ''}${head}…${tail}`, length, isCut: true };
}

export function withLength({ text, length, isCut }: Abridged): string {
  return isCut ? `${text} (${length} digits)` : text;
}

/** For reading: a number of more than `longestInFull` digits shows its ends and its length. */
export function shortUpTo(longestInFull: number, ends = LINE_WIDTH.ends): Printer {
  return (n) => withLength(abridge(n, { longestInFull, ends }));
}

/** For slow work on long numbers that come up more than once. */
export function remembering<N, T>(compute: (n: N) => T): (n: N) => T {
  const known = new Map<N, T>();
  return (n) => {
    const result = known.get(n) ?? compute(n);
    known.set(n, result);
    return result;
  };
}

export const short = shortUpTo(LINE_WIDTH.longestInFull);

/** For pasting: every digit, and an ASCII minus. */
export const inFull: Printer = String;

export function superscript(text: number | bigint | string): string {
  return String(text).replace(/./g, (character) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵐ'.charAt('0123456789−m'.indexOf(character)));
}

/** √, ∛, ∜, ⁵√ and so on. */
export function radical(degree: number | bigint): string {
  return degree <= 4 ? '√∛∜'.charAt(Number(degree) - 2) : `${superscript(degree)}√`;
}

export function subscript(text: number | string): string {
  return String(text).replace(/./g, (character) => '₀₁₂₃₄₅₆₇₈₉₊ᵢ'.charAt('0123456789+i'.indexOf(character)));
}

export function count(n: number, noun: string): string {
  return `${n} ${noun}${n === 1 ? '' : 's'}`;
}

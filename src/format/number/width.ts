// A width is the room for a number's digits. A longer number is abridged to its two ends.

import { frontOf, lastDigits, type Quantity } from './quantity';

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

export function abridge(quantity: Quantity, { longestInFull, ends }: Width): Abridged {
  const { isNegative, head, length } = frontOf(quantity, longestInFull);
  const isCut = length > longestInFull;
  const digits = isCut ? `${head.slice(0, ends)}…${lastDigits(quantity, ends, isNegative)}` : head;
  return { text: (isNegative ? '−' : '') + digits, length, isCut };
}

export function withLength({ text, length, isCut }: Abridged): string {
  return isCut ? `${text} (${length} digits)` : text;
}

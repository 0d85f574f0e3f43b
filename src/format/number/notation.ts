import { inFull, short, shortUpTo, superscript, type Printer } from './width';

/** How numbers and powers are written. */
export interface Notation {
  readonly number: Printer;
  readonly exponent: Printer;
  readonly minus: string;
  readonly times: string;
  /** Whether roots and remainders are written as in mathematics, and not as in code. */
  readonly hasSymbols: boolean;
}

/** Superscripts stop being legible at about this size. */
export const LONG_EXPONENT = 10n ** 12n;

export const READABLE: Notation = {
  number: short,
  exponent: (e) => (e < LONG_EXPONENT ? superscript(e) : `^${short(e)}`),
  minus: '−',
  times: '×',
  hasSymbols: true,
};

/** Where there is room for numbers of this many digits. */
export function readableUpTo(digits: number, ends?: number): Notation {
  return { ...READABLE, number: shortUpTo(digits, ends) };
}

export const PASTEABLE: Notation = {
  number: inFull,
  exponent: (e) => `^${e}`,
  minus: '-',
  times: '*',
  hasSymbols: false,
};

export function powerText(base: bigint, exponent: number | bigint, notation: Notation): string {
  const text = notation.number(base);
  return (/^\d+$/.test(text) ? text : `(${text})`) + notation.exponent(BigInt(exponent));
}

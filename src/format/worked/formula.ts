// Mathematics and the sentences around it, as data. `inline.ts` and `tex.ts` print them.

import { LONG_EXPONENT } from '../number/notation';
import type { Quantity } from '../number/quantity';

/** A string holds letters and signs. A list is a compound formula, and gets brackets where an operand needs them. */
export type Formula = string | Term;
export type Term = Quantity | Iterate | Power | Quotient | Root | Formula[];

/** x₂, or xᵢ₊₁ */
export interface Iterate {
  readonly index: string;
}

export interface Power {
  readonly raised: Formula;
  readonly to: Formula;
}

/** ⌊dividend / divisor⌋ or ⌈dividend / divisor⌉ */
export interface Quotient {
  readonly rounding: 'down' | 'up';
  readonly dividend: Formula;
  readonly divisor: Formula;
}

/** ⌊ᵐ√y⌋ for this m */
export interface Root {
  readonly floorRoot: bigint;
}

/** Here a string is words. */
export type Prose = readonly (string | Term)[];

/** math`${x} + 1` */
export function math(signs: TemplateStringsArray, ...parts: Formula[]): Formula[] {
  return signs.flatMap((sign, i) => [sign, parts[i] ?? '']).filter((part) => part !== '');
}

/** say`Check ${x}.` A string among the parts is more words. */
export const say: (words: TemplateStringsArray, ...parts: (string | Term)[]) => Prose = math;

export function iterate(index: number | string): Iterate {
  return { index: String(index) };
}

export function power(base: Formula, exponent: Formula): Power {
  return { raised: base, to: exponent };
}

export function floorOf(dividend: Formula, divisor: Formula): Quotient {
  return { rounding: 'down', dividend, divisor };
}

export function ceilingOf(dividend: Formula, divisor: Formula): Quotient {
  return { rounding: 'up', dividend, divisor };
}

/** A formula holds the digits of a short number, and only the name of a long one. */
export function isShort(value: Quantity | undefined): value is bigint {
  return typeof value === 'bigint' && value < LONG_EXPONENT && value > -LONG_EXPONENT;
}

export function digitsOr<Name extends Formula>(value: Quantity | undefined, name: Name): bigint | Name {
  return isShort(value) ? value : name;
}

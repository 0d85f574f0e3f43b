// Mathematics and the sentences around it, as data. The files of `print/` print them.

import { LONG_EXPONENT } from '../number/notation';
import type { Quantity } from '../number/quantity';

/** A string holds letters and signs. Each printer has one case for each `kind`. */
export type Formula = string | Term;
export type Term = Quantity | Sequence | Indexed | Raised | Quotient | Root;

/** A compound formula. It gets brackets where an operand needs them. */
export interface Sequence {
  readonly kind: 'sequence';
  readonly parts: readonly Formula[];
}

/** x₂, or xᵢ₊₁ */
interface Indexed {
  readonly kind: 'indexed';
  readonly letter: string;
  readonly index: string;
}

interface Raised {
  readonly kind: 'raised';
  readonly base: Formula;
  readonly exponent: Formula;
}

/** ⌊dividend / divisor⌋ or ⌈dividend / divisor⌉ */
interface Quotient {
  readonly kind: 'floor' | 'ceiling';
  readonly dividend: Formula;
  readonly divisor: Formula;
}

/** ⌊ᵐ√radicand⌋ */
interface Root {
  readonly kind: 'root';
  readonly radicand: Formula;
  readonly m: bigint;
}

/** Here a string is words. */
export type Prose = readonly (string | Term)[];

/** What the panel writes out for its selected row. */
export interface Board<Text = Prose> {
  readonly title: Text;
  readonly lines: readonly Text[];
  readonly decision: Text;
}

/** say`Check ${x}.` A string among the parts is more words. */
export function say(words: TemplateStringsArray, ...parts: Formula[]): Prose {
  return words.flatMap((each, i) => [each, parts[i] ?? '']).filter((part) => part !== '');
}

/** math`${x} + 1` */
export function math(signs: TemplateStringsArray, ...parts: Formula[]): Sequence {
  return { kind: 'sequence', parts: say(signs, ...parts) };
}

export const indexed = (letter: string, index: number | string): Term => ({
  kind: 'indexed',
  letter,
  index: String(index),
});
export const iterate = (index: number | string): Term => indexed('x', index);
export const rootOf = (radicand: Formula, m: bigint): Term => ({ kind: 'root', radicand, m });
export const power = (base: Formula, exponent: Formula): Term => ({ kind: 'raised', base, exponent });
export const floorOf = (dividend: Formula, divisor: Formula): Term => ({ kind: 'floor', dividend, divisor });
export const ceilingOf = (dividend: Formula, divisor: Formula): Term => ({ kind: 'ceiling', dividend, divisor });

export function asOperand(formula: Formula): Formula {
  return typeof formula === 'object' && formula.kind === 'sequence' ? math`(${formula})` : formula;
}

/** A formula holds the digits of a short number, and only the name of a long one. */
export function isShort(value: Quantity | undefined): value is bigint {
  return typeof value === 'bigint' && value < LONG_EXPONENT && value > -LONG_EXPONENT;
}

export function digitsOr<Name extends Formula>(value: Quantity | undefined, name: Name): bigint | Name {
  return isShort(value) ? value : name;
}

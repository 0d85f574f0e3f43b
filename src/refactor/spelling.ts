// A short form as source text, where the language computes every step of it exactly.

import { formValue, type Form } from '../core';
import { abs, bitLength } from '../core/bits';

export interface Arithmetic {
  readonly suffix: string;
  /** Whether the language's integers hold this value exactly. Without it, the caller checks the result. */
  readonly holds?: (value: bigint) => boolean;
  /** The default is `**`. */
  readonly power?: (base: string, exponent: number) => string | undefined;
  readonly floorDivision?: string;
  /** An exact floor square root that needs no import. */
  readonly squareRoot?: string;
}

/** Firefox and Safari hold no longer BigInt. Ruby's `**` gives Infinity only from 32 times this size. */
const MAX_BITS = 2 ** 20;
/** A longer number helps no reader, and Python refuses decimal literals of over 4300 digits. */
const MAX_TERM = 10n ** 1000n;

export const INTEGERS: Arithmetic = { suffix: '', holds: (value) => bitLength(value) <= MAX_BITS };
/** 2⁵³ is not a safe integer, but it is exact, as in `2 ** 53 - 1`. */
export const DOUBLES: Arithmetic = { suffix: '', holds: (value) => abs(value) <= 2n ** 53n };

export function spell(form: Form, arithmetic: Arithmetic): string | undefined {
  const { suffix, holds, floorDivision, squareRoot } = arithmetic;
  if (holds?.(formValue(form)) === false) return undefined;
  if (typeof form === 'bigint') return abs(form) < MAX_TERM ? `${form}${suffix}` : undefined;

  const operand = (part: Form, lowestRank: number): string | undefined => {
    const text = spell(part, arithmetic);
    return text && rank(part) < lowestRank ? `(${text})` : text;
  };
  switch (form.op) {
    case 'negate':
      // JavaScript forbids -2 ** 4, and a spreadsheet reads it as 16.
      return joined('-(', spell(form.operand, arithmetic), ')');
    case '^': {
      const { power = (base, exponent) => `${base} ** ${exponent}${suffix}` } = arithmetic;
      const base = form.base < 0n ? joined('(', spell(form.base, arithmetic), ')') : spell(form.base, arithmetic);
      return base && power(base, form.exponent);
    }
    case 'root':
      return form.degree === 2 ? joined(squareRoot, '(', spell(form.radicand, arithmetic), ')') : undefined;
    default: {
      const operator = form.op === '//' ? floorDivision : form.op;
      return joined(operand(form.left, rank(form)), ' ', operator, ' ', operand(form.right, rank(form) + 1));
    }
  }
}

/** How tightly a form binds. All the languages agree on it. */
function rank(form: Form): number {
  if (typeof form === 'bigint' || !('left' in form)) return 3;
  return form.op === '+' || form.op === '-' ? 1 : 2;
}

function joined(...pieces: (string | undefined)[]): string | undefined {
  return pieces.includes(undefined) ? undefined : pieces.join('');
}

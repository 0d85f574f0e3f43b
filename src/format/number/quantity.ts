// The numbers of a worked step. A trace never builds its long powers, and to show their ends need not build them either.

import { abs, log2, shiftRight } from '../../core/bits';
import { powerModulo } from '../../core/modular';
import { power, truncatedPower } from '../../core/power';
import { leadingDigitsWithin, type Bounds } from './digits';
import { abridge, remembering, withEnds, type Abridged, type Width } from './width';

/** factor · base^exponent + addend */
export interface Unbuilt {
  readonly base: bigint;
  readonly exponent: number;
  readonly factor: bigint;
  readonly addend: bigint;
}

export type Quantity = bigint | Unbuilt;

/** In bits. A shorter power is built at once. A longer one than the second is above any y, and too long to copy. */
const [SHORT_POWER, LONGEST_POWER] = [2048, 2 ** 23];
/** In bits. Enough for the leading digits that any width shows. */
const PRECISION = 384;

/** factor · base^exponent + addend, for a positive base. Undefined where that is too large to write out. */
export function raise(base: bigint, exponent: bigint, factor = 1n, addend = 0n): Quantity | undefined {
  if (base === 1n) return factor + addend;
  const unbuilt = { base, exponent: Number(exponent), factor, addend };
  const bits = unbuilt.exponent * log2(base);
  if (bits > LONGEST_POWER) return undefined;
  return bits <= SHORT_POWER ? built(unbuilt) : unbuilt;
}

export function built(quantity: Quantity): bigint {
  if (typeof quantity === 'bigint') return quantity;
  return quantity.factor * power(quantity.base, quantity.exponent) + quantity.addend;
}

/** Gives the function that shortens quantities to this width. */
export function abridger(width: Width): (quantity: Quantity) => Abridged {
  const modulus = 10n ** BigInt(width.ends);
  // Every step of Algorithm 1 needs the last digits of y.
  const lastDigits = remembering((n: bigint) => n % modulus);
  // A table shortens each cell twice: to measure it, and to print it.
  return remembering((quantity: Quantity) => {
    const front = typeof quantity === 'bigint' ? undefined : frontOf(quantity, width.ends);
    if (typeof quantity === 'bigint' || !front || front.length <= width.longestInFull)
      return abridge(built(quantity), width);
    const { base, exponent, factor, addend } = quantity;
    const residue = factor * powerModulo(lastDigits(base), BigInt(exponent), modulus) + lastDigits(addend);
    const tail = (((front.isNegative ? -residue : residue) % modulus) + modulus) % modulus;
    return withEnds(front.isNegative, front.head, String(tail).padStart(width.ends, '0'), front.length);
  });
}

/** The sign, the first digits and the length, unless only the whole power can tell them. */
function frontOf(quantity: Unbuilt, count: number): { isNegative: boolean; head: string; length: number } | undefined {
  // Near the root, y − xᵐ cancels as many leading bits as x has.
  for (const precision of [PRECISION, PRECISION + Math.ceil(log2(quantity.base))]) {
    const { low, high, shift } = boundsOf(quantity, precision);
    const isNegative = high < 0n;
    const magnitude = isNegative ? { low: -high, high: -low, shift } : { low, high, shift };
    const digits = magnitude.low > 0n ? leadingDigitsWithin(magnitude, count) : undefined;
    if (digits) return { isNegative, ...digits };
  }
  return undefined;
}

function boundsOf({ base, exponent, factor, addend }: Unbuilt, precision: number): Bounds {
  const dropped = Math.max(0, Math.floor(log2(base)) - precision);
  const top = shiftRight(base, dropped);
  const truncated = truncatedPower(top, log2(top), exponent, precision);
  const shift = truncated.shift + dropped * exponent;
  // Cutting the base and cutting the power together lose a relative exponent · 2^(3 − precision) at most.
  const loss = shiftRight(truncated.mantissa * BigInt(exponent), precision - 4) + 1n;
  // The shift of the addend loses less than 1.
  const error = abs(factor) * loss + 1n;
  const estimate = factor * truncated.mantissa + shiftRight(addend, shift);
  return { low: estimate - error, high: estimate + error, shift };
}

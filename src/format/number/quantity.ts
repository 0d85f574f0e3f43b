// A quantity is a number that may not have been built. The first and last digits of a long power can be found without it.

import { abs, log2, shiftRight } from '../../core/bits';
import { powerModulo } from '../../core/modular';
import { power, truncatedPower } from '../../core/power';
import { leadingDigits, leadingDigitsWithin, type Bounds, type Leading } from './digits';

/** factor · base^exponent + addend */
export interface Unbuilt {
  readonly kind: 'unbuilt';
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
  const unbuilt: Unbuilt = { kind: 'unbuilt', base, exponent: Number(exponent), factor, addend };
  const bits = unbuilt.exponent * log2(base);
  if (bits > LONGEST_POWER) return undefined;
  return bits <= SHORT_POWER ? built(unbuilt) : unbuilt;
}

export function built(quantity: Quantity): bigint {
  if (typeof quantity === 'bigint') return quantity;
  return quantity.factor * power(quantity.base, quantity.exponent) + quantity.addend;
}

/** The sign, the first `count` digits and the length. A power is built only if its first bits cannot tell them. */
export function frontOf(quantity: Quantity, count: number): Leading & { isNegative: boolean } {
  if (typeof quantity === 'bigint') return { isNegative: quantity < 0n, ...leadingDigits(abs(quantity), count) };
  // Near the root, y − xᵐ cancels as many leading bits as x has.
  for (const precision of [PRECISION, PRECISION + Math.ceil(log2(quantity.base))]) {
    const { low, high, shift } = boundsOf(quantity, precision);
    const isNegative = high < 0n;
    const magnitude = isNegative ? { low: -high, high: -low, shift } : { low, high, shift };
    const digits = magnitude.low > 0n ? leadingDigitsWithin(magnitude, count) : undefined;
    if (digits) return { isNegative, ...digits };
  }
  return frontOf(built(quantity), count);
}

export function lastDigits(quantity: Quantity, count: number, isNegative: boolean): string {
  const modulus = power(10n, count);
  const residue =
    typeof quantity === 'bigint'
      ? quantity
      : quantity.factor * powerModulo(quantity.base % modulus, BigInt(quantity.exponent), modulus) + quantity.addend;
  const signed = (isNegative ? -residue : residue) % modulus;
  return String((signed + modulus) % modulus).padStart(count, '0');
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

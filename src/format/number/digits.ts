// Decimal digits of numbers too long to print. A million digits take longer to print than to take the root of.

import { abs, bitLength, log2, shiftLeft } from '../../core/bits';
import { power, truncatedPower } from '../../core/power';
import { multiplicity } from '../../core/primes';

const LG_10 = Math.log2(10);
const PRINTABLE = 1n << 1024n;
const PRECISION = 384;

/** ⌊n / 10ᵏ⌋ */
function dropDigits(n: bigint, k: number): bigint {
  return (n >> BigInt(k)) / power(5n, k);
}

/** A number that is known to lie from low · 2^shift to high · 2^shift. */
export interface Bounds {
  readonly low: bigint;
  readonly high: bigint;
  readonly shift: number;
}

export interface Leading {
  readonly head: string;
  /** Of the whole number, in digits. */
  readonly length: number;
}

/** The first `count` ≤ 80 digits of n ≥ 0. The whole of a power of ten is built only if its first bits cannot decide. */
export function leadingDigits(n: bigint, count: number): Leading {
  if (n < PRINTABLE) return leadingOf(n, 0, count);
  const dropped = digitsToDrop(bitLength(n), count);
  return leadingDigitsWithin({ low: n, high: n, shift: 0 }, count) ?? leadingOf(dropDigits(n, dropped), dropped, count);
}

/** The same for a positive number within bounds. Undefined unless the bounds settle the digits. */
export function leadingDigitsWithin({ low, high, shift }: Bounds, count: number): Leading | undefined {
  const dropped = digitsToDrop(bitLength(low) + shift, count);
  if (dropped < 1) return undefined;
  // The power of ten over 2^shift is at least the mantissa, and exceeds it by a relative dropped · 2^(3 − PRECISION) at most.
  const ten = truncatedPower(10n, LG_10, dropped, PRECISION);
  const mantissaAbove = ten.mantissa + ((ten.mantissa * BigInt(dropped)) >> BigInt(PRECISION - 3)) + 1n;
  const atLeast = shiftLeft(low, shift - ten.shift) / mantissaAbove;
  const atMost = shiftLeft(high, shift - ten.shift) / ten.mantissa;
  return atLeast === atMost ? leadingOf(atMost, dropped, count) : undefined;
}

/** It leaves a little more than `count` digits. */
function digitsToDrop(bits: number, count: number): number {
  return Math.floor(bits / LG_10) - count - 2;
}

function leadingOf(top: bigint, dropped: number, count: number): Leading {
  const digits = String(top);
  return { head: digits.slice(0, count), length: digits.length + dropped };
}

export function digitCount(n: bigint): number {
  return leadingDigits(abs(n), 1).length;
}

/** How many leading digits two positive numbers share. Numbers of different lengths share none. */
export function sharedDigits(a: bigint, b: bigint): number {
  if (Math.abs(log2(a) - log2(b)) > 1.5) return 0;
  const length = digitCount(a);
  if (length !== digitCount(b)) return 0;
  if (a === b) return length;
  const differing = digitCount(a - b);
  const [low, high] = (a < b ? [a, b] : [b, a]).map((n) => dropDigits(n, differing)) as [bigint, bigint];
  // What is left differs by a carry at most, which runs through the zeros that end the larger number.
  return low === high ? length - differing : length - differing - multiplicity(high, 10n) - 1;
}

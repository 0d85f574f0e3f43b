/** Below this, `Number()` is finite even after rounding up. */
export const DOUBLE_RANGE = 1n << 1023n;

export const MEDIUM_RANGE = 1n << 16384n;

/** From this length on, V8 takes fresh pages for each result, and a shift or a sum costs 50 times as much. */
export const LARGE_BITS = 2 ** 20;

const halvings = (from: number, to: number): number[] =>
  Array.from({ length: from - to + 1 }, (_, i) => 2 ** (from - i));
const asShifts = (counts: number[]): { bits: number; shift: bigint }[] =>
  counts.map((bits) => ({ bits, shift: BigInt(bits) }));
const MEDIUM_SHIFTS = asShifts(halvings(13, 9));
/** With the odd one out, no shift of a number of up to 2²² bits leaves a large one. */
const ALL_SHIFTS = asShifts([...halvings(30, 22), 3 * LARGE_BITS, ...halvings(21, 9)]);

const doubleBytes = new DataView(new ArrayBuffer(8));

/** A positive integer with its size: lg value = bits − 1 + fraction, to within 2⁻⁵¹, where 0 ≤ fraction ≤ 1. */
export interface Measured {
  readonly value: bigint;
  readonly bits: number;
  readonly fraction: number;
}

/** Finds the size by shifting, since a shift past the end is free and printing is not. */
export function measure(value: bigint): Measured {
  let top = value;
  let dropped = 0;
  if (value >= DOUBLE_RANGE) {
    for (const { bits, shift } of value < MEDIUM_RANGE ? MEDIUM_SHIFTS : ALL_SHIFTS) {
      // Leaves more than 64 bits for the double to be taken from.
      const rest = top >> shift;
      if (rest > 0xffff_ffff_ffff_ffffn) {
        top = rest;
        dropped += bits;
      }
    }
  }
  doubleBytes.setFloat64(0, toNumber(top));
  const high = doubleBytes.getUint32(0);
  const bits = (high >>> 20) - 1022;
  doubleBytes.setUint32(0, (high & 0x000f_ffff) | 0x3ff0_0000);
  const fraction = Math.log2(doubleBytes.getFloat64(0));
  const roundedUp = fraction === 0 && top >> BigInt(bits - 1) === 0n;
  return roundedUp ? { value, bits: dropped + bits - 1, fraction: 1 } : { value, bits: dropped + bits, fraction };
}

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The number of binary digits of |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  return n === 0n ? 0 : measure(abs(n)).bits;
}

/** How many times 2 divides n > 0. */
export function trailingZeros(n: bigint): number {
  const low = lowBits(n);
  return low === 0 ? bitLength(n & -n) - 1 : lowestSetBit(low);
}

/** Its place, in a 32-bit word that is not 0. */
export function lowestSetBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** lg n for a positive n of any size. */
export function log2(n: bigint): number {
  const { bits, fraction } = measure(n);
  return bits - 1 + fraction;
}

// `Number()` and `BigInt()` are calls that take V8 as long as a short multiplication. It compiles these in line.

const word = new BigUint64Array([1n]);
const halves = new Uint32Array(word.buffer);
const LOW_HALF = halves.indexOf(1);

/** n modulo 2³². */
export function lowBits(n: bigint): number {
  word[0] = n;
  return halves[LOW_HALF] ?? 0;
}

/** `Number(n)`, for n ≥ 0. */
export function toNumber(n: bigint): number {
  if (n > 0xffff_ffff_ffff_ffffn) return Number(n);
  word[0] = n;
  return (halves[1 - LOW_HALF] ?? 0) * 2 ** 32 + (halves[LOW_HALF] ?? 0);
}

/** `BigInt(n)`, for a whole n of at most 62 bits. */
export function toBigInt(n: number): bigint {
  return BigInt.asIntN(64, (BigInt(Math.floor(n / 2 ** 32) | 0) << 32n) + BigInt(n >>> 0));
}

/** ⌊n · 2^count⌋, for |count| < 2³¹. */
export function shiftLeft(n: bigint, count: number): bigint {
  return n << BigInt(count | 0);
}

/** ⌊n / 2^count⌋, for |count| < 2³¹. */
export function shiftRight(n: bigint, count: number): bigint {
  return n >> BigInt(count | 0);
}

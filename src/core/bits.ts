/** Below this, `Number()` is finite even after rounding up. */
export const DOUBLE_RANGE = 1n << 1023n;

const MEDIUM_RANGE = 1n << 16384n;
const halvings = (from: number): { bits: number; shift: bigint }[] =>
  Array.from({ length: from - 8 }, (_, i) => ({ bits: 2 ** (from - i), shift: 1n << BigInt(from - i) }));
const MEDIUM_HALVINGS = halvings(13);
const ALL_HALVINGS = halvings(30);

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
    for (const { bits, shift } of value < MEDIUM_RANGE ? MEDIUM_HALVINGS : ALL_HALVINGS) {
      // Leaves more than 64 bits for the double to be taken from.
      const rest = top >> shift;
      if (rest > 0xffff_ffff_ffff_ffffn) {
        top = rest;
        dropped += bits;
      }
    }
  }
  doubleBytes.setFloat64(0, Number(top));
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

/** lg n for a positive n of any size. */
export function log2(n: bigint): number {
  const { bits, fraction } = measure(n);
  return bits - 1 + fraction;
}

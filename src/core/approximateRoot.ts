// The real root Y = y^(1/m), to any precision, at a cost that follows the size of the root and not of y.

import type { Measured } from './bits';
import { truncatedPower } from './power';

/** How many bits of `leadOfRoot` are trusted. */
export const SEED_BITS = 48;

/** The r with 2^(r − 1) ≤ Y < 2^r. */
export function bitsOfRoot(y: Measured, m: number): number {
  return Math.floor((y.bits - 1) / m) + 1;
}

/**
 * Y / 2^(r − 1), between 1 and 2, to a relative 2^−SEED_BITS.
 *
 * The exponent is at most 1, and five roundings (y's lead, the logarithm, the sum, the quotient, the power) add up to
 * less than 2⁻⁵⁰. That leaves room for a `Math.log2` and a `**` that are five units in the last place off. Engines
 * keep both within one.
 */
export function leadOfRoot(y: Measured, m: number): number {
  return 2 ** ((((y.bits - 1) % m) + Math.log2(y.lead)) / m);
}

/**
 * The first `precision` bits of Y: an integer less than 2 away from Y · 2^(precision − r). Needs 2 ≤ m ≤ 2³⁰.
 *
 * One Newton step turns h such bits into p = 2h − lg m − 5. Its errors, in units of the last new bit:
 *
 * - Newton's own. x is off by a relative ε < 2^(2 − h), and the step leaves m·ε²/2 · 2^p ≤ 0.26.
 * - xᵐ⁻¹ is cut to p + 5 bits. It loses a relative m · 2^(−3 − p), and the step divides that by m: 0.13.
 * - The correction is about 2^(p − h + 1) at most. Cutting y, the residual and the slope to 8 more bits adds 0.1.
 * - The division drops less than 1.
 */
export function approximateRoot(y: Measured, m: number, precision: number): bigint {
  const lead = leadOfRoot(y, m);
  const lgLead = Math.log2(lead);
  const rootBits = bitsOfRoot(y, m);
  const spareBits = 32 - Math.clz32(m - 1) + 5;
  const degree = BigInt(m);

  const firstBits = (p: number): bigint => {
    if (p <= SEED_BITS) return BigInt(Math.floor(lead * 2 ** (p - 1)));
    const h = Math.ceil((p + spareBits) / 2);
    const x = firstBits(h);
    const lgX = h - 1 + lgLead;
    const { mantissa, shift } = truncatedPower(x, lgX, m - 1, p + 5);
    const residual = (y.value >> BigInt(m * (rootBits - h) + shift)) - mantissa * x;
    const cut = Math.max(0, Math.floor((m - 1) * lgX) - shift - (p - h) - 8);
    const slope = degree * (mantissa >> BigInt(cut));
    return (x << BigInt(p - h)) + (residual << BigInt(p - h - cut)) / slope;
  };
  return firstBits(precision);
}

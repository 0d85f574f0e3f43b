// The real root Y = y^(1/m), to any precision, at a cost that follows the size of the root and not of y.

import type { Measured } from './bits';
import { truncatedPower } from './power';
import { approximateQuotient } from './quotient';

/** The seed's exponent is at most 1 and off by less than 2⁻⁵⁰, so a double gives at least this many bits. */
export const SEED_BITS = 48;

/** The r with 2^(r − 1) ≤ Y < 2^r. */
export function bitsOfRoot(y: Measured, m: number): number {
  return Math.floor((y.bits - 1) / m) + 1;
}

/**
 * The first `precision` bits of Y: an integer less than 2 away from Y · 2^(precision − r). Needs 2 ≤ m ≤ 2³⁰.
 *
 * One Newton step turns h such bits into p = 2h − lg m − 5. Its errors, in units of the last new bit:
 *
 * - Newton's own. x is off by a relative ε < 2^(2 − h), and the step leaves m·ε²/2 · 2^p ≤ 0.26.
 * - xᵐ⁻¹ is cut to p + 5 bits. It loses a relative m · 2^(−3 − p), and the step divides that by m: 0.13.
 * - The correction is about 2^(p − h + 1) at most. Cutting y, the residual and the slope to 7 more bits adds 0.1.
 * - The quotient is within 1.01.
 */
export function approximateRoot(y: Measured, m: number, precision: number): bigint {
  const lgLead = (((y.bits - 1) % m) + y.fraction) / m;
  const rootBits = bitsOfRoot(y, m);
  const lgM = 32 - Math.clz32(m - 1);
  const degree = BigInt(m);

  const firstBits = (p: number): bigint => {
    if (p <= SEED_BITS) return BigInt(Math.floor(Math.exp(lgLead * Math.LN2) * 2 ** (p - 1)));
    const h = Math.ceil((p + lgM + 5) / 2);
    const x = firstBits(h);
    const lgX = h - 1 + lgLead;
    const { mantissa, shift } = truncatedPower(x, lgX, m - 1, p + 5);
    const residual = (y.value >> BigInt(m * (rootBits - h) + shift)) - mantissa * x;
    const slopeBits = p - h + 8 + lgM;
    const cut = Math.floor((m - 1) * lgX + Math.log2(m) + 0.5) - shift - slopeBits;
    const slope = (degree * mantissa) >> BigInt(cut);
    return (x << BigInt(p - h)) + approximateQuotient(residual << BigInt(p - h - cut), slope, slopeBits);
  };
  return firstBits(precision);
}

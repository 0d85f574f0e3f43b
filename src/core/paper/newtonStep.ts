import { log2, shiftRight } from '../bits';
import { compare, comparePower, power, truncatedPower, type Sign } from '../power';

const GUARD_BITS = 32;

/**
 * The step of both algorithms, for x, y ≥ 1. They write it differently, but
 * x + ⌊(y − xᵐ) / (m·xᵐ⁻¹)⌋ = ⌊((m − 1)·x + y / xᵐ⁻¹) / m⌋, and the inner fraction cannot change that floor.
 */
export function newtonStep(x: bigint, y: bigint, m: bigint): { comparison: Sign; next: bigint } {
  const quotient = divideByPower(y, x, Number(m - 1n));
  return {
    // x is above y / xᵐ⁻¹ exactly when xᵐ is above y.
    comparison: x === quotient ? comparePower(x, Number(m), y) : compare(x, quotient),
    next: ((m - 1n) * x + quotient) / m,
  };
}

/** ⌊y / xᵉ⌋, exactly. The power is built only to the length of the quotient, unless that is very nearly whole. */
export function divideByPower(y: bigint, x: bigint, e: number): bigint {
  if (x === 1n) return y;
  const lgX = log2(x);
  // Its error is far below the whole bit of margin that each use allows.
  const lgQuotient = log2(y) - e * lgX;
  if (lgQuotient < -1) return 0n;
  const precision = Math.ceil(lgQuotient + Math.log2(e + 1)) + GUARD_BITS + 3;
  if (e * lgX > 2 * precision) {
    const { mantissa, shift } = truncatedPower(x, lgX, e, precision);
    // The cut power raises y / xᵉ · 2^GUARD_BITS by less than 1, and the floor lowers it by less than 1.
    const scaled = shiftRight(y, shift - GUARD_BITS) / mantissa;
    if (BigInt.asUintN(GUARD_BITS, scaled) !== 0n) return shiftRight(scaled, GUARD_BITS);
  }
  return y / power(x, e);
}

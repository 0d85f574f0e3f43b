// Division to within a unit or so, by multiplications alone. The engine's division is exact, and on long numbers
// pays for that with half as much time again.

/** Up to this many bits of divisor the engine's division is the faster. */
export const SHORT_DIVISOR_BITS = 50_000;

/**
 * n / d to within 1.01, where d has `bits` bits, give or take one, and |n / d| < 2^bits (Karp and Markstein).
 * A reciprocal of half the length gives the top half of the quotient, and then the rest from what that leaves over.
 */
export function approximateQuotient(n: bigint, d: bigint, bits: number): bigint {
  if (bits <= SHORT_DIVISOR_BITS) return n / d;
  const half = (bits >> 1) + 16;
  const inverse = reciprocal(d >> BigInt(bits - half), half);
  // a / (d · 2^shift) to a relative 2^(6 − half), less the fraction that is dropped.
  const divide = (a: bigint, shift: number): bigint =>
    ((a >> BigInt(bits + shift - 12)) * inverse) >> BigInt(half + 12);
  // This leaves a quotient below 2^(bits − half + 7), which the second round gets to within 2⁻¹⁸.
  const high = divide(n, bits - half);
  const rest = n - ((high * d) << BigInt(bits - half));
  return (high << BigInt(bits - half)) + divide(rest, 0);
}

/** 2^(2·bits) / d to a relative 2^(3 − bits). Newton's step v + v·(1 − d·v) squares the relative error of v. */
function reciprocal(d: bigint, bits: number): bigint {
  if (bits <= SHORT_DIVISOR_BITS) return (1n << BigInt(2 * bits)) / d;
  const half = (bits >> 1) + 16;
  const v = reciprocal(d >> BigInt(bits - half), half);
  const error = ((1n << BigInt(bits + half)) - d * v) >> BigInt(half - 4);
  return (v << BigInt(bits - half)) + ((v * error) >> BigInt(half + 4));
}

/** baseᵉ mod n, for 0 ≤ base and 0 ≤ e. Four bits of the exponent at a time cost four squares and one product. */
export function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n % modulus;
  const powers = [result];
  for (let last = result; powers.length < 16 && powers.length <= exponent;)
    powers.push((last = (last * base) % modulus));
  for (const digit of exponent.toString(16)) {
    for (let bit = 0; bit < 4; bit++) result = (result * result) % modulus;
    result = (result * (powers[parseInt(digit, 16)] ?? 1n)) % modulus;
  }
  return result;
}

/** For a, b ≥ 0. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

// The same on doubles, which allocate nothing.

/** Faster than `%` on a double. For n < 2⁵³, a quotient that is not whole never rounds to one that is. */
export function divides(divisor: number, n: number): boolean {
  return Number.isInteger(n / divisor);
}

/** n mod modulus, for 0 ≤ n < 2⁵³. Exact and fast for the same reason as `divides`. */
export function smallModulo(n: number, modulus: number): number {
  return n - Math.floor(n / modulus) * modulus;
}

/** a·b mod modulus, all below 2³². With b in halves, no product passes 2⁴⁹. */
export function smallProductModulo(a: number, b: number, modulus: number): number {
  return smallModulo(smallModulo(a * (b >>> 16), modulus) * 0x1_0000 + a * (b & 0xffff), modulus);
}

/** baseᵉ mod modulus, all below 2³², for a modulus above 1. */
export function smallPowerModulo(base: number, exponent: number, modulus: number): number {
  let result = 1;
  for (; exponent > 0; exponent >>>= 1, base = smallProductModulo(base, base, modulus)) {
    if (exponent & 1) result = smallProductModulo(result, base, modulus);
  }
  return result;
}

export function smallGcd(a: number, b: number): number {
  return b === 0 ? a : smallGcd(b, smallModulo(a, b));
}

// What the small prime factors of y = xᵉ prove about e.

import { toNumber, trailingZeros, type Measured } from './bits';
import { divides, smallGcd } from './modular';
import { primesThrough, TABLE_LIMIT } from './primes';

export interface ExponentClues {
  /** e divides this. It is 0 where nothing is known. */
  readonly multipleOfExponent: number;
  /** No prime factor of y is smaller than this, so e ≤ lg y / lg leastFactor. */
  readonly leastFactor: number;
}

interface PrimeGroup {
  /** Each with its largest power that a double holds. */
  readonly primes: { readonly prime: number; readonly modulus: bigint }[];
  product: bigint;
}

let groups: readonly PrimeGroup[] | undefined;

/** Odd primes in groups whose product a double holds, so that one pass over y serves a whole group. */
function groupPrimes(): PrimeGroup[] {
  const result: PrimeGroup[] = [];
  for (const prime of primesThrough(TABLE_LIMIT).slice(1)) {
    const last = result.at(-1);
    let modulus = BigInt(prime);
    while (modulus * BigInt(prime) <= Number.MAX_SAFE_INTEGER) modulus *= BigInt(prime);
    if (last && last.product * BigInt(prime) <= Number.MAX_SAFE_INTEGER) {
      last.primes.push({ prime, modulus });
      last.product *= BigInt(prime);
    } else {
      result.push({ primes: [{ prime, modulus }], product: BigInt(prime) });
    }
  }
  return result;
}

/** Every multiplicity in xᵉ is a multiple of e. Most numbers have a factor that occurs once, and end here. */
export function exponentClues({ value, bits }: Measured): ExponentClues {
  let multipleOfExponent = trailingZeros(value);
  let leastFactor = multipleOfExponent > 0 ? 2 : Infinity;
  let nextUntried = 3;
  for (const { primes, product } of (groups ??= groupPrimes())) {
    // A longer y has more exponents to rule out, and so repays more divisions.
    if (multipleOfExponent === 1 || nextUntried > bits / 8) break;
    const residue = toNumber(value % product);
    for (const { prime, modulus } of primes) {
      nextUntried = prime + 2;
      if (!divides(prime, residue)) continue;
      leastFactor = Math.min(leastFactor, prime);
      multipleOfExponent = smallGcd(multipleOfExponent, smallMultiplicity(toNumber(value % modulus), prime));
      if (multipleOfExponent === 1) break;
    }
  }
  return { multipleOfExponent, leastFactor: Math.min(leastFactor, nextUntried) };
}

/** The multiplicity of a prime, from the residue modulo a power of it. A residue of 0 gives 0, which says nothing. */
function smallMultiplicity(residue: number, prime: number): number {
  let count = 0;
  for (let rest = residue; rest > 0 && divides(prime, rest); rest /= prime) count++;
  return count;
}

// What the small prime factors of y = xᵉ prove about e.

import { bitLength, type Measured } from './bits';
import { primesUpTo } from './primes';

export interface ExponentClues {
  /** e divides this. It is 0 where nothing is known. */
  readonly multipleOfExponent: number;
  /** No prime factor of y is smaller than this, so e ≤ lg y / lg leastFactor. */
  readonly leastFactor: number;
}

interface PrimeGroup {
  readonly primes: readonly number[];
  readonly product: bigint;
}

/** Odd primes in groups whose product a double holds, so that one pass over y serves a whole group. */
const GROUPS = primesUpTo(1000)
  .slice(1)
  .reduce<PrimeGroup[]>((groups, prime) => {
    const { primes, product } = groups.at(-1) ?? { primes: [], product: 1n };
    const larger = product * BigInt(prime);
    return larger < 2n ** 53n
      ? [...groups.slice(0, -1), { primes: [...primes, prime], product: larger }]
      : [...groups, { primes: [prime], product: BigInt(prime) }];
  }, []);

/** Every multiplicity in xᵉ is a multiple of e. Most numbers have a factor that occurs once, and end here. */
export function exponentClues({ value, bits }: Measured): ExponentClues {
  let multipleOfExponent = trailingZeros(value);
  let leastFactor = multipleOfExponent > 0 ? 2 : Infinity;
  let nextUntried = 3;
  for (const { primes, product } of GROUPS) {
    // A longer y has more exponents to rule out, and so repays more divisions.
    if (multipleOfExponent === 1 || nextUntried > bits / 8) break;
    const residue = Number(value % product);
    for (const prime of primes) {
      nextUntried = prime + 2;
      if (!divides(prime, residue)) continue;
      leastFactor = Math.min(leastFactor, prime);
      multipleOfExponent = gcd(multipleOfExponent, smallMultiplicity(value, prime));
      if (multipleOfExponent === 1) break;
    }
  }
  return { multipleOfExponent, leastFactor: Math.min(leastFactor, nextUntried) };
}

function trailingZeros(n: bigint): number {
  const low = Number(BigInt.asIntN(32, n));
  return low === 0 ? bitLength(n & -n) - 1 : 31 - Math.clz32(low & -low);
}

/** The multiplicity of a prime in n, or 0, which says nothing, where one pass over n cannot count it. */
function smallMultiplicity(n: bigint, prime: number): number {
  let modulus = prime;
  while (modulus * prime <= Number.MAX_SAFE_INTEGER) modulus *= prime;
  let count = 0;
  for (let rest = Number(n % BigInt(modulus)); rest > 0 && divides(prime, rest); rest /= prime) count++;
  return count;
}

/** Faster than `%` on a double. For n < 2⁵³, a quotient that is not whole never rounds to one that is. */
function divides(prime: number, n: number): boolean {
  return Number.isInteger(n / prime);
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

// A power, or beside one: 2²⁵⁵ − 19, 34⁷ − 3.

import { log2 } from '../bits';
import { perfectPower } from '../perfectPower';
import { lowBitsOfExcess } from '../power';
import { primesThrough } from '../primes';
import { floorRoot } from '../root';
import { raised } from './form';
import { lgTolerance, type Guess, type Target } from './guess';
import { ROUND_BASES } from './roundNumbers';

/** Bases up to this are tried one by one, at any size. */
const MAX_SMALL_BASE = 1000;
/** A larger base takes a root for each exponent, which only a target this short can afford. */
const MAX_ROOTED_BITS = 4096;
const LARGE_BASE_OFFSET_BITS = 16;

export function baseLength(base: bigint): number {
  return ROUND_BASES.includes(Number(base)) ? 0 : 1 + log2(base);
}

export function roundPowers(target: Target): Guess[] {
  const tolerance = lgTolerance(target, Math.max(target.budget, target.lg / 4));
  return ROUND_BASES.flatMap((base) => {
    const exponent = exponentNear(target.lg, Math.log2(base), tolerance);
    return exponent ? [{ head: raised(base, exponent), length: 0 }] : [];
  });
}

/** Of each small base, since taking them anew would be most of the search. */
let logarithms: Float64Array | undefined;

export function powersOfSmallBases(target: Target): Guess[] {
  const tolerance = lgTolerance(target, target.budget);
  const maxBase = Math.min(MAX_SMALL_BASE, 2 ** target.budget);
  const guesses = [];
  logarithms ??= Float64Array.from({ length: MAX_SMALL_BASE + 1 }, (_, base) => Math.log2(base));
  for (let base = 3; base <= maxBase; base++) {
    const exponent = exponentNear(target.lg, logarithms[base] ?? NaN, tolerance);
    if (exponent && !ROUND_BASES.includes(base) && !perfectPower(BigInt(base))) {
      guesses.push({ head: raised(base, exponent), length: baseLength(BigInt(base)) });
    }
  }
  return guesses;
}

function exponentNear(lg: number, lgBase: number, tolerance: number): number | undefined {
  const exponent = Math.round(lg / lgBase);
  return exponent >= 2 && Math.abs(exponent * lgBase - lg) <= tolerance ? exponent : undefined;
}

export function powersOfLargeBases({ value, bits, lg }: Target): Guess[] {
  if (bits > MAX_ROOTED_BITS) return [];
  // Less than half the gap between two squares, so only one power is in reach.
  const reach = 2 ** Math.min(bits >> 2, LARGE_BASE_OFFSET_BITS);
  const highest = value + BigInt(reach);
  const maxExponent = lg / Math.log2(MAX_SMALL_BASE);
  const guesses = [];
  for (const prime of primesThrough(maxExponent)) {
    if (prime > maxExponent) break;
    const root = floorRoot(highest, prime);
    if (Math.abs(lowBitsOfExcess(root, prime, value)) > reach) continue;
    const { base, exponent } = perfectPower(root) ?? { base: root, exponent: 1 };
    if (base > MAX_SMALL_BASE) guesses.push({ head: raised(base, exponent * prime), length: baseLength(base), reach });
  }
  return guesses;
}

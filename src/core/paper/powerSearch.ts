import { abs, bitLength } from '../bits';
import { primesUpTo } from '../primes';
import { floorRoot } from '../root';
import { DEFAULT_BUDGET, runWithin, type Run } from './budget';

export interface Attempt {
  readonly exponent: number;
  /** The floor root of |y|, or of the last exact root where there was one. */
  readonly root: bigint;
  readonly isExact: boolean;
}

/** The paper's perfect-power test, with no filters: a floor root for each prime exponent up to lg y. */
export function tracePowerSearch(y: bigint): Run<Attempt> {
  return runWithin(DEFAULT_BUDGET, attempts(y), ({ root }) => bitLength(root));
}

function* attempts(y: bigint): Generator<Attempt, void> {
  let base = abs(y);
  for (const exponent of primesUpTo(bitLength(y))) {
    if (exponent === 2 && y < 0n) continue;
    for (let isExact = true; isExact;) {
      if (exponent >= bitLength(base)) return;
      const root = floorRoot(base, exponent);
      // The floor root steps up exactly at the powers, and asking it twice is cheaper than building one.
      isExact = floorRoot(base - 1n, exponent) < root;
      yield { exponent, root, isExact };
      if (isExact) base = root;
    }
  }
}

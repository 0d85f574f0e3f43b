import { abs, bitLength, measure } from '../bits';
import { locateRoot } from '../locateRoot';
import { comparePower } from '../power';
import { primesUpTo } from '../primes';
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
  if (y === 0n) return;
  let base = measure(abs(y));
  for (const exponent of primesUpTo(base.bits)) {
    if (exponent === 2 && y < 0n) continue;
    for (let isExact = true; isExact;) {
      if (exponent >= base.bits) return;
      const { root, isClose } = locateRoot(base, exponent);
      const comparison = isClose ? comparePower(root, exponent, base.value) : -1;
      isExact = comparison === 0;
      yield { exponent, root: comparison > 0 ? root - 1n : root, isExact };
      if (isExact) base = measure(root);
    }
  }
}

/** The number whose root each attempt took. */
export function radicandsOf(y: bigint, attempts: readonly Attempt[]): bigint[] {
  let radicand = abs(y);
  return attempts.map(({ root, isExact }) => {
    const taken = radicand;
    if (isExact) radicand = root;
    return taken;
  });
}

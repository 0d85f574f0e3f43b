import { bitLength } from '../bits';
import { comparePower } from '../power';
import { checkCandidates } from './check';
import type { Steps } from './step';

/** The paper's baseline: halve the interval from 2 to y until one candidate is left. */
export function* binarySearch(y: bigint, m: bigint): Steps {
  let [low, high] = bitLength(y) <= m ? [1n, 1n] : [2n, y];
  while (low < high) {
    const x = (low + high + 1n) >> 1n;
    const comparison = comparePower(x, Number(m), y);
    yield { x, comparison, interval: [low, high], checks: [] };
    if (comparison > 0) high = x - 1n;
    else low = x;
  }
  const comparison = comparePower(low, Number(m), y);
  yield { x: low, comparison, interval: [low, high], checks: checkCandidates([low], y, m) };
}

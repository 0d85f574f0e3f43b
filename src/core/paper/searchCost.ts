// What the perfect-power test costs with each method: the steps that it takes over all the roots of the search.

import type { Run } from './budget';
import { radicandsOf, type Attempt } from './powerSearch';
import { startExponent } from './start';
import { countHalvings, countSteps, type Rooted } from './stepCount';
import { METHODS, type Method } from './trace';

export interface MethodCost {
  readonly method: Method;
  /** For each root, as far as the budget reached. */
  readonly steps: readonly number[];
  /** Where `isCut`, the whole test takes more steps than this. */
  readonly total: number;
  readonly isCut: boolean;
}

/** Each method may be counted for this long. */
export const COST_MILLISECONDS = 1000;

export function searchCost(y: bigint, search: Run<Attempt>, milliseconds = COST_MILLISECONDS): MethodCost[] {
  const radicands = radicandsOf(y, search.steps);
  return METHODS.map((method) => {
    const deadline = Date.now() + milliseconds;
    const steps: number[] = [];
    let total = 0;
    for (const [i, { exponent, root }] of search.steps.entries()) {
      let finished = 0;
      const mayGoOn = (step: number): boolean => {
        finished = step - 1;
        return Date.now() < deadline;
      };
      const count = countWith(method, { y: radicands[i] ?? y, m: BigInt(exponent), root }, mayGoOn);
      total += count ?? finished;
      if (count === undefined) break;
      steps.push(count);
    }
    return { method, steps, total, isCut: steps.length < search.steps.length || search.stoppedBy !== undefined };
  });
}

function countWith(method: Method, rooted: Rooted, mayGoOn: (steps: number) => boolean): number | undefined {
  if (method === 'binarySearch') return countHalvings(rooted, mayGoOn);
  return countSteps(rooted, 1n << startExponent(method, rooted.y, rooted.m), mayGoOn)?.[method];
}

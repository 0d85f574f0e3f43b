import { bitLength, shiftRight } from '../bits';
import { newtonStep } from './newtonStep';
import type { NewtonMethod } from './start';

export interface Rooted {
  readonly y: bigint;
  readonly m: bigint;
  readonly root: bigint;
}

export type StepCounts = Readonly<Record<NewtonMethod, number>>;

/**
 * How many steps each of Newton's methods takes from `start`, for y ≥ 1 with this floor root. It keeps no value.
 * Undefined if `mayGoOn`, which gets the steps so far, says no before the end.
 *
 * Both methods take the same step, and both stop with the step from the root. Algorithm 1 also checks x + 1, so it stops
 * at once from just below the root. Only the start can be there, since no step lands below the root.
 */
export function countSteps(
  { y, m, root }: Rooted,
  start: bigint,
  mayGoOn: (steps: number) => boolean,
): StepCounts | undefined {
  let steps = 1;
  for (let x = start; x !== root; steps++) {
    if (!mayGoOn(steps)) return undefined;
    x = newtonStep(x, y, m).next;
  }
  return { algorithm1: start + 1n === root ? 1 : steps, algorithm2: steps };
}

/** The same for binary search, where the root is at least 2. Knowing the root, it needs no power to choose a half. */
export function countHalvings({ y, root }: Rooted, mayGoOn: (steps: number) => boolean): number | undefined {
  // While the candidates far outnumber the root, each step keeps the lower half of them, rounded down.
  const skipped = Math.max(0, bitLength(y - 1n) - bitLength(root) - 1);
  let [candidates, below, steps] = [shiftRight(y - 1n, skipped), root - 2n, skipped + 1];
  for (; candidates > 1n; steps++) {
    if (!mayGoOn(steps)) return undefined;
    const half = candidates >> 1n;
    [candidates, below] = below < half ? [half, below] : [candidates - half, below - half];
  }
  return steps;
}

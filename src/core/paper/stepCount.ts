import type { NewtonMethod } from './start';
import { newtonStep } from './newtonStep';

export type StepCounts = Readonly<Record<NewtonMethod, number>>;

/**
 * How many steps each of Newton's methods takes from `start`, for y ≥ 1 with this floor root. It keeps no value.
 * Undefined if `mayGoOn`, which gets the steps so far, says no before the end.
 *
 * Both methods take the same step, and both stop with the step from the root. Algorithm 1 also checks x + 1, so it stops
 * at once from just below the root. Only the start can be there, since no step lands below the root.
 */
export function countSteps(
  { y, m, root }: { y: bigint; m: bigint; root: bigint },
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

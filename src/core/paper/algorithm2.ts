import { bitLength } from '../bits';
import { checkCandidates } from './check';
import { newtonStep } from './newtonStep';
import type { Steps } from './step';

/** lg x₀ = ⌈(⌊lg y⌋ + 1) / m⌉, which puts x₀ above the root. */
export function startExponent2(y: bigint, m: bigint): bigint {
  return (BigInt(bitLength(y)) + m - 1n) / m;
}

/** The paper's Algorithm 2: x ← ⌊((m − 1)·x + ⌊y / xᵐ⁻¹⌋) / m⌋, for as long as x falls. */
export function* algorithm2(y: bigint, m: bigint, start = 1n << startExponent2(y, m)): Steps {
  for (let x = start; ;) {
    const { comparison, next } = newtonStep(x, y, m);
    const paperCase = next < x ? 1 : 2;
    const checks = paperCase === 1 ? [] : checkCandidates([x], y, m);
    yield { x, comparison, next, paperCase, checks };
    // From a start below the root, x rises and fails the check. The step has landed at or above the root, so go on.
    if (checks.some(({ passed }) => passed)) return;
    x = next;
  }
}

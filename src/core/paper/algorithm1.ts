import { bitLength } from '../bits';
import { compare, powerUpTo } from '../power';
import { checkCandidates } from './check';
import type { Steps } from './step';

/** lg x₀ = ⌈⌊lg y⌋ / m⌉. This is the start of the paper's examples, and can lie below the root. */
export function startExponent1(y: bigint, m: bigint): bigint {
  return (BigInt(bitLength(y) - 1) + m - 1n) / m;
}

/** The paper's Algorithm 1: x ← x + ⌊(y − xᵐ) / (m·xᵐ⁻¹)⌋. */
export function* algorithm1(y: bigint, m: bigint, start = 1n << startExponent1(y, m)): Steps {
  for (let x = start; ;) {
    // Every xᵐ⁻¹ above y gives the same correction, ⌊−x / m⌋, so y + 1 stands in for one too large to build.
    const lowerPower = powerUpTo(x, Number(m - 1n), y) ?? y + 1n;
    const fullPower = lowerPower * x;
    const next = x + floorDivide(y - fullPower, m * lowerPower);
    const paperCase = next === x ? 1 : next > x ? 2 : 3;
    const checks = paperCase === 3 ? [] : checkCandidates([x, x + 1n], y, m);
    yield { x, comparison: compare(fullPower, y), next, paperCase, checks };
    if (checks.some(({ passed }) => passed)) return;
    x = next;
  }
}

/** BigInt's `/` rounds a negative quotient up. */
function floorDivide(n: bigint, positive: bigint): bigint {
  return n < 0n ? (n + 1n) / positive - 1n : n / positive;
}

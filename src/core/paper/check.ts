import { checkBigInt, checkedDegree } from '../domain';
import { comparePower } from '../power';
import type { Check } from './step';

/** Whether xᵐ ≤ y < (x + 1)ᵐ: the paper's Algorithm 3. */
export function isFloorRoot(x: bigint, y: bigint, m: number | bigint): boolean {
  checkBigInt(x, 'x');
  const degree = checkedDegree(y, m);
  if (y < 0n) return x < 0n && isFloorRoot(-x - 1n, -y - 1n, m);
  return x >= 0n && comparePower(x, degree, y) <= 0 && comparePower(x + 1n, degree, y) > 0;
}

/** Checks the candidates in turn, until one passes. */
export function checkCandidates(candidates: readonly bigint[], y: bigint, m: bigint): Check[] {
  const checks = [];
  for (const candidate of candidates) {
    const passed = isFloorRoot(candidate, y, m);
    checks.push({ candidate, passed });
    if (passed) break;
  }
  return checks;
}

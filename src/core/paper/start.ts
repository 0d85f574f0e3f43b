// A start x₀ of the caller's own, for y ≥ 0.

import { bitLength } from '../bits';
import { DomainError } from '../domain';
import { comparePower } from '../power';
import { floorRoot } from '../root';

const RANGE = 'It may be from 1 up to y, or up to four times the root where that is more.';

export function checkStart(start: bigint, y: bigint, m: number | bigint): void {
  // A step divides by x. For y = 0 there is no step, and the start may be the root.
  if (start < (y === 0n ? 0n : 1n)) throw new DomainError(`The start is too small. ${RANGE}`);
  if (start > 1n && start > y && start > 4n * floorRoot(y, m))
    throw new DomainError(`The start is too large. ${RANGE}`);
}

/** The paper asks for Y ≤ x₀ ≤ 4Y, where Y is the real root. Undefined for such a start. `root` is ⌊Y⌋. */
export function sideOfPapersRange(start: bigint, y: bigint, m: number, root: bigint): 'below' | 'above' | undefined {
  if (start <= root) return start < root || comparePower(root, m, y) < 0 ? 'below' : undefined;
  if (start <= 4n * root) return undefined;
  // From this degree on even (5/4)ᵐ is above y, so a larger one changes nothing.
  const degree = Math.min(m, 4 * bitLength(y));
  return start >= 4n * (root + 1n) || comparePower(start, degree, y << BigInt(2 * degree)) > 0 ? 'above' : undefined;
}

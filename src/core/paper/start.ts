// The start x₀ of Newton's methods, for y ≥ 0.

import { bitLength } from '../bits';
import { checkBigInt, DomainError } from '../domain';
import { comparePower } from '../power';
import { floorRoot } from '../root';
import { startExponent1 } from './algorithm1';
import { startExponent2 } from './algorithm2';

export const NEWTON_METHODS = ['algorithm1', 'algorithm2'] as const;
export type NewtonMethod = (typeof NEWTON_METHODS)[number];

/** The paper starts a method at 2 to this power. */
export function startExponent(method: NewtonMethod, y: bigint, m: bigint): bigint {
  return method === 'algorithm1' ? startExponent1(y, m) : startExponent2(y, m);
}

export function largestStart(y: bigint, root: bigint): bigint {
  return [y, 4n * root].reduce((most, each) => (each > most ? each : most), 1n);
}

/** The range that a start must be in, and the end that it is past. Undefined for a start that is allowed. */
export function missedRange(
  start: bigint,
  y: bigint,
  m: number | bigint,
): { fault: 'small' | 'large'; smallest: bigint; largest: bigint } | undefined {
  // A step divides by x. For y = 0 there is no step, and the start may be the root.
  const smallest = y === 0n ? 0n : 1n;
  // This spares most starts the cost of the root.
  if (start >= smallest && start <= y) return undefined;
  const largest = largestStart(y, floorRoot(y, m));
  if (start >= smallest && start <= largest) return undefined;
  return { fault: start < smallest ? 'small' : 'large', smallest, largest };
}

const RANGE = 'It may be from 1 up to y, or up to four times the root where that is more.';

export function checkStart(start: bigint, y: bigint, m: number | bigint): void {
  checkBigInt(start, 'options.start');
  const missed = missedRange(start, y, m);
  if (missed) throw new DomainError(`The start is too ${missed.fault}. ${RANGE}`);
}

/**
 * The paper's analysis asks for Y ≤ x₀ ≤ 4Y, where Y is the real root and `root` is ⌊Y⌋. Its own examples also start at
 * Algorithm 1's power of two, which can be less. Undefined for a start in that range.
 */
export function sideOfPapersRange(start: bigint, y: bigint, m: bigint, root: bigint): 'below' | 'above' | undefined {
  if (start < root && start < 1n << startExponent1(y, m)) return 'below';
  if (start <= 4n * root) return undefined;
  // From this degree on even (5/4)ᵐ is above y, so a larger one changes nothing.
  const degree = Math.min(Number(m), 4 * bitLength(y));
  return start >= 4n * (root + 1n) || comparePower(start, degree, y << BigInt(2 * degree)) > 0 ? 'above' : undefined;
}

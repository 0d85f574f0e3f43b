import { DOUBLE_RANGE, measure } from './bits';
import { checkedDegree, DomainError } from './domain';
import { compareClosePower, locateByDoubles, locateRoot } from './locateRoot';
import { lowBitsOfExcess, power } from './power';

/** In bits, in the engine that allows the most. */
const LONGEST_BIGINT = 2 ** 30;

/**
 * Below this, a close root is within a relative 2⁻⁴⁴ of the real one and m ≤ 66. So its power is less than 2²⁹ from y,
 * and the low 32 bits of the difference are all of it.
 */
const WORD_RANGE = 1n << 66n;

/** The greatest x with xᵐ ≤ y, so xᵐ ≤ y < (x + 1)ᵐ. Throws a `RangeError` where there is none. */
export function floorRoot(y: bigint, m: number | bigint): bigint {
  const degree = checkedDegree(y, m);
  if (degree === 1) return y;
  // For odd m, xᵐ ≤ y exactly when (−x)ᵐ > −y − 1.
  return y < 0n ? -naturalRoot(-y - 1n, degree) - 1n : naturalRoot(y, degree);
}

/** The least x with xᵐ ≥ y, so (x − 1)ᵐ < y ≤ xᵐ where y is not 0. Throws a `RangeError` where `floorRoot` does. */
export function ceilRoot(y: bigint, m: number | bigint): bigint {
  checkedDegree(y, m);
  // Among integers, (x − 1)ᵐ < y ≤ xᵐ exactly when (x − 1)ᵐ ≤ y − 1 < xᵐ.
  return y === 0n ? 0n : floorRoot(y - 1n, m) + 1n;
}

/** The floor root and the remainder: y = rootᵐ + remainder, with remainder ≥ 0. */
export function rootWithRemainder(y: bigint, m: number | bigint): { root: bigint; remainder: bigint } {
  const root = floorRoot(y, m);
  if (root >= -1n && root <= 1n) return { root, remainder: y - root };
  // Only a root of −2 can meet such a degree.
  if (m >= LONGEST_BIGINT)
    throw new DomainError('The root is −2, but at this degree its remainder is too large to hold.');
  return { root, remainder: y - power(root, Number(m)) };
}

function naturalRoot(y: bigint, m: number): bigint {
  if (y < 2n) return y;
  const { root, isClose } = y < DOUBLE_RANGE ? locateByDoubles(y, m) : locateRoot(measure(y), m);
  // A root of 1 needs no check, and m may then be too large to raise anything to.
  if (!isClose || root === 1n) return root;
  const excess = y < WORD_RANGE ? lowBitsOfExcess(root, m, y) : compareClosePower(root, m, y);
  return excess > 0 ? root - 1n : root;
}

import { approximateRoot, bitsOfRoot, leadOfRoot, SEED_BITS } from './approximateRoot';
import { DOUBLE_RANGE, measure, type Measured } from './bits';
import { checkedDegree } from './domain';
import { comparePower, power } from './power';

/** Roots of up to this many bits are taken from a double, with the rest of its bits as the guard. */
export const SMALL_ROOT_BITS = 40;
const SMALL_ROOT = 2 ** SMALL_ROOT_BITS;
const SEED_ERROR = 2 ** -SEED_BITS;

const GUARD_BITS = 12;
const GUARD_SHIFT = BigInt(GUARD_BITS);

/** The greatest x with xᵐ ≤ y, so xᵐ ≤ y < (x + 1)ᵐ. Throws a `RangeError` where there is none. */
export function floorRoot(y: bigint, m: number | bigint): bigint {
  const degree = checkedDegree(y, m);
  if (degree === 1) return y;
  // For odd m, xᵐ ≤ y exactly when (−x)ᵐ > −y − 1.
  return y < 0n ? -naturalRoot(-y - 1n, degree) - 1n : naturalRoot(y, degree);
}

/** The floor root and the remainder: y = rootᵐ + remainder, with remainder ≥ 0. */
export function rootWithRemainder(y: bigint, m: number | bigint): { root: bigint; remainder: bigint } {
  const root = floorRoot(y, m);
  return { root, remainder: y - (root >= -1n && root <= 1n ? root : power(root, Number(m))) };
}

/** Where the real root lies: strictly between `root` and `root + 1`, or else too close to `root` to tell the side. */
export interface Location {
  readonly root: bigint;
  readonly isClose: boolean;
}

/** Locates y^(1/m) without building a power as large as y. Needs 2 ≤ m ≤ lg y. */
export function locateRoot(y: Measured, m: number): Location {
  const rootBits = bitsOfRoot(y, m);
  if (rootBits <= SMALL_ROOT_BITS) return locateEstimate(leadOfRoot(y, m) * 2 ** (rootBits - 1), 2 * SEED_ERROR);
  // The real root, scaled, is in the open interval from above − 4 to above.
  const above = approximateRoot(y, m, rootBits + GUARD_BITS) + 2n;
  return { root: above >> GUARD_SHIFT, isClose: BigInt.asUintN(GUARD_BITS, above) < 4n };
}

function locateEstimate(estimate: number, relativeError: number): Location {
  const error = estimate * relativeError;
  const root = Math.floor(estimate + error);
  return { root: BigInt(root), isClose: root >= estimate - error };
}

function naturalRoot(y: bigint, m: number): bigint {
  if (y < DOUBLE_RANGE) {
    const rounded = Number(y);
    if (rounded < 2) return y;
    const estimate = m === 2 ? Math.sqrt(rounded) : Math.exp(Math.log(rounded) / m);
    if (estimate < 1.5) return 1n;
    // The exponent is below 28, so the few units in its last place become a relative error below 2⁻⁴⁵.
    if (estimate < SMALL_ROOT) return settle(locateEstimate(estimate, 2 ** -44), y, m);
  }
  const measured = measure(y);
  return m >= measured.bits ? 1n : settle(locateRoot(measured, m), y, m);
}

function settle({ root, isClose }: Location, y: bigint, m: number): bigint {
  return isClose && power(root, m) > y ? root - 1n : root;
}

/** Whether xᵐ ≤ y < (x + 1)ᵐ. */
export function isFloorRoot(x: bigint, y: bigint, m: number | bigint): boolean {
  const degree = checkedDegree(y, m);
  if (y < 0n) return x < 0n && isFloorRoot(-x - 1n, -y - 1n, m);
  return x >= 0n && comparePower(x, degree, y) <= 0 && comparePower(x + 1n, degree, y) > 0;
}

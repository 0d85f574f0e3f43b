// The real root Y = y^(1/m) to a given number of decimals, at a cost that follows the length of the answer.

import { approximateRoot, bitsOfRoot } from './approximateRoot';
import { abs, measure, shiftLeft, shiftRight, type Measured } from './bits';
import { checkedDegree, DomainError, wrongType } from './domain';
import { comparePower, power } from './power';

export const MAX_DECIMALS = 1_000_000;

/** Past this degree a series takes the place of Newton's method, and its time grows with the square of the length. */
const LARGE_DEGREE = 2 ** 30;
const MAX_DECIMALS_AT_LARGE_DEGREE = 10_000;

export interface DecimalOptions {
  /** Round up, and not down. */
  readonly ceil?: boolean | undefined;
}

/** The m-th root of y as text, rounded down to exactly so many decimals. Throws a `RangeError` where `floorRoot` does. */
export function decimalRoot(y: bigint, m: number | bigint, decimals: number, options?: DecimalOptions): string {
  checkDecimals(decimals, checkedDegree(y, m));
  const { scaled, isExact } = scaledRoot(abs(y), BigInt(m), decimals);
  const isAwayFromZero = !isExact && Boolean(options?.ceil) !== y < 0n;
  const digits = String(isAwayFromZero ? scaled + 1n : scaled).padStart(decimals + 1, '0');
  const unsigned = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return y < 0n ? `-${unsigned}` : unsigned;
}

function checkDecimals(decimals: number, degree: number): void {
  if (typeof decimals !== 'number') throw wrongType('The number of decimals', 'a number', decimals);
  const most = degree > LARGE_DEGREE ? MAX_DECIMALS_AT_LARGE_DEGREE : MAX_DECIMALS;
  if (Number.isInteger(decimals) && decimals >= 0 && decimals <= most) return;
  const where = degree > LARGE_DEGREE ? ', where the degree is above 2^30' : '';
  throw new DomainError(`The number of decimals must be a whole number from 0 to ${most}${where}.`);
}

/** ⌊Y · 10^decimals⌋ for y ≥ 0, and whether that rounds nothing off. */
export function scaledRoot(y: bigint, m: bigint, decimals: number): { scaled: bigint; isExact: boolean } {
  // A power of ten is this and a shift.
  const fives = power(5n, decimals);
  if (y < 2n || m === 1n) return { scaled: shiftLeft(y * fives, decimals), isExact: true };
  const radicand = measure(y);
  for (let guardBits = 32; ; guardBits *= 4) {
    const places = Math.ceil(decimals * Math.log2(10)) + guardBits;
    const product = fixedPointRoot(radicand, m, places) * fives;
    const low = shiftRight(product - 2n * fives, places - decimals);
    const high = shiftRight(product + 2n * fives, places - decimals);
    if (low === high) return { scaled: low, isExact: false };
    // Y is very close to high / 10^decimals. A root is an integer or irrational, so only an integer needs an exact test.
    const scale = shiftLeft(fives, decimals);
    if (high % scale !== 0n) continue;
    const sign = comparePower(high / scale, Number(m), y);
    return { scaled: sign > 0 ? low : high, isExact: sign === 0 };
  }
}

/** An integer less than 2 away from Y · 2^places. */
function fixedPointRoot(y: Measured, m: bigint, places: number): bigint {
  if (m <= LARGE_DEGREE) return approximateRoot(y, Number(m), bitsOfRoot(y, Number(m)) + places);
  // Y = (1 + z)^α with α = LARGE_DEGREE / m, by the binomial series. The extra bits absorb the roundings of its terms.
  const [degree, extra] = [BigInt(LARGE_DEGREE), 32];
  const one = shiftLeft(1n, places + extra);
  const z = fixedPointRoot(y, degree, places + extra) - one;
  let sum = 0n;
  for (let [term, k] = [one, 0n]; term !== 0n; k++) {
    sum += term;
    term = (shiftRight(term * z, places + extra) * (degree - k * m)) / ((k + 1n) * m);
  }
  return shiftRight(sum, extra);
}

import { abs, bitLength, log2 } from './bits';
import { perfectPower } from './perfectPower';
import { compare, power } from './power';

/** A number written as ±(base^exponent + offset), with a positive base. */
export interface PowerForm {
  readonly negative: boolean;
  readonly base: bigint;
  readonly exponent: number;
  readonly offset: bigint;
}

const LEAST_NEAR_POWER = 127n;

/** |y| as 2ᵏ ± d or 10ᵏ ± d with d⁴ ≤ |y|, whichever is nearer. d is 0 only for a y like −2³², which is no such power. */
export function nearPower(y: bigint): PowerForm | undefined {
  const magnitude = abs(y);
  if (magnitude < LEAST_NEAR_POWER) return undefined;
  const lg = log2(magnitude);
  const forms = [2n, 10n].flatMap((base) => {
    const logarithm = lg / log2(base);
    const exponent = Math.round(logarithm);
    // A near power is within a relative |y|^(−3/4) of the power. The last term allows for rounding.
    if (Math.abs(logarithm - exponent) > 2 ** (1 - 0.75 * lg) + 1e-6) return [];
    const offset = magnitude - (base === 2n ? 1n << BigInt(exponent) : power(5n, exponent) << BigInt(exponent));
    const isNear = 4 * (bitLength(offset) - 1) <= lg + 1 && power(offset, 4) <= magnitude;
    return isNear ? [{ negative: y < 0n, base, exponent, offset }] : [];
  });
  const [nearest] = forms.sort((a, b) => compare(abs(a.offset), abs(b.offset)));
  return nearest?.offset === 0n && (y > 0n || nearest.exponent % 2 === 1) ? undefined : nearest;
}

/** The one most telling way to write y: as a perfect power, or else as a near power. */
export function powerForm(y: bigint): PowerForm | undefined {
  const exact = perfectPower(y);
  return exact ? { negative: y < 0n, base: abs(exact.base), exponent: exact.exponent, offset: 0n } : nearPower(y);
}

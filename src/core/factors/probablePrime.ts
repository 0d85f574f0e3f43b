import { bitLength, lowestSetBit, shiftRight, toNumber, trailingZeros } from '../bits';
import { powerModulo, smallPowerModulo, smallProductModulo } from '../modular';
import { productCost, type Spend } from './cost';
import { isStrongLucasProbablePrime } from './lucas';

/** No composite below 4,759,123,141 passes the strong test to all three. */
const SMALL_BASES = [2, 7, 61];

/** The Baillie-PSW test of an odd n > 61. Every prime passes. No composite below 2⁶⁴ does, and none is known to. */
export function isProbablePrime(n: bigint, spend: Spend): boolean {
  if (n <= 0xffff_ffffn) {
    spend(3);
    const small = toNumber(n);
    return SMALL_BASES.every((base) => isSmallStrongProbablePrime(small, base));
  }
  const bits = bitLength(n);
  const ladder = bits * productCost(bits);
  spend(1.2 * ladder);
  if (!isStrongProbablePrime(n, 2n)) return false;
  spend(2.6 * ladder);
  return isStrongLucasProbablePrime(n);
}

/**
 * With n − 1 = d·2ˢ and d odd, s squarings take baseᵈ to 1 modulo a prime. There 1 has no square roots but ±1, so the
 * chain starts at 1 or passes through −1.
 */
export function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  const minusOne = n - 1n;
  const twos = trailingZeros(minusOne);
  let x = powerModulo(base, shiftRight(minusOne, twos), n);
  if (x === 1n) return true;
  for (let r = 1; r < twos && x !== minusOne; r++) x = (x * x) % n;
  return x === minusOne;
}

/** The same on doubles, for n < 2³². */
function isSmallStrongProbablePrime(n: number, base: number): boolean {
  const twos = lowestSetBit(n - 1);
  let x = smallPowerModulo(base, (n - 1) >>> twos, n);
  if (x === 1) return true;
  for (let r = 1; r < twos && x !== n - 1; r++) x = smallProductModulo(x, x, n);
  return x === n - 1;
}

import { createHash } from 'node:crypto';
import fc from 'fast-check';

/** A number of exactly `bits` bits that depends only on `seed`. */
export function randomBits(bits, seed) {
  const hex = createHash('shake256', { outputLength: Math.ceil(bits / 8) })
    .update(`${bits} ${seed}`)
    .digest('hex');
  return BigInt.asUintN(bits, BigInt(`0x${hex}`)) | (1n << BigInt(bits - 1));
}

/** Arbitrary numbers whose lengths, not only their values, are spread from 1 to `maxBits` bits. */
export const naturals = (maxBits) =>
  fc.tuple(fc.integer({ min: 1, max: maxBits }), fc.nat()).map(([bits, seed]) => randomBits(bits, seed));

/** Asserts a property on a fixed seed: the arbitraries first, the assertion last. */
export function forAll(numRuns, ...property) {
  fc.assert(fc.property(...property), { seed: 20261220, numRuns });
}

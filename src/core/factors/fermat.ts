// Fermat's method: n = a² − b² = (a − b)(a + b). For n = p·q, a is about (p − q)² / 8√n past √n. So k candidates reach
// factors that differ by √(8k) · n^¼, and the first reaches those that share their top half.

import { bitLength, lowestSetBit, toBigInt, toNumber } from '../bits';
import { floorRoot, rootWithRemainder } from '../root';
import { passCost, type Allowance, type Spend } from './cost';

/** Each passes about half of the candidates or fewer, so that a whole search takes only a few roots. */
const MODULI = [64, 27, 25, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79];

/** Candidates are filtered in blocks, one to each bit of an integer. */
const BLOCK = 32;

/** In candidates. */
export const FERMAT_BATCH = 2 ** 14;

const FILTERS_COST = 60;
const BLOCK_COST = 0.025;

/** Two factors above 1 of an odd composite n, if they are close enough for an allowance of candidates. */
export function splitByFermat(n: bigint, allowance: Allowance, spend: Spend): bigint[] | undefined {
  const rootCost = passCost(bitLength(n));
  spend(FILTERS_COST + rootCost);
  const first = floorRoot(n - 1n, 2) + 1n;
  const filters = MODULI.map((modulus) => filter(n, first, modulus));
  for (let block = 0; allowance.take(FERMAT_BATCH);) {
    spend((FERMAT_BATCH / BLOCK) * BLOCK_COST);
    for (const end = block + FERMAT_BATCH / BLOCK; block < end; block++) {
      for (let mask = survivors(filters, block); mask !== 0; mask &= mask - 1) {
        spend(rootCost);
        const a = first + toBigInt(block * BLOCK + lowestSetBit(mask));
        const { root: b, remainder } = rootWithRemainder(a * a - n, 2);
        // The closest pair comes first, so a composite never gets as far as 1 · n.
        if (remainder === 0n) return [a - b, a + b];
      }
    }
  }
  return undefined;
}

function survivors(filters: readonly Int32Array[], block: number): number {
  let mask = -1;
  for (const masks of filters) {
    mask &= masks[block % masks.length] ?? 0;
    if (mask === 0) break;
  }
  return mask;
}

/** For each block, the candidates a whose a² − n is a square modulo `modulus`. They repeat after that many blocks. */
function filter(n: bigint, first: bigint, modulus: number): Int32Array {
  const isSquare = new Uint8Array(modulus);
  for (let b = 0; b < modulus; b++) isSquare[(b * b) % modulus] = 1;
  const minusN = modulus - (toNumber(n % toBigInt(modulus)) | 0);
  const start = toNumber(first % toBigInt(modulus)) | 0;
  // The mask of the 32 candidates from each offset is that of the next offset, moved up by one.
  const fromOffset = new Int32Array(modulus + BLOCK);
  for (let offset = fromOffset.length - 1, mask = 0; offset >= 0; offset--) {
    const a = start + offset;
    fromOffset[offset] = mask = (mask << 1) | (isSquare[(a * a + minusN) % modulus] ?? 0);
  }
  return new Int32Array(modulus).map((_, block) => fromOffset[(block * BLOCK) % modulus] ?? 0);
}

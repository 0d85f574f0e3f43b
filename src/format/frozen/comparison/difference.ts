// Subtraction as on paper. It takes linear time, so it is far quicker than to convert one more long number to decimal.

import type { Notation } from '../../number/notation';

/** In digits. */
const BLOCK = 100;
const BASE = 10n ** BigInt(BLOCK);

/** Every digit of a − b, from the digits that `notation` has for a and b. */
export function differenceInFull(a: bigint, b: bigint, notation: Notation): string {
  // Subtracting the smaller from the larger leaves no borrow at the end.
  if (a < b) return `-${differenceInFull(b, a, notation)}`;
  const [minuend, subtrahend] = [blocksOf(notation.number(a)), blocksOf(notation.number(b))];
  const blocks: string[] = [];
  for (let i = 0, carry = 0n; i <= Math.max(minuend.length, subtrahend.length); i++) {
    const total = (minuend[i] ?? 0n) - (subtrahend[i] ?? 0n) + carry;
    carry = total < 0n ? -1n : total / BASE;
    blocks.push(String(total - carry * BASE).padStart(BLOCK, '0'));
  }
  return blocks.reverse().join('').replace(/^0+/, '') || '0';
}

/** Every digit of n. Only its distance from `known` is converted, which is shorter. */
export function printNear(known: bigint, n: bigint, notation: Notation): string {
  return differenceInFull(known, known - n, notation);
}

/** The last block comes first, and each has the number's sign. */
function blocksOf(printed: string): bigint[] {
  const [sign, digits] = printed.startsWith('-') ? [-1n, printed.slice(1)] : [1n, printed];
  const blocks: bigint[] = [];
  for (let end = digits.length; end > 0; end -= BLOCK)
    blocks.push(sign * BigInt(digits.slice(Math.max(0, end - BLOCK), end)));
  return blocks;
}

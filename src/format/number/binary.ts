// A number as a machine holds it: its size, its hex, and the other value of the same bits.

import { abs, bitLength } from '../../core/bits';
import { count } from '../phrase/count';
import type { Notation } from './notation';

/** In digits, at each end of a long number. */
const HEX_ENDS = 8;
const WORD_BITS = [32, 64];

/** Past `longest` digits, only the ends are printed. */
export function hexText(n: bigint, minus = '-', longest = Infinity): string {
  const [size, digits] = [abs(n), Math.ceil(bitLength(n) / 4)];
  const hex = (part: bigint): string => part.toString(16).toUpperCase();
  const ends = (): string =>
    `${hex(size >> BigInt(4 * (digits - HEX_ENDS)))}…${hex(BigInt.asUintN(4 * HEX_ENDS, size)).padStart(HEX_ENDS, '0')}`;
  return `${n < 0n ? minus : ''}0x${digits > longest ? ends() : hex(size)}`;
}

/** 32 bits · 0xFFFFFFF8 · −8 as int32 */
export function sizeFacts(y: bigint, { minus, number, hasSymbols }: Notation, withHex = true): string[] {
  const bits = bitLength(y);
  const facts = [count(bits, 'bit')];
  if (withHex && abs(y) > 9n) facts.push(hexText(y, minus, hasSymbols ? 2 * HEX_ENDS + 4 : Infinity));
  if (y > 0n && WORD_BITS.includes(bits)) facts.push(`${number(BigInt.asIntN(bits, y))} as int${bits}`);
  const word = y < 0n ? WORD_BITS.find((width) => BigInt.asIntN(width, y) === y) : undefined;
  if (word) facts.push(`two’s complement ${hexText(BigInt.asUintN(word, y))}`);
  return facts;
}

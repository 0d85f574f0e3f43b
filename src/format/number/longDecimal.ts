// Writes out many long numbers. The engine splits each one by powers of ten, and inverts those powers again every time.

import { log2 } from '../../core/bits';
import { power } from '../../core/power';
import { remembering } from '../remembering';
import { PASTEABLE, type Notation } from './notation';

/** In digits. The engine is as fast on a shorter number. */
const LEAF = 1000;

/** Writes as `PASTEABLE` does, but converts each number once, and inverts each power once. */
export function pasteableForMany(): Notation {
  const splitterAt = remembering(splitter);
  const print = (n: bigint): string => {
    if (n < 0n) return `-${print(-n)}`;
    const length = n === 0n ? 1 : log2(n) * Math.log10(2);
    if (length <= 2 * LEAF) return String(n);
    // The largest of LEAF, 2·LEAF, 4·LEAF, … that surely leaves digits above it. Numbers of any length share these.
    const place = LEAF * 2 ** Math.floor(Math.log2((length - 1) / LEAF));
    const [high, low] = splitterAt(place)(n);
    return print(high) + print(low).padStart(place, '0');
  };
  return { ...PASTEABLE, number: remembering(print) };
}

/** Divides a number of up to about 2k digits by 10ᵏ = 2ᵏ·5ᵏ, with two products and no division (Barrett's method). */
function splitter(k: number): (n: bigint) => [quotient: bigint, remainder: bigint] {
  const [twos, fives] = [BigInt(k), power(5n, k)];
  const divisorBits = BigInt(Math.floor(log2(fives)));
  const quotientBits = divisorBits + twos + 8n;
  const inverse = (1n << (divisorBits + quotientBits)) / fives;
  return (n) => {
    const top = n >> twos;
    // Each of the three roundings lowers the estimate by less than 1, and none raises it.
    let quotient = ((top >> divisorBits) * inverse) >> quotientBits;
    let rest = top - quotient * fives;
    for (; rest >= fives; rest -= fives) quotient++;
    return [quotient, (rest << twos) | BigInt.asUintN(k, n)];
  };
}

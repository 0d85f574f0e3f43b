// A number's bytes as text, high byte first, as cryptography turns a message into a number.

import type { Power } from '../../core';
import type { RootFacts } from '../facts';

/** Fewer bytes are printable by chance too often. */
const LEAST = 1n << 40n;
/** Checked first, so that hardly any long number is printed for nothing. */
const TAIL_BITS = 256;
const NEVER_IN_TEXT = /^(?:..)*(?:0[0-8bcef]|1.|7f|c[01]|f[5-9a-f])/;

/** An error takes longer than all else here, so most bytes that are no UTF-8 are turned away without one. */
const BROKEN_SEQUENCE = /^(?:..)*(?:[0-7].[89ab]|[c-f].[^89ab])/;

function hexBytes(n: bigint): string {
  const hex = n.toString(16);
  return hex.length % 2 === 0 ? hex : `0${hex}`;
}

/** Undefined unless n is six or more bytes of printable UTF-8. Tabs and line breaks count as printable. */
export function bytesAsText(n: bigint): string | undefined {
  if (n < LEAST) return undefined;
  const tail = hexBytes(BigInt.asUintN(TAIL_BITS, n));
  if (NEVER_IN_TEXT.test(tail) || BROKEN_SEQUENCE.test(tail)) return undefined;
  try {
    const text = decodeURIComponent(hexBytes(n).replace(/../g, '%$&'));
    // As a literal, the properties would be parsed, slowly, when the module loads.
    return new RegExp('(?![\\t\\n\\r])[\\p{C}\\p{Zl}\\p{Zp}]', 'u').test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** The text of the first exact root that has one, as a message does that RSA raised to a small exponent. */
export function textOfRoot(
  roots: readonly RootFacts[],
  power: Power | undefined,
): { m: bigint; text: string } | undefined {
  const exact = roots.filter(({ remainder }) => remainder === 0n);
  if (power) exact.push({ m: BigInt(power.exponent), root: power.base, remainder: 0n });
  for (const { m, root } of exact) {
    const text = bytesAsText(root);
    if (text) return { m, text };
  }
  return undefined;
}

/** On one line and in quotes, with its middle left out past `longest` characters. */
export function quoted(text: string, longest = Infinity): string {
  const characters = Array.from(text.replace(/[\t\n\r]/g, (blank) => JSON.stringify(blank).slice(1, -1)));
  const end = Math.floor(longest / 2);
  const shown =
    characters.length > longest ? [...characters.slice(0, end), '…', ...characters.slice(1 - end)] : characters;
  return `“${shown.join('')}”`;
}

export function quotedText(n: bigint, longest: number): string | undefined {
  const text = bytesAsText(n);
  return text && quoted(text, longest);
}

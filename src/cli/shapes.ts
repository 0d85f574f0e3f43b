// The lines of a pipe mostly differ only in one numeral, as √50 and √51 do. The parser takes a hundred times as long as
// a root, so it reads each such shape once, with stand-ins for the numeral.

import { rootWithRemainder } from '../core';
import { asPower } from '../syntax/typed/hints';
import type { TypedNumber } from '../syntax/typed/input';

interface Shape {
  readonly degree: bigint;
  readonly isRoundedDown: boolean;
  /** Whether an exact root is y, as √49 is, and not the question. */
  readonly hasException: boolean;
}

/** No root of the first is exact, and every root of the second is. */
const [PRIME, ONE] = ['1000003', '1'];
const MOST_SHAPES = 1000;
/** In characters. A longer line must be weighed before it is read. */
const LONGEST_LINE = 1000;
/** In digits. A note writes a longer radicand in another way. */
const LONGEST_NOTED = 20;

export class Shapes {
  private readonly known = new Map<string, Shape | undefined>();

  constructor(private readonly read: (text: string) => TypedNumber | undefined) {}

  /** What `read` would give, if the line has a shape that is known to ask for the root of its numeral. */
  recall(text: string): TypedNumber | undefined {
    const parts = this.known.size > 0 ? aroundNumeral(text) : undefined;
    const shape = parts && this.known.get(`${parts.before}\n${parts.after}`);
    if (!shape) return undefined;
    const [value, { degree, isRoundedDown, hasException }] = [BigInt(parts.digits), shape];
    // This may be root(3, 130), which gets a note.
    if (value < degree) return undefined;
    const { root, remainder } = hasException ? rootWithRemainder(value, degree) : { root: 0n, remainder: 1n };
    if (remainder !== 0n) return { value, degree, isRoundedDown, ingredients: [], mayBeList: false, isPlain: true };
    if (parts.digits.length > LONGEST_NOTED) return undefined;
    const rootInY = {
      written: text.trim(),
      asPower: asPower(parts.digits, String(degree)),
      isLookalike: false,
      isWhole: true,
    };
    return { value: root, ingredients: [], mayBeList: false, rootInY };
  }

  /** `number` is what `read` gave for the line. */
  learn(text: string, number: TypedNumber): void {
    const parts = number.degree !== undefined || number.rootInY?.isWhole ? aroundNumeral(text) : undefined;
    if (!parts || this.known.size >= MOST_SHAPES) return;
    const key = `${parts.before}\n${parts.after}`;
    if (!this.known.has(key)) this.known.set(key, this.shapeOf(parts.before, parts.after));
  }

  private shapeOf(before: string, after: string): Shape | undefined {
    const [inexact, exact] = [PRIME, ONE].map((digits) => this.read(before + digits + after));
    if (exact?.value !== 1n || inexact?.radicand !== PRIME || !inexact.degree || inexact.rival) return undefined;
    const hasException = exact.degree === undefined;
    return { degree: inexact.degree, isRoundedDown: inexact.isRoundedDown ?? false, hasException };
  }
}

/** Splits a line at its longest run of digits. */
function aroundNumeral(text: string): { before: string; digits: string; after: string } | undefined {
  if (text.length > LONGEST_LINE) return undefined;
  const digits = text.match(/\d+/g)?.reduce((longest, run) => (run.length > longest.length ? run : longest));
  if (!digits || digits.startsWith('0')) return undefined;
  const start = text.indexOf(digits);
  return { before: text.slice(0, start), digits, after: text.slice(start + digits.length) };
}

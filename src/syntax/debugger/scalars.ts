// Whether a numeral or a character, as a debugger shows it, is the whole truth about a value.

import { bitLength } from '../../core/bits';
import { signedWidths, type DebuggerType } from './types';

/** Why a value is refused. */
export type Cause =
  | 'pointer'
  | 'nullPointer'
  | 'untypedPointer'
  | 'unavailable'
  | 'formatted'
  | 'reference'
  | 'container'
  | 'floating'
  | 'mayBeAddress'
  | 'mayBeNegative'
  | 'character'
  | 'other';

/** `text` is plain decimal, or has one of the prefixes 0x, 0o and 0b. */
export type Scalar = { readonly kind: 'integer' | 'mayBeRounded'; readonly text: string } | { readonly kind: Cause };

export function fromDecimal(text: string, { kind, name }: DebuggerType): Scalar {
  const digits = text.replace('-', '');
  if (kind === 'double' && !Number.isSafeInteger(Number(digits))) return { kind: 'floating' };
  // Only Delve, whose aliases have a package's name, writes a large float32 without an exponent.
  const roundings = name.includes('.') ? [Number, Math.fround] : [Number];
  if (kind === 'unknown' && roundings.some((round) => isRounded(digits, round))) return { kind: 'mayBeRounded', text };
  return { kind: 'integer', text };
}

/** A float prints the fewest digits that lead back to it, and then zeros: 2^60 is 1152921504606847000. */
function isRounded(digits: string, round: (value: number) => number): boolean {
  const float = round(Number(digits));
  if (!Number.isFinite(float) || BigInt(float) === BigInt(digits)) return false;
  for (let precision = 1; ; precision++) {
    const printed = float.toPrecision(precision);
    if (round(Number(printed)) !== float) continue;
    // At a power of two the floats are spaced unevenly, and fewer digits may lead back than the nearest ones do.
    return significant(printed) === significant(digits) || significant(digits).length < precision;
  }
}

const significant = (numeral: string): string => numeral.replace(/\.|e.*/g, '').replace(/(?<=[1-9])0+$/, '');

/** No object lives below this address. */
const LOWEST_ADDRESS = 0x10000n;

/** Hex, octal or binary, which shows the bits of a value and not its sign. */
export function fromBits(text: string, type: DebuggerType): Scalar {
  if (text.startsWith('-')) return { kind: 'integer', text };
  if (type.isReference) return { kind: 'reference' };
  const bits = BigInt(text);
  if (type.kind === 'unknown' && bits >= LOWEST_ADDRESS) return { kind: 'mayBeAddress' };
  const { widths, isSure } = signedWidths(type);
  const width = bitLength(bits);
  const isPadded = text[2] === '0';
  if (isPadded || !widths.includes(width)) return { kind: 'integer', text };
  return isSure ? { kind: 'integer', text: String(BigInt.asIntN(width, bits)) } : { kind: 'mayBeNegative' };
}

/** LLDB leaves a quote and a backslash unescaped, and puts the bytes of a wide character first. */
const CHARACTER = /(?:^|(?:^| )[LuU])'(.|\\.|\\x[\da-fA-F]{2})'$/u;
const ESCAPES: Partial<Record<string, number>> = { 0: 0, a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

/** Undefined where the text is no character. */
export function characterIn(value: string, type: DebuggerType): Scalar | undefined {
  const written = CHARACTER.exec(value)?.[1];
  if (written === undefined) return undefined;
  // It may be a string of one digit.
  if (type.kind === 'unknown') return { kind: /\d/.test(written) ? 'character' : 'other' };
  if (written.startsWith('\\x')) return fromBits(`0${written.slice(1)}`, { ...type, isReference: false });
  const code = /^\\\w/.test(written) ? ESCAPES[written.slice(1)] : written.replace(/^\\(?=.)/, '').codePointAt(0);
  return code === undefined ? undefined : { kind: 'integer', text: String(code) };
}

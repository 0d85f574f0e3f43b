// A number that fills a string with a stated radix, or several strings that are joined.

import { firstChildAfter, type Region } from '../code/regions';
import { numeralToken, otherToken, type Token } from '../code/token';
import { Cursor } from '../cursor';
import { ZERO_XOB } from '../dialects/forms';
import { numeral, spellingOf, type Literal } from '../numerals/numeral';
import { scanPrefix, takeDigits } from '../numerals/scan';
import { firstWhere, textAfter, textBefore, trim } from '../patterns';
import { isLongHex } from './blocks';
import { isJoinedToMore, joinedStrings } from './joins';
import { radixOf, type StatedRadix } from './radix';
import { oncePerRun } from './runs';

const ONE_WORD = /^[-+]?(?:0[xob])?[\da-f_]+$/i;
const SPACED_HEX = /^[\da-f\s:]+$/i;

/** Undefined where the string is only text. */
export function numberOfString(string: Region, offset: number): Token | undefined {
  const { pieces, token } = runAround(string.parent ?? string, { start: string.outerStart, end: string.outerEnd });
  return token ?? (runsIntoNeighbour(pieces, string, offset) ? otherToken(string, 'piece') : undefined);
}

const runAround = oncePerRun((parent, { start }) => {
  const string = parent.children[firstChildAfter(parent, start)] ?? parent;
  const pieces = joinedStrings(string);
  return {
    start: pieces[0]?.outerStart ?? 0,
    end: pieces.at(-1)?.outerEnd ?? 0,
    pieces,
    token: numberOfPieces(string, pieces),
  };
});

function numberOfPieces(string: Region, pieces: readonly Region[]): Token | undefined {
  const { text } = string;
  const [first = string, last = string] = [pieces[0], pieces.at(-1)];
  const withQuotes = { start: first.outerStart, end: last.outerEnd };
  const span = trim(text, { start: first.start, end: last.end });
  const contents = contentsOf(text, pieces);
  const isJoined = pieces.length > 1;
  const isDigits = ONE_WORD.test(contents) || (isJoined && contents.length >= 16 && SPACED_HEX.test(contents));
  if (isDigits && isJoinedToMore(string, withQuotes)) return otherToken(span, 'piece');

  const radix = string.parent?.kind === 'code' ? radixOf(text, withQuotes) : undefined;
  if (radix === 'unsure' && isDigits && !/^0x/i.test(contents)) return otherToken(span, 'radix');
  const stated =
    radix === 'unsure' ? undefined : (radix ?? (isJoined && isLongHex(contents) ? { radix: 16 } : undefined));
  const literal = stated || isJoined ? readDigits(contents, stated) : undefined;
  if (literal) return numeralToken(span, withPieces(text, literal, pieces));
  // What the stated radix refuses is not to be read as decimal either.
  if (stated && stated.radix !== 10) return otherToken(span, { notInBase: stated.radix });
  return isJoined && isDigits ? otherToken(span, 'radix') : undefined;
}

/** Without continued lines, and with a blank for each escape of one. */
function contentsOf(text: string, pieces: readonly Region[]): string {
  // An interpolation is no digit, and its first mark says so.
  const joined = pieces.map(({ start, end, children: [hole] }) => text.slice(start, hole?.start ?? end)).join('');
  return joined
    .replace(/\\\s+/g, '')
    .replace(/\\[nrt]/g, ' ')
    .trim();
}

function readDigits(contents: string, stated: StatedRadix | undefined): Literal | undefined {
  const body = contents.replace(/^[-+]/, '');
  const isPadded = /^0./.test(body) && !scanPrefix(body, 0, ZERO_XOB);
  // Whether a leading zero means octal is up to the function, which says so with the radix 0.
  if (isPadded && !stated) return undefined;
  const own = isPadded && stated?.radix === 0 ? { prefix: '0', radix: 8 } : scanPrefix(body, 0, ZERO_XOB);
  const radix = stated && stated.radix !== 0 ? stated.radix : (own?.radix ?? 10);
  const prefix = own?.radix === radix ? own.prefix : '';
  const digits = takeDigits(new Cursor(body, prefix.length), radix, radix === 16 ? '_\\s:' : '_');
  if (digits === '' || prefix.length + digits.length < body.length) return undefined;
  const blocks = stated?.isFixedWidth && { blocks: { width: digits.replace(/[\W_]/g, '').length, joint: '' } };
  return {
    numeral: { ...numeral(digits, radix), negative: contents.startsWith('-') },
    spelling: { ...spellingOf(digits, radix, prefix), ...blocks },
  };
}

const RADIX_NAMES: Partial<Record<number, string>> = { 2: 'binary', 8: 'octal', 10: 'decimal', 16: 'hex' };

/** Names the number, and says how its pieces become one string. */
function withPieces(text: string, literal: Literal, pieces: readonly Region[]): Literal {
  const { numeral, spelling } = literal;
  const name = `${RADIX_NAMES[numeral.radix] ?? `base-${numeral.radix}`} string`;
  const [first, beforeLast, last] = [pieces[0], pieces.at(-2), pieces.at(-1)];
  if (!first || !beforeLast || !last)
    return spelling.prefix || numeral.radix === 10 ? literal : { ...literal, label: name };
  // If the last piece has other quotes than the first, it stays, empty.
  const closer = ({ end, outerEnd }: Region): string => text.slice(end, outerEnd);
  const postfix = closer(first) === closer(last) ? '' : closer(first) + text.slice(beforeLast.outerEnd, last.start);
  return { numeral, spelling: { ...spelling, postfix }, label: `${name} in ${pieces.length} pieces` };
}

const WORD = /[\w.,]+/;

/** Whether the word at an offset goes on with digits in the string before or after. */
function runsIntoNeighbour(pieces: readonly Region[], string: Region, offset: number): boolean {
  const { text } = string;
  const index = firstWhere(pieces, ({ start }) => start >= string.start);
  const [before, after] = [pieces[index - 1], pieces[index + 1]];
  const reachesStart = (): boolean => offset - textBefore(WORD, text, offset).length <= string.start;
  const reachesEnd = (): boolean => offset + textAfter(WORD, text, offset).length >= string.end;
  const isDigitAt = (position = -1): boolean => /\d/.test(text.charAt(position));
  return (isDigitAt(before && before.end - 1) && reachesStart()) || (isDigitAt(after?.start) && reachesEnd());
}

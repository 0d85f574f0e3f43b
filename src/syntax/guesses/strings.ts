// A number that fills a string with a stated radix, or several strings that are joined.

import { firstChildAfter, type Region } from '../code/regions';
import { numeralToken, otherToken, type DigitsToken } from '../code/token';
import { Cursor } from '../cursor';
import { ZERO_XOB } from '../dialects/forms';
import { nameOfRadix, numeral, spellingOf, type Literal } from '../numerals/numeral';
import { scanPrefix, takeDigits } from '../numerals/scan';
import { firstWhere, textAfter, textBefore, trim, type Span } from '../patterns';
import { isLongHex } from './blocks';
import { isJoinedToMore, joinedStrings } from './joins';
import { radixOf, type StatedRadix } from './radix';
import { oncePerRun } from './runs';

const ONE_WORD = /^[-+]?(?:0[xob])?[\da-f_]+$/i;
const SPACED_HEX = /^[\da-f\s:]+$/i;

/** Undefined where the string is only text. */
export function numberOfString(string: Region, offset: number): DigitsToken | undefined {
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

function numberOfPieces(string: Region, pieces: readonly Region[]): DigitsToken | undefined {
  const { text } = string;
  const { span, withQuotes } = spansOf(string, pieces);
  const contents = contentsOf(text, pieces);
  const isJoined = pieces.length > 1;
  const isDigits = looksLikeDigits(contents, isJoined);
  const radix = string.parent?.kind === 'code' ? radixOf(text, withQuotes) : undefined;
  const stated = radix && radix !== 'unsure' ? readDigits(contents, radix) : undefined;
  if ((isDigits || stated) && isJoinedToMore(string, withQuotes)) return otherToken(span, 'piece');
  if (stated) return numeralToken(span, withPieces(text, stated, pieces));

  if (radix === 'unsure' && isDigits && !/^0x/i.test(contents)) return otherToken(span, 'radix');
  if (radix && radix !== 'unsure') {
    // What the stated radix refuses is not to be read as decimal either.
    if (radix.radix !== 10) return otherToken(span, { notInBase: radix.radix });
  } else if (isJoined) {
    const literal = readUnstated(contents);
    if (literal) return numeralToken(span, withPieces(text, literal, pieces));
  }
  return isJoined && isDigits ? otherToken(span, 'radix') : undefined;
}

function looksLikeDigits(contents: string, isJoined: boolean): boolean {
  return ONE_WORD.test(contents) || (isJoined && contents.length >= 16 && SPACED_HEX.test(contents));
}

function spansOf(string: Region, pieces: readonly Region[]): { span: Span; withQuotes: Span } {
  const [first = string, last = string] = [pieces[0], pieces.at(-1)];
  return {
    span: trim(string.text, { start: first.start, end: last.end }),
    withQuotes: { start: first.outerStart, end: last.outerEnd },
  };
}

function readUnstated(contents: string): Literal | undefined {
  if (isLongHex(contents)) return readDigits(contents, { radix: 16 });
  // Whether a leading zero means octal is up to the function.
  return isPadded(withoutSign(contents)) ? undefined : readDigits(contents, { radix: 0 });
}

const withoutSign = (contents: string): string => contents.replace(/^[-+]/, '');
const isPadded = (body: string): boolean => /^0./.test(body) && !scanPrefix(body, 0, ZERO_XOB);

/** Without continued lines, and with a blank for each escape of one. */
function contentsOf(text: string, pieces: readonly Region[]): string {
  // An interpolation is no digit, and its first mark says so.
  const joined = pieces.map(({ start, end, children: [hole] }) => text.slice(start, hole?.start ?? end)).join('');
  return joined
    .replace(/\\\s+/g, '')
    .replace(/\\[nrt]/g, ' ')
    .trim();
}

function readDigits(contents: string, stated: StatedRadix): Literal | undefined {
  const body = withoutSign(contents);
  const { prefix, radix } = prefixOf(body, stated.radix);
  const digits = takeDigits(new Cursor(body, prefix.length), radix, radix === 16 ? '_\\s:' : '_');
  if (digits === '' || prefix.length + digits.length < body.length) return undefined;
  const blocks = stated.isFixedWidth && { blocks: { width: digits.replace(/[\W_]/g, '').length, joint: '' } };
  return {
    numeral: { ...numeral(digits, radix), negative: contents.startsWith('-') },
    spelling: { ...spellingOf(digits, radix, prefix), ...blocks },
  };
}

/** The radix 0 goes by the prefix, as in C. Any other allows only its own. */
function prefixOf(body: string, radix: number): { prefix: string; radix: number } {
  const own = scanPrefix(body, 0, ZERO_XOB);
  if (radix !== 0) return own?.radix === radix ? own : { prefix: '', radix };
  return own ?? (isPadded(body) ? { prefix: '0', radix: 8 } : { prefix: '', radix: 10 });
}

/** Names the number, and says how its pieces become one string. */
function withPieces(text: string, literal: Literal, pieces: readonly Region[]): Literal {
  const { numeral, spelling } = literal;
  const name = `${nameOfRadix(numeral.radix)} string`;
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

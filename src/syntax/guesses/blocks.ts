// Digits in blocks of one width, as standards print a number, and bytes between colons, as OpenSSL does.

import type { Region } from '../code/regions';
import { numeralToken, otherToken, type DigitsToken } from '../code/token';
import { COMMENT_MARK } from '../commentMark';
import type { Cursor } from '../cursor';
import { numeral, spellingOf, type Spelling } from '../numerals/numeral';
import { matchAt, memoize, textAfter, textBefore, widen, type Span } from '../patterns';
import { isOneCase, judgeBlocks } from './oneOrList';
import { oncePerRunWithin, shifted, type Run } from './runs';

/** One line break, with a backslash before it, and the indent and the comment mark after it. */
const BREAK = String.raw`[ \t]*\\?(?:\r\n?|\n)[ \t]*(?:${COMMENT_MARK}[ \t]*)?`;
const GAP = String.raw`(?:[ \t]{1,3}|${BREAK})`;
const WORD_START = String.raw`(?:\b|(?<=\b0x))`;
const WORD_BEFORE = new RegExp(String.raw`${WORD_START}[\da-f]+${GAP}`, 'i');
const WORD_AFTER = new RegExp(String.raw`${GAP}[\da-f]+\b`, 'i');
const HEX = /[\da-f]+/i;
const NOT_A_WORD = /\W{1,200}/;
const PREFIX = /\b0x/i;
const WIDEST = 200;

const widthOf = ({ start, end }: Span): number => end - start;
const hasBreak = (text: string): boolean => /[\r\n]/.test(text);

/** The word at the offset may be a full block, or the short one beside a run. */
export function blocksAt(region: Region, offset: number): DigitsToken | undefined {
  const text = region.text.slice(region.start, region.end);
  const word = hexWordAt(text, offset - region.start);
  const inDump = widthOf(word) === 2 ? dumpAround(region, shifted(word, region.start)).token : undefined;
  const token = inDump ?? runHolding(word, region, text);
  return token?.kind === 'numeral' && hasMoreBlocks(region.text, token) ? otherToken(token, 'oneOrList') : token;
}

/** A wider neighbour may set the width. `word` is a span of the region's own `text`. */
function runHolding(word: Span, region: Region, text: string): DigitsToken | undefined {
  const before = hexWordAt(text, word.start - textBefore(WORD_BEFORE, text, word.start).length);
  const after = hexWordAt(text, word.end + textAfter(WORD_AFTER, text, word.end).length);
  const { start, end } = shifted(word, region.start);
  for (const block of [word, ...[before, after].filter((other) => widthOf(other) > widthOf(word))]) {
    if (widthOf(block) < 2 || widthOf(block) > WIDEST) continue;
    const run = blocksAround(widthOf(block))(region, shifted(block, region.start));
    if (run.token && run.start <= start && end <= run.end) return run.token;
  }
  return undefined;
}

/** Blank lines, the marks of a diff or a comment, and the foot and head of a page. */
const INTERRUPTION = String.raw`[-+*/#>\s]{0,200}(?:(?:.{0,80}\[Page \d+\]|\f)[-+*/#>\s]{0,200}(?:.{0,80}\d{4}\s{1,200})?)?`;
const TWO_BLOCKS = String.raw`\b[\da-f]{8,16} [\da-f]{8,16}\b`;
const MORE_BEFORE = new RegExp(TWO_BLOCKS + INTERRUPTION, 'i');
const MORE_AFTER = new RegExp(String.raw`(?=\s)${INTERRUPTION}\b[\da-f]{8}(?:[\da-f]{8})?\b`, 'i');

/** With nothing between that names another number, they may be the rest of this one. */
function hasMoreBlocks(text: string, { start, end }: Span): boolean {
  return textBefore(MORE_BEFORE, text, start) !== '' || textAfter(MORE_AFTER, text, end) !== '';
}

/** The hexadecimal digits at an offset, or else those before the gap that it is in. It may be empty. */
function hexWordAt(text: string, offset: number): Span {
  const prefixStart = [offset, offset - 1].find((start) => start >= 0 && textAfter(PREFIX, text, start));
  const gap = textAfter(HEX, text, offset) ? '' : textBefore(NOT_A_WORD, text, offset);
  const position = prefixStart === undefined ? offset - gap.length : prefixStart + 2;
  return widen(text, { start: position, end: position }, HEX, HEX);
}

const blocksAround = memoize((width: number) => {
  const block = String.raw`${WORD_START}[\da-f]{${width}}\b(?![.:]\w)`;
  const [one, left, right] = [block, `(?:${block}${GAP}){1,512}`, `(?:${GAP}${block}){1,512}`].map(
    (source) => new RegExp(source, 'i'),
  );
  return oncePerRunWithin((text, at) =>
    textAfter(one, text, at.start) ? withShortEnds(text, widen(text, at, left, right), width) : at,
  );
});

const AFTER_OPENING = /(?<=(?:^|[=:"'(*#/]|0x)[ \t]*)/m;
const ASSIGNED = /=\s*/;
const ENDING = /[ \t]*(?:$|[^\w\s](?!\w))/m;
const ENGLISH = /^(?:[a-f]|be|add|ad|dead|face|fed|bad)$/i;

/** One block at either end may be shorter. Where it stands among words, it may be one of them. */
function withShortEnds(text: string, full: Span, width: number): Run {
  const blocks = text.slice(full.start, full.end).split(/\W+/);
  const isShort = (found: string): boolean => {
    const word = found.replace(/\W/g, '');
    return word !== '' && word.length < width && !ENGLISH.test(word) && isOneCase(word + blocks.join(''));
  };
  const [first, last] = [textBefore(WORD_BEFORE, text, full.start), textAfter(WORD_AFTER, text, full.end)];
  const isLastAlone = matchAt(ENDING, text, full.end + last.length) !== undefined;
  // Across a line break, a word that has others after it starts a sentence.
  const hasFirst = isShort(first) && !hasBreak(first);
  const hasLast = isShort(last) && (isLastAlone || !hasBreak(last));
  const run = { start: full.start - (hasFirst ? first.length : 0), end: full.end + (hasLast ? last.length : 0) };
  const isAssigned = textBefore(ASSIGNED, text, run.start) !== '';
  const verdict = judgeBlocks({ written: text.slice(run.start, run.end), blocks, width, isAssigned });
  if (verdict === 'list') return run;
  const hasLooseEnd = (hasFirst && !matchAt(AFTER_OPENING, text, run.start)) || (hasLast && !isLastAlone);
  const withPrefix = { ...run, start: run.start - textBefore(PREFIX, text, run.start).length };
  if (verdict !== 'number' || hasLooseEnd) return { ...run, token: otherToken(withPrefix, 'oneOrList') };
  return hexRun(text, run, { width, joint: ' ' }, 'hex blocks');
}

const BYTES_BEFORE = new RegExp(String.raw`(?:\b[\da-f]{2}:(?:${BREAK})?){1,512}`, 'i');
const BYTES_AFTER = new RegExp(String.raw`(?::(?:${BREAK})?[\da-f]{2}\b){1,512}`, 'i');
/** In bytes. Fewer may be a time, which is not our concern here. */
const SHORTEST_DUMP = 4;
const LONGEST_ADDRESS = 8;
/** A fingerprint is printed on one line, and a number of this length is not. */
const HASH_LENGTHS = [16, 20, 28, 32, 48, 64];

const dumpAround = oncePerRunWithin((text, byte) => {
  const run = widen(text, byte, BYTES_BEFORE, BYTES_AFTER);
  const dump = text.slice(run.start, run.end);
  const bytes = dump.split(':').length;
  if (bytes < SHORTEST_DUMP) return run;
  const isName = bytes <= LONGEST_ADDRESS || (HASH_LENGTHS.includes(bytes) && !hasBreak(dump));
  return isName
    ? { ...run, token: otherToken(run) }
    : hexRun(text, run, { width: 2, joint: ':' }, `hex dump of ${bytes} bytes`);
});

function hexRun(text: string, { start, end }: Span, blocks: NonNullable<Spelling['blocks']>, label: string): Run {
  const [digits, prefix] = [text.slice(start, end), textBefore(PREFIX, text, start)];
  const literal = { numeral: numeral(digits, 16), spelling: { ...spellingOf(digits, 16, prefix), blocks }, label };
  return { start, end, token: numeralToken({ start: start - prefix.length, end }, literal) };
}

/** No hash has more than 128 digits. */
const LONG_HEX = /[\da-f]{129,}\b/i;
const NOT_HEX = /^(?:\d+(?:e\d+)?|0b\d+)$/i;
const LINE_BEFORE = new RegExp(String.raw`\b[\da-f]{16,}(?:${BREAK}|[ \t]{1,3})`, 'i');
const LINE_AFTER = new RegExp(String.raw`${BREAK}[\da-f]+[ \t]*\\?(?:$|["',;])|[ \t]{1,3}[\da-f]{8,}\b`, 'im');

/** Hex without a prefix is evidence enough where it is too long to be a hash. */
export function isLongHex(digits: string): boolean {
  return digits !== '' && textAfter(LONG_HEX, digits, 0) === digits && isOneCase(digits) && !NOT_HEX.test(digits);
}

/** Takes such a word. With more hex on either side it may be a piece. */
export function readLongHex(cursor: Cursor): DigitsToken | undefined {
  const digits = cursor.peek(LONG_HEX);
  if (!isLongHex(digits)) return undefined;
  const hasMoreBefore = cursor.behind(LINE_BEFORE) !== '';
  cursor.take(LONG_HEX);
  const span = cursor.token('other');
  if (hasMoreBefore || cursor.peek(LINE_AFTER)) return otherToken(span, 'oneOrList');
  return numeralToken(span, { numeral: numeral(digits, 16), spelling: spellingOf(digits, 16), label: 'hex' });
}

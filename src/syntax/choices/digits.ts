// Digits whose radix is not stated, or that may be one number though something stands between them.

import { doubtOf } from '../code/token';
import { COMMENT_MARK } from '../commentMark';
import { isGroupedByOneMark } from '../guesses/oneOrList';
import { toPlainCharacters } from '../guesses/characters';
import { nameOfRadix, numeral, spellingOf, type Numeral } from '../numerals/numeral';
import { textAfter, textBefore, type Span } from '../patterns';
import { possibility, meteredText, type Possibility, type Subject } from './possibility';
import { spansAt, unwrapped } from './wrapping';

const LEADER = new RegExp(`^${COMMENT_MARK}`);

export function digitReadings(subject: Subject): Possibility[] {
  const { refused } = subject;
  for (const span of [...(refused ? [refused] : []), ...spansAt(subject, '[\\da-fA-F]')]) {
    const readings = readAt(subject, span);
    if (readings.length > 0) return readings;
  }
  return [];
}

function readAt(subject: Subject, span: Span): Possibility[] {
  const lines = unwrapped(toPlainCharacters(meteredText(subject, span)), LEADER);
  const text = lines.join(' ');
  if (/^-?[\da-f]+$/i.test(text)) return inEachRadix(subject, span, text);
  if (/^-?[\d,.' ]+$/.test(text) && lines.length === 1 && isGroupedByOneMark(unsigned(text))) {
    const [, whole] = /^(-?\d+)[,.]000$/.exec(text) ?? [];
    return [
      possibility(span, 'grouped by thousands', signed(text, 10)),
      ...(whole && !subject.sure ? [possibility(span, 'with a decimal mark', signed(whole, 10))] : []),
    ];
  }
  return text.startsWith('-') ? [] : joined(subject, span, text, lines.length > 1 ? 'lines' : 'blocks');
}

const unsigned = (text: string): string => text.replace(/^-/, '');

function signed(text: string, radix: number): Numeral {
  return { ...numeral(unsigned(text), radix), negative: text.startsWith('-') };
}

function inEachRadix(subject: Subject, span: Span, text: string): Possibility[] {
  if (!isOpenToChoice(subject, span)) return [];
  const digits = unsigned(text);
  const isInOnePiece = span.end - span.start === text.length;
  const radixes = /\D/.test(digits) ? radixesWithLetters(subject, digits) : radixesOfDecimals(subject, digits);
  return radixes.map((radix) => {
    const spelling = spellingOf(digits, radix, radix === 8 ? '0' : '');
    // Hex may count bytes, so its length stays even.
    const blocks = radix === 16 && digits.length % 2 === 0 && { blocks: { width: 2, joint: '' } };
    const shape = isInOnePiece ? { ...spelling, ...blocks } : undefined;
    return possibility(span, nameOfRadix(radix), signed(text, radix), shape);
  });
}

/** A part of a float, a date, a version or the like. */
const GOES_BACK = /\w[-.:/]/;
const GOES_ON = /[-.:/]\d/;

/** Not where the language or a call states the radix, nor where the digits are a part of something else. */
function isOpenToChoice({ region, token, sure, isSelected }: Subject, { start, end }: Span): boolean {
  const { kind, text, dialect } = region;
  if (kind === 'code' && sure) return false;
  if (kind === 'string' && !dialect.cells && token?.kind === 'numeral') return false;
  if (sure && (sure.start < start - 1 || sure.end > end)) return false;
  return isSelected || !(textBefore(GOES_BACK, text, start) || textAfter(GOES_ON, text, end));
}

function radixesWithLetters({ region, token, isSelected }: Subject, digits: string): number[] {
  const isNoWord = region.kind !== 'code' && (digits.length >= 8 || (digits.length >= 4 && /\d/.test(digits)));
  return isSelected || doubtOf(token) || isNoWord ? [16] : [];
}

/** The likeliest first. */
function radixesOfDecimals({ region, token, sure, isSelected }: Subject, digits: string): number[] {
  const isPadded = /^0./.test(digits);
  const isData = region.kind === 'string' || (region.kind === 'data' && isSelected);
  if (!isPadded && !doubtOf(token) && !(isData && sure)) return [];
  const octal = isPadded && !/[89]/.test(digits) ? [8] : [];
  const binary = /^[01]{4}[01]*$/.test(digits) && (isPadded || !sure) ? [2] : [];
  const isBytes = digits.length % 2 === 0 && digits.length > 4;
  return isBytes ? [10, 16, ...octal, ...binary] : [10, ...octal, 16, ...binary];
}

/** In hex digits: bytes and the words of a machine. */
const WORD_WIDTHS = [2, 8, 16];

function joined({ isSelected, refused }: Subject, span: Span, text: string, pieces: string): Possibility[] {
  const spaced = text.replace(/^0x/i, '').replace(/\\x|:/g, ' ').trim();
  const blocks = spaced.split(/ +/);
  const width = blocks[0]?.length ?? 0;
  // Under a cursor, short blocks are a phrase, unless the reader itself is in doubt about them.
  const isMeant = isSelected || refused !== undefined || pieces === 'lines' || text.startsWith('\\x');
  if (!isMeant || blocks.length < 2 || /[^\da-f ]/i.test(spaced) || (!/\d/.test(spaced) && width % 2 === 1)) return [];
  const isDecimal = /^[\d ]+$/.test(text);
  const areWords = WORD_WIDTHS.includes(width) && blocks.every(({ length }) => length === width);
  const lowFirst = `hex ${width === 2 ? 'bytes' : 'words'}, low first`;
  return [
    ...(isDecimal ? [possibility(span, `decimal ${pieces}, joined`, numeral(spaced))] : []),
    possibility(span, `hex ${pieces}, joined`, numeral(spaced, 16)),
    ...(areWords ? [possibility(span, lowFirst, numeral(blocks.reverse().join(''), 16))] : []),
  ];
}

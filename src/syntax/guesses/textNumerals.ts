// The next numeral of prose, data, a comment or a string.

import { isProse, type Region } from '../code/regions';
import { numeralToken, otherToken, type DigitsToken } from '../code/token';
import { LETTERS, type Cursor } from '../cursor';
import type { Numerals } from '../dialects/dialect';
import { DECIMAL } from '../dialects/forms';
import { UNKNOWN } from '../dialects/text';
import { numeral, PLAIN, type Literal } from '../numerals/numeral';
import { finishInteger, longer, scanInteger, startsNumeral, takeFloat, takeRemains } from '../numerals/scan';
import type { Scanned } from '../numerals/scan';
import { memoize } from '../patterns';
import { readLongHex } from './blocks';
import { readScientific, SUPERSCRIPT } from './exponents';
import { groupsAround } from './groups';
import { isGroupedByOneMark, isInMyriads } from './oneOrList';

const THAI = '(?![\\u0e00-\\u0e7f])';
export const WORD = new RegExp(`${THAI}(?![_⁰⁴-⁹])[${LETTERS}][\\d${LETTERS}]*`);

export function readTextNumeral(cursor: Cursor, region: Region): DigitsToken | undefined {
  return readLongHex(cursor) ?? readDigits(cursor, region) ?? readFullWidth(cursor);
}

const inText = memoize((numerals: Numerals) => ({
  ...numerals,
  forms: numerals.forms.filter((form) => !form.isOnlyInCode),
}));

function readDigits(cursor: Cursor, region: Region): DigitsToken | undefined {
  const { text, start } = cursor;
  const own = scanInteger(text, start, inText(region.dialect.numerals));
  if (!startsNumeral(cursor, own)) return undefined;
  const notation = readScientific(cursor);
  if (notation) return notation;
  const scanned = region.kind === 'data' ? own : longer(own, scanInteger(text, start, UNKNOWN.numerals));
  const group = scanned?.form === DECIMAL ? groupsAround(region, { start, end: scanned.end }) : undefined;
  return group ? readGroups(cursor, region, group) : readScanned(cursor, region, scanned);
}

function readGroups(cursor: Cursor, region: Region, group: DigitsToken): DigitsToken {
  [cursor.start, cursor.position] = [group.start, group.end];
  const isFloat = takeFraction(cursor) !== undefined;
  if (group.kind === 'numeral' && !isFloat) return finish(cursor, region, group.literal, true);
  takesJunk(cursor, region);
  return otherToken(cursor.token('other'), group.kind === 'other' ? group.doubt : undefined);
}

/** An operand, as in 1e9+7. Other digits around an e may be a hash. */
const SCIENTIFIC = /^[1-9](?:\.\d+)?e\+?\d\d?$/i;

/** Nothing is scanned where a point comes first. */
function readScanned(cursor: Cursor, region: Region, scanned: Scanned | undefined): DigitsToken {
  cursor.position = scanned?.end ?? cursor.start;
  const zero = meaningOfZero(region, cursor.taken);
  const isDecimal = !scanned || scanned.form === DECIMAL;
  const float = isDecimal ? takeFraction(cursor) : undefined;
  const operand = float?.integer &&
    SCIENTIFIC.test(cursor.taken) && { numeral: float.integer, spelling: PLAIN, isFloat: true };
  const literal = float ? operand : scanned && finishInteger(cursor, scanned, { ...region.dialect.numerals, zero });
  if (literal) return finish(cursor, region, literal, isDecimal);
  takesJunk(cursor, region);
  return otherToken(cursor.token('other'));
}

/** Python 2 prints it after a long integer. After a few decimal digits it may be litres. */
const PYTHON_LONG = /L\b/;
const SHORTEST_LONG = 5;

function finish(cursor: Cursor, region: Region, literal: Literal, isDecimal: boolean): DigitsToken {
  if (!isDecimal || cursor.taken.length >= SHORTEST_LONG) cursor.take(PYTHON_LONG);
  const isMalformed = takesJunk(cursor, region) || (isDecimal && groupsNothing(literal, region));
  const span = cursor.token('other');
  if (isMalformed) return otherToken(span);
  return numeralToken(span, cursor.peek(SUPERSCRIPT) ? { ...literal, isOperandOnly: true } : literal);
}

const BEFORE_EXPONENT = /\.(?=e[-+]?\d)/i;

function takeFraction(cursor: Cursor): ReturnType<typeof takeFloat> {
  return takeFloat(cursor, { point: BEFORE_EXPONENT });
}

const EMPHASIS_END = /__?(?![\w{])/;

/** What makes the digits part of a word, as in 100px. Says whether there was any. */
function takesJunk(cursor: Cursor, region: Region): boolean {
  const isEmphasized = isProse(region) && cursor.peek(EMPHASIS_END) !== '';
  return !isEmphasized && takeRemains(cursor, WORD);
}

const FILE_MODE = /^0[04-7]\d\d$/;

/** Padded digits may be bits, hex, octal or a code. In a comment 0644 is a file's mode, if the language has octal. */
function meaningOfZero({ kind, dialect }: Region, digits: string): Numerals['zero'] {
  const { zero } = dialect.numerals;
  const isMode = kind === 'comment' && zero !== 'decimal' && FILE_MODE.test(digits);
  return kind === 'data' || isMode ? zero : 'unread';
}

/** 17_2 is a version, and 1101_2 has a radix. Only a value in YAML or TOML may have its underscores anywhere. */
function groupsNothing({ numeral: { digits } }: Literal, { kind, dialect }: Region): boolean {
  const isByGrammar = kind === 'data' && dialect.cells === 'scalar';
  return !isByGrammar && /^\d+(?:_|'(?!\d{3}\b))/.test(digits) && !isGroupedByOneMark(digits) && !isInMyriads(digits);
}

const FULL_WIDTH = /[０-９](?:[０-９，．,.]*[０-９])?/;

function readFullWidth(cursor: Cursor): DigitsToken | undefined {
  if (!cursor.take(FULL_WIDTH)) return undefined;
  const digits = cursor.taken.normalize('NFKC');
  const isInteger = !/\D/.test(digits) || (!digits.includes('.') && isGroupedByOneMark(digits));
  const span = cursor.token('other');
  return !takeRemains(cursor, WORD) && isInteger
    ? numeralToken(span, { numeral: numeral(digits), spelling: PLAIN })
    : otherToken(span);
}

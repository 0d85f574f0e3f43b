// The next token of prose, data, a comment or a string.

import { listed, readBracket } from '../code/codeTokens';
import type { TokenRules } from '../code/lexer';
import { isProse, type Region } from '../code/regions';
import { endsOperand, numeralToken, otherToken, startsOperand, type Token } from '../code/token';
import { LETTERS, type Cursor } from '../cursor';
import type { Grammar, Numerals } from '../dialects/dialect';
import { DECIMAL } from '../dialects/forms';
import { lexiconOf } from '../dialects/lexicon';
import { PROSE_GRAMMAR, UNKNOWN } from '../dialects/text';
import { numeral, PLAIN } from '../numerals/numeral';
import { finishInteger, longer, scanInteger, startsNumeral, takeFloat, takeRemains } from '../numerals/scan';
import { anyOf, memoize, textAfter, textBefore } from '../patterns';
import { isLongHex, readLongHex } from './blocks';
import { groupsAround } from './groups';
import { isGroupedByOneMark } from './oneOrList';
import { readScientific, readSuperscript, SUPERSCRIPT } from './exponents';

const THAI = '(?![\\u0e00-\\u0e7f])';
const WORD = new RegExp(`${THAI}(?![_⁰⁴-⁹])[${LETTERS}][\\d${LETTERS}]*`);
/** Outside prose, where it is money or mathematics, a dollar starts a variable. */
const VARIABLE = /[$_]\w+/;
const COMMAND = /\\[a-z]+/i;
const ESCAPED = /\\\w+/;
const BLANK_ESCAPE = /\\[nrt\\]/;
const BEFORE_EXPONENT = /\.(?=e[-+]?\d)/i;
const EMPHASIS_END = /__?(?![\w{])/;
const DASH = /[-−–]/;

const COMMENT_LEADER = /(?:\/\/[/!]?|[#;%]+|--+|\*(?=\s))\s*/;
const TEX_BLANK = /\\(?:[,;:! ]|(?:left|right|[bB]igg?[lr]?)(?![a-z]))\s*/;

export function textRules(region: Region): TokenRules {
  const grammar = region.kind === region.dialect.topLevel ? region.dialect.grammar : PROSE_GRAMMAR;
  const read: TokenRules['read'] = (cursor, previous) => {
    const superscript = readSuperscript(cursor);
    if (superscript) return superscript;
    const token =
      readLongHex(cursor) ??
      readNumeral(cursor, region) ??
      readFullWidth(cursor) ??
      readBracket(cursor) ??
      readDash(cursor, region, grammar, previous) ??
      readWord(cursor, region, grammar) ??
      readMark(cursor, grammar, previous);
    if (!isProduct(previous, token, grammar)) return [token];
    return [{ kind: 'operator', text: '*', start: token.start, end: token.start, computesNothing: true }, token];
  };
  return { grammar, blank: TEX_BLANK, leader: region.kind === 'comment' ? COMMENT_LEADER : undefined, read };
}

const inText = memoize((numerals: Numerals) => ({
  ...numerals,
  forms: numerals.forms.filter((form) => !form.isOnlyInCode),
}));

/** Python 2 prints it after a long integer. After a few digits it may be litres. */
const PYTHON_LONG = /L\b/;
const SHORTEST_LONG = 5;

function readNumeral(cursor: Cursor, region: Region): Token | undefined {
  const { text, start } = cursor;
  const { numerals } = region.dialect;
  const own = scanInteger(text, start, inText(numerals));
  if (!startsNumeral(cursor, own)) return undefined;
  const notation = readScientific(cursor);
  if (notation) return notation;
  const scanned = region.kind === 'data' ? own : longer(own, scanInteger(text, start, UNKNOWN.numerals));
  const isPlain = !scanned || scanned.form === DECIMAL;
  const group = scanned && isPlain ? groupsAround(region, { start, end: scanned.end }) : undefined;
  cursor.start = group?.start ?? start;
  cursor.position = group?.end ?? scanned?.end ?? start;

  const zero = meaningOfZero(region, cursor.taken);
  const isFloat = isPlain && takeFloat(cursor, { point: BEFORE_EXPONENT }) !== undefined;
  const literal = group ? group.literal : scanned && finishInteger(cursor, scanned, { ...numerals, zero });
  if (literal && (!isPlain || cursor.taken.length >= SHORTEST_LONG)) cursor.take(PYTHON_LONG);
  const isEmphasized = isProse(region) && cursor.peek(EMPHASIS_END) !== '';
  const isMalformed =
    (!isEmphasized && takeRemains(cursor, WORD)) || (region.kind !== 'data' && hasRadixSubscript(cursor.taken));

  const span = cursor.token('other');
  if (!literal || isFloat || isMalformed) return otherToken(span, group?.doubt);
  return numeralToken(span, cursor.peek(SUPERSCRIPT) ? { ...literal, isOperandOnly: true } : literal);
}

const FILE_MODE = /^0[04-7]\d\d$/;

/** In text, padded digits may be bits, hex, octal or a code. A comment's 0644 is a file's mode, if its language has octal. */
function meaningOfZero({ kind, dialect }: Region, digits: string): Numerals['zero'] {
  const { zero } = dialect.numerals;
  const isMode = kind === 'comment' && zero !== 'decimal' && FILE_MODE.test(digits);
  return kind === 'data' || isMode ? zero : 'unread';
}

const FULL_WIDTH = /[０-９](?:[０-９，．,.]*[０-９])?/;

function readFullWidth(cursor: Cursor): Token | undefined {
  if (!cursor.take(FULL_WIDTH)) return undefined;
  const digits = cursor.taken.normalize('NFKC');
  const isInteger = !/\D/.test(digits) || (!digits.includes('.') && isGroupedByOneMark(digits));
  const span = cursor.token('other');
  return !takeRemains(cursor, WORD) && isInteger
    ? numeralToken(span, { numeral: numeral(digits), spelling: PLAIN })
    : otherToken(span);
}

/** As in 1101_2, where every digit suits the radix. */
function hasRadixSubscript(written: string): boolean {
  const [, digits = '', radix] = /^(\d+)_([2-9]|[1-3]\d)$/.exec(written) ?? [];
  return radix !== undefined && digits.split('').every((digit) => Number(digit) < Number(radix));
}

function readWord(cursor: Cursor, region: Region, grammar: Grammar): Token | undefined {
  if (region.kind === 'string' && cursor.take(BLANK_ESCAPE)) return cursor.token('separator');
  const isListedCommand = lexiconOf(grammar).operators.has(cursor.peek(COMMAND));
  const word = isListedCommand
    ? cursor.take(COMMAND)
    : cursor.take(grammar.word) || cursor.take(WORD, ESCAPED) || (!isProse(region) && cursor.take(VARIABLE));
  return word ? listed(cursor, grammar, 'word') : undefined;
}

/** In running text a sign comes after a blank, or after a mark that starts an operand. */
const BEFORE_SIGN = anyOf(
  /[([{<=,;|*^$~×·±≈≤≥“‘«\ufeff\u3000-\ud7ff\uff01-\uff1f]|\\[a-z]+|(?<!\+)\//,
  /(?<![\w)\]])["'`_]/, // a quote that opens
  /(?<!<\/\w{1,9})>/, // no tag that closes
  /(?<!\$\{[^\s}]{1,80}):|:-(?<=\$\{[^\s}]{1,80})/, // not the :- of a default, but what follows it
);
const BLANKS = /\s+/;
const AFTER_SIGN = /[\d(]/;
const POWER_END = /(?:\^|\*\*)\{?\d+\}?|[⁰¹²³⁴-⁹]|<\/sup>/;

/** A sign, a subtraction, or else a hyphen or a bullet. */
function readDash(cursor: Cursor, region: Region, grammar: Grammar, previous: Token | undefined): Token | undefined {
  const { text, start } = cursor;
  const blanks = cursor.behind(BLANKS);
  const dash = cursor.take(DASH);
  if (!dash) return undefined;
  const isAfterOperand = endsOperand(previous) && !/[\r\n]/.test(blanks);
  const operandEnd = start - blanks.length;
  const mayBeSign = blanks
    ? !isAfterOperand || (textBefore(grammar.signAfter, text, operandEnd) && !textBefore(POWER_END, text, operandEnd))
    : start === region.start || (textBefore(BEFORE_SIGN, text, start) && !/^[a-z]/i.test(previous?.text ?? ''));
  if (mayBeSign && isAtNumber(cursor, region)) return cursor.token('sign', '-');
  // An en dash without blanks is a range.
  const subtracts = isAfterOperand && (dash !== '–' || blanks) && lexiconOf(grammar).infix.has('-');
  return subtracts ? cursor.token('operator', '-') : cursor.token('separator');
}

function isAtNumber(cursor: Cursor, { dialect }: Region): boolean {
  const isPrefixed = scanInteger(cursor.text, cursor.position, dialect.numerals)?.literal !== undefined;
  return isPrefixed || cursor.peek(AFTER_SIGN) !== '' || isLongHex(cursor.peek(WORD));
}

const OPERAND_START = /\s*[-−\w({\\]/;

/** An operator, or else punctuation. */
function readMark(cursor: Cursor, grammar: Grammar, previous: Token | undefined): Token {
  const hasBlankBefore = cursor.behind(BLANKS) !== '';
  if (!cursor.take(lexiconOf(grammar).symbol)) cursor.position++;
  const token = listed(cursor, grammar, 'separator');
  if (!token.text.startsWith('*')) return token;
  // Stars also mark emphasis and lists. As an operator they stand midway between two operands.
  const isMidway = hasBlankBefore === (cursor.peek(BLANKS) !== '');
  const isOperator = isMidway && endsOperand(previous) && textAfter(OPERAND_START, cursor.text, token.end);
  return isOperator ? token : cursor.token('separator');
}

/** Whether mathematics would read two neighbours as factors, as in 2^{10}n. */
function isProduct(previous: Token | undefined, token: Token, { variable }: Grammar): boolean {
  if (!previous || !endsOperand(previous) || !startsOperand(token) || token.kind === 'sign') return false;
  const isTouching = previous.end === token.start;
  if (isTouching && token.kind === 'open') return false;
  if (variable?.test(previous.text) || variable?.test(token.text)) return true;
  return isTouching && !previous.text.startsWith('\\') && !token.text.startsWith('\\');
}

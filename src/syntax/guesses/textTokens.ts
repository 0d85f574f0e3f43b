// The next token of prose, data, a comment or a string.

import { listed, readBracket } from '../code/codeTokens';
import type { TokenRules } from '../code/lexer';
import { isProse, type Region } from '../code/regions';
import { endsOperand, startsOperand, type Token } from '../code/token';
import { COMMENT_MARK } from '../commentMark';
import type { Cursor } from '../cursor';
import type { Grammar } from '../dialects/dialect';
import { lexiconOf } from '../dialects/lexicon';
import { PROSE_GRAMMAR, UNKNOWN } from '../dialects/text';
import { scanInteger } from '../numerals/scan';
import { anyOf, textAfter, textBefore } from '../patterns';
import { isLongHex } from './blocks';
import { readSuperscript } from './exponents';
import { readTextNumeral, WORD } from './textNumerals';

/** Outside prose, where it is money or mathematics, a dollar starts a variable. */
const VARIABLE = /[$_]\w+/;
const COMMAND = /\\[a-z]+/i;
const ESCAPED = /\\\w+/;
/** After two backslashes, digits are an escape of the language that the string holds. */
const BLANK_ESCAPE = /\\[nrt]|\\\\(?!\d)/;
const DASH = /[-−–]/;

/** A star with no blank after it may as well be emphasis. */
const COMMENT_LEADER = new RegExp(String.raw`(?!\*(?!\s))${COMMENT_MARK}\s*`);
const TEX_BLANK = /\\(?:[,;:! ]|(?:left|right|[bB]igg?[lr]?)(?![a-z]))\s*/;

export function textRules(region: Region): TokenRules {
  const grammar = region.kind === region.dialect.topLevel ? region.dialect.grammar : PROSE_GRAMMAR;
  const read: TokenRules['read'] = (cursor, previous) => {
    const superscript = readSuperscript(cursor);
    if (superscript) return superscript;
    const token =
      readTextNumeral(cursor, region) ??
      readBracket(cursor) ??
      readDash(cursor, region, grammar, previous) ??
      readWord(cursor, region, grammar) ??
      readMark(cursor, grammar, previous);
    if (!isProduct(previous, token, grammar)) return [token];
    return [{ kind: 'operator', text: '*', start: token.start, end: token.start, computesNothing: true }, token];
  };
  return { grammar, blank: TEX_BLANK, leader: region.kind === 'comment' ? COMMENT_LEADER : undefined, read };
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
  const dash = cursor.peek(DASH);
  if (!dash) return undefined;
  const blanks = cursor.behind(BLANKS);
  const isAfterOperand = endsOperand(previous) && !/[\r\n]/.test(blanks);
  const mayBeSign = blanks
    ? !isAfterOperand || startsItem(cursor.text, cursor.start - blanks.length, grammar)
    : cursor.start === region.start || touchesOpening(cursor, previous);
  cursor.take(DASH);
  // In a language that we do not know, `n -5` may subtract or not.
  const isInDoubt = blanks !== '' && grammar === UNKNOWN.grammar;
  if ((mayBeSign || isInDoubt) && isAtNumber(cursor, region)) return cursor.token(mayBeSign ? 'sign' : 'glue', '-');
  // An en dash without blanks is a range, unless it follows a power, as in 2^31–1.
  const isRange = dash === '–' && !blanks && !textBefore(POWER_END, cursor.text, cursor.start);
  const subtracts = isAfterOperand && !isRange && lexiconOf(grammar).infix.has('-');
  return subtracts ? cursor.token('operator', '-') : cursor.token('separator');
}

/** In "from -5" it does, and in "2^31 -1" it does not. */
function startsItem(text: string, operandEnd: number, { signAfter }: Grammar): boolean {
  return textBefore(signAfter, text, operandEnd) !== '' && textBefore(POWER_END, text, operandEnd) === '';
}

function touchesOpening(cursor: Cursor, previous: Token | undefined): boolean {
  return cursor.behind(BEFORE_SIGN) !== '' && !/^[a-z]/i.test(previous?.text ?? '');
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

// The next token of a program.

import type { Dialect, Grammar } from '../dialects/dialect';
import { DECIMAL } from '../dialects/forms';
import { lexiconOf } from '../dialects/lexicon';
import { textAfter } from '../patterns';
import { LETTERS, UNSPACED_LETTERS, type Cursor } from '../cursor';
import { PLAIN, type Literal, type Numeral } from '../numerals/numeral';
import { finishInteger, scanInteger, startsNumeral, takeFloat, takeRemains } from '../numerals/scan';
import type { Region } from './regions';
import { judgeSign } from './signs';
import { endsOperand, numeralToken, otherToken, type OperatorToken, type PlainToken, type Token } from './token';

const NAME = new RegExp(`[$${LETTERS}${UNSPACED_LETTERS}][\\d$'${LETTERS}${UNSPACED_LETTERS}]*`);
const PATH_JOINT = /(?:\.|::)(?=[a-z_])|\\\r?\n(?=\w)/i;
const MEMBER = /\.(?=[a-z_])/i;
const TUPLE_FIELD = /\.\d+/;
const DIGIT = /\d/;
const LISP_ATOM = /[^\s()[\]{}]+/;
const OPEN = /[([{]/;
const CLOSE = /[)\]}]/;
const ASSIGNS = /=(?!=)/;
/** The `>` of `f<T>(x)`, which compares nothing. */
const GENERIC_END = />{1,9}(?=\()(?<=[\w:]<[\w\s,.:*&<>[\]]{1,80})/;

export function readCodeToken(cursor: Cursor, region: Region, previous: Token | undefined): Token {
  const { dialect } = region;
  const { grammar } = dialect;
  if (endsOperand(previous) && previous?.end === cursor.start && cursor.take(TUPLE_FIELD))
    return cursor.token('member');
  return (
    readBracket(cursor) ??
    readNumeral(cursor, dialect) ??
    readSpecial(cursor, grammar) ??
    readSymbol(cursor, region, previous) ??
    readName(cursor, grammar) ??
    readUnknown(cursor)
  );
}

function readNumeral(cursor: Cursor, dialect: Dialect): Token | undefined {
  const { numerals, grammar } = dialect;
  const scanned = scanInteger(cursor.text, cursor.start, numerals);
  if (!startsNumeral(cursor, scanned)) return undefined;
  cursor.position = scanned?.end ?? cursor.start;
  const float = !scanned || scanned.form === DECIMAL ? takeFloat(cursor, numerals) : undefined;
  const literal = float ? wholeFloat(float.integer, dialect) : scanned && finishInteger(cursor, scanned, numerals);
  const isMalformed = takeRemains(cursor, grammar.brackets === 'lisp' ? LISP_ATOM : NAME);
  const span = cursor.token('other');
  return literal && !isMalformed ? numeralToken(span, literal) : otherToken(span);
}

/** Such as 1e9, where the language says what type that has. */
function wholeFloat(integer: Numeral | undefined, { arithmetic }: Dialect): Literal | undefined {
  return arithmetic?.float && integer && { numeral: integer, spelling: PLAIN, isFloat: true };
}

export function readBracket(cursor: Cursor): Token | undefined {
  if (cursor.take(OPEN)) return cursor.token('open');
  return cursor.take(CLOSE) ? cursor.token('close') : undefined;
}

function readSpecial(cursor: Cursor, grammar: Grammar): Token | undefined {
  if (grammar.hasGenerics && cursor.take(GENERIC_END)) return cursor.token('other');
  return cursor.take(grammar.word) ? cursor.token('word') : undefined;
}

function readSymbol(cursor: Cursor, region: Region, previous: Token | undefined): Token | undefined {
  const { grammar } = region.dialect;
  if (isAtJoint(cursor, grammar, MEMBER)) return undefined;
  if (!cursor.take(lexiconOf(grammar).symbol, grammar.symbol)) return undefined;
  const token = listed(cursor, grammar, 'glue');
  const isAssignment = token.kind === 'operator' ? cursor.take(ASSIGNS) : token.text.endsWith('=');
  if (isAssignment) return cursor.token('separator');
  return token.text === '-' || token.text === '+' ? judgeSign(token, region, previous) : token;
}

/** A whole path such as `Math.pow` is one word, so that no member is taken for a keyword. */
function readName(cursor: Cursor, grammar: Grammar): Token | undefined {
  const isMember = cursor.take(MEMBER) !== '';
  if (!cursor.take(NAME)) return undefined;
  if (isMember) return markIfNotComputing(cursor, grammar, cursor.token('member'));
  while (isAtJoint(cursor, grammar, PATH_JOINT)) {
    cursor.take(PATH_JOINT);
    cursor.take(NAME, DIGIT);
  }
  return listed(cursor, grammar, 'word');
}

/** Fortran's `.eq.` only looks like a member. */
function isAtJoint(cursor: Cursor, grammar: Grammar, joint: RegExp): boolean {
  const { length } = cursor.peek(joint);
  return length > 0 && cursor.peek(lexiconOf(grammar).symbol).length <= length;
}

export function readUnknown(cursor: Cursor): Token {
  cursor.position++;
  return cursor.token('glue');
}

/** The text just taken, as the operator or separator that the grammar lists it as, or else as `otherwise`. */
export function listed(cursor: Cursor, grammar: Grammar, otherwise: PlainToken['kind']): Token {
  const { operators, separators } = lexiconOf(grammar);
  const text = grammar.isCaseless ? cursor.taken.toLowerCase() : cursor.taken;
  if (operators.has(text)) return markIfNotComputing(cursor, grammar, cursor.token('operator', text));
  return cursor.token(separators.has(text) ? 'separator' : otherwise, text);
}

function markIfNotComputing({ text }: Cursor, { notComputing }: Grammar, token: OperatorToken): Token {
  return textAfter(notComputing, text, token.start) ? { ...token, computesNothing: true } : token;
}

// The tokens of typed input.

import { listed, readBracket, readUnknown } from '../code/codeTokens';
import { endsOperand, numeralToken, type Token } from '../code/token';
import { Cursor } from '../cursor';
import { lexiconOf } from '../dialects/lexicon';
import { INDEXED_RADICAL, TYPED } from '../dialects/typed';
import { readSuperscript } from '../guesses/exponents';
import { numeral, PLAIN, type Literal } from '../numerals/numeral';
import { unexpected } from './mistakes';
import { takeTypedNumeral } from './numerals';

const BLANKS = /\s+/;
const WORD_OPERATOR = /(?<=\s)(?:x|mod)(?=\s)|x(?=10[\^⁰¹²³⁴-⁹])/;
const WORD = /[a-z]+/i;
const RADICAL = /√ ?\[ ?\d{1,20} ?\]|[⁰¹²³⁴-⁹]{0,20}√|[∛∜]/;
const DEGREES: Partial<Record<string, string>> = { '√': '2', '∛': '3', '∜': '4' };
/** In the argument of these a comma groups digits. In that of any other function it separates. */
const TAKE_ONE = ['sqrt', 'cbrt', 'isqrt', 'floor', 'int'];

export function* typedTokens(text: string): Generator<Token> {
  const cursor = new Cursor(text, 0);
  /** For each open bracket, whether it holds a list of arguments. */
  const areLists: boolean[] = [];
  /** A long expression repeats its numerals, and the tokens share what is known of each. */
  const literals = new Map<string, Literal>();
  let previous: Token | undefined;
  for (cursor.take(BLANKS); !cursor.isAtEnd; cursor.take(BLANKS)) {
    cursor.start = cursor.position;
    const radical = endsOperand(previous) ? undefined : readRadical(cursor);
    const next = radical ??
      readSuperscript(cursor) ?? [readToken(cursor, previous, areLists.at(-1) === true, literals)];
    const kind = next[0]?.kind;
    if (previous?.kind === 'numeral' && kind === 'word') throw unexpected(text, cursor.start);
    if (kind === 'open') areLists.push(previous?.kind === 'word' && !TAKE_ONE.includes(previous.text));
    if (kind === 'close') areLists.pop();
    yield* next;
    previous = next.at(-1);
  }
}

/** The degree, and a √ that stands between it and the radicand. */
function readRadical(cursor: Cursor): Token[] | undefined {
  const radical = cursor.take(RADICAL);
  if (!radical) return undefined;
  const degree = numeral(DEGREES[radical] ?? radical.normalize('NFKC').replace(/\D/g, ''));
  const operator = cursor.token('operator', radical.endsWith(']') ? INDEXED_RADICAL : '√');
  return [numeralToken(cursor.token('other'), { numeral: degree, spelling: PLAIN }), operator];
}

function readToken(
  cursor: Cursor,
  previous: Token | undefined,
  isArgument: boolean,
  literals: Map<string, Literal>,
): Token {
  const { grammar } = TYPED;
  // Or each of many words would be tried as the start of hex that runs to the end.
  const isSecondWord = previous?.kind === 'word' && cursor.peek(WORD) !== '';
  const found = isSecondWord ? undefined : takeTypedNumeral(cursor, isArgument);
  if (found) {
    const { taken } = cursor;
    const literal = literals.get(taken) ?? {
      numeral: found,
      spelling: PLAIN,
      isFloat: found.radix === 10 && /[.e]/i.test(taken),
    };
    literals.set(taken, literal);
    return numeralToken(cursor.token('other'), literal);
  }
  // After an operand, as in 2√9.
  if (cursor.peek(RADICAL)) return readUnknown(cursor);
  if (cursor.take(lexiconOf(grammar).symbol, WORD_OPERATOR)) return listed(cursor, grammar, 'glue');
  return cursor.take(WORD) ? cursor.token('word') : (readBracket(cursor) ?? readUnknown(cursor));
}

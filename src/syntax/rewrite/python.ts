import type { Language } from './language';
import { Lexer } from './lexer';
import { mayFollowExpression, mayPrecedeExpression } from './operators';
import { findBefore, HOLE, lineage, oneOf, type Token } from './token';

const STRING_OPENING = /[rbuft]{0,2}(?:'''|"""|'|")/iy;
const STRING_PIECE = /\\\r?[^{]|\{\{|[^\\{'"\n]+|./y;
const LONG_STRING_PIECE = /\\[^{]|\{\{|'''|"""|[^\\{'"]+|[^]/y;
const NAME = /\.?[\w\x80-\uffff]+/y;
const OPERATOR = /->|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=?|[^]/y;

class PythonLexer extends Lexer {
  protected readonly blank = /(?:[^\S\n]|\\\r?\n|#.*)*/y;

  protected readToken(first: string): void {
    if (first === '\n') {
      this.take(/\s+/y);
      if (!this.parent) this.add('operator', ';');
    } else if (first === ':' && this.parent?.text === HOLE) {
      // A format specification is text, and may hold a lone quote or `#`.
      this.add('literal', this.take(/:/y));
      this.readTemplate(/[^{}]*/y, /\{/y);
    } else if (this.sees(STRING_OPENING)) this.readString(this.take(STRING_OPENING));
    else if (!this.add('name', this.take(NAME))) this.add('operator', this.take(OPERATOR));
  }

  private readString(opening: string): void {
    this.add('literal', opening);
    const quote = opening.replace(/^\w+/, '');
    const pieces = quote.length === 3 ? LONG_STRING_PIECE : STRING_PIECE;
    for (let piece = this.expect(pieces); piece && piece !== quote; piece = this.expect(pieces)) {
      if (piece === '{' && /[ft]/i.test(opening)) this.readHole();
    }
  }
}

const opensExpression = oneOf('return yield assert if elif else while and or not in');
const closesExpression = oneOf('if else for async and or not in');
const opensBlock = oneOf('if elif else while for try except finally with def class async');
const isLiteralType = oneOf('Literal .Literal');
const isLandmark = oneOf('; , = : ->');
const ownsColon = oneOf('lambda ; :');
const isMagic = oneOf('! %');
const endsPattern = oneOf('; : if');

function firstOfStatement(token: Token): Token {
  let first = token;
  while (first.previous && first.previous.text !== ';') first = first.previous;
  return first;
}

/** Patterns, type aliases and a notebook's `!shell` and `%magic` lines. `case` and `type` may also be plain names. */
function inSpecialStatement(outermost: Token): boolean {
  const first = firstOfStatement(outermost);
  if (isMagic(first)) return true;
  if (!first.next || first.next.text === '=') return false;
  if (first.text === 'type') return first.next.kind === 'name';
  return first.text === 'case' && findBefore(outermost, endsPattern) === first.previous;
}

/** Whether the token is in an annotation or in `Literal[…]`, or is a value declared with that type. */
function inType(token: Token): boolean {
  if (isLiteralType(token.previous)) return true;
  const landmark = findBefore(token, isLandmark);
  if (landmark?.text === '=') return isLiteralType(landmark.previous?.previous);
  if (landmark?.text !== ':') return landmark?.text === '->';
  if (findBefore(landmark, ownsColon)?.text === 'lambda') return false;
  return token.parent ? token.parent.text === '(' : !opensBlock(firstOfStatement(token));
}

export const python: Language = {
  lexer: () => new PythonLexer(),
  admitsExpression(literal, [first]) {
    const { previous, next, parent } = literal;
    const isKey = parent?.text === '{' && next?.text === ':';
    const isMagicCell = isMagic(first) && first?.next?.text === '%';
    // An f-string may print its own source, as in f'{256=}'.
    const isForbidden = (token: Token): boolean =>
      token.text === HOLE || inType(token) || (!token.parent && inSpecialStatement(token));
    return (
      (mayPrecedeExpression(previous) || opensExpression(previous)) &&
      (mayFollowExpression(next) || closesExpression(next)) &&
      !isKey &&
      !isMagicCell &&
      !lineage(literal).some(isForbidden)
    );
  },
  prefixSplitsPower: () => false,
  hasDoubles: false,
};

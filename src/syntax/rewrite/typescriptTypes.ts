import { endsExpression } from './javascriptLexer';
import { isOperand, oneOf, startsLine, type Token } from './token';

const isTypeOperator = oneOf('extends implements is keyof typeof readonly infer unique asserts abstract new import');
const continuesType = oneOf('| & < [ extends is');
const isDeclaration = oneOf('type interface declare');
const isAssertion = oneOf('as satisfies');
const endsOptionalMark = oneOf(': , ; =');
const neverInTypeArguments = oneOf('; && ||');
const precedesBlock = oneOf('; => else do');
const opensStatement = oneOf('; const let var');

const closedAngles = ({ text }: Token): number => (text.startsWith('>') ? text.replace('=', '').length : 0);
const isWord = ({ kind, text }: Token): boolean => (kind === 'name' || kind === 'keyword') && !text.startsWith('.');
const mayEndType = (token: Token): boolean =>
  token.kind === 'operator' ? closedAngles(token) > 0 : !isTypeOperator(token);

/** The last token of the type that follows `before`. */
function endOfType(before: Token): Token {
  let [last, angles, conditions] = [before, 0, 0];
  for (let token = before.next; token; last = token, token = token.next) {
    const { text } = token;
    const inSignature = (text === '=>' && last.text === '(') || (text === '(' && last.text === '>');
    const inConditional = conditions > 0 && (text === '?' || text === ':');
    const goesOn = angles > 0 || continuesType(token) || text.startsWith('.') || inSignature || inConditional;
    if (last !== before && mayEndType(last) && !goesOn) break;
    if (angles === 0) conditions += Number(text === 'extends') - Number(text === ':');
    angles += Number(text === '<') - closedAngles(token);
  }
  return last;
}

/** A declaration runs to a semicolon, or to a word that can only begin the next statement. */
function endOfDeclaration(keyword: Token): Token {
  let last = keyword;
  for (let token = last.next; token && token.text !== ';'; last = token, token = token.next) {
    if ((startsLine(token) || last.text === '{') && mayEndType(last) && isWord(token) && !continuesType(token)) break;
  }
  return last;
}

/** Maps each `<` to its `>`, except in comparisons like `f(a < 256, b > c)`, where an operand follows. */
function pairAngles(first: Token): Map<Token, Token> {
  const pairs = new Map<Token, Token>();
  const open: Token[] = [];
  for (let token: Token | undefined = first; token; token = token.next) {
    if (token.text === '<') open.push(token);
    else if (open.length === 0) continue;
    else if (neverInTypeArguments(token)) open.length = 0;
    const opener = closedAngles(token) > 0 ? open.splice(-closedAngles(token))[0] : undefined;
    const { next } = token;
    const operandFollows = next && !startsLine(next) && (next.kind === 'number' || next.kind === 'name');
    if (!opener || (operandFollows && !isAssertion(next) && endsExpression(opener.previous))) continue;
    // `<const>` covers its operand too, as `as const` does.
    pairs.set(opener, opener.next?.text === 'const' ? (next ?? token) : token);
  }
  return pairs;
}

/** Finds the tokens that the type checker takes at face value: types, ambient code, `as const` and numeric keys. */
export class TypeTokens extends Set<Token | undefined> {
  private readonly labelColons = new Set<Token>();

  constructor(tokens: readonly Token[]) {
    super();
    for (const token of tokens) {
      if (token.parent && this.has(token.parent)) this.add(token);
      else if (!token.previous) this.scanBracket(token);
    }
  }

  isObjectLiteral(token: Token | undefined): boolean {
    if (token?.text !== '{') return false;
    const { previous, parent } = token;
    if (!previous) return parent !== undefined && parent.text !== '{';
    return !isOperand(previous) && !precedesBlock(previous) && !this.has(previous) && !this.labelColons.has(previous);
  }

  private scanBracket(first: Token): void {
    const inObject = this.isObjectLiteral(first.parent);
    const inSwitch = first.parent?.previous?.previous?.text === 'switch';
    const angles = pairAngles(first);
    /** Each `?`, `case` and `default` that still waits for its colon. A colon that nothing waits for begins a type. */
    const waiting: string[] = [];
    for (let token: Token | undefined = first; token; token = token.next) {
      const { text, previous, next }: Token = token;
      if (!next) break;
      if (inObject && (!previous || previous.text === ',') && next.text === ':') {
        if (token.kind === 'number') this.add(token);
        token = next;
      } else if (text === ':') {
        // In `a ? (): 256 => b : c`, only the spacing tells the two colons apart.
        const isReturnType = previous?.text === '(' && !token.gap && next.gap !== '' && waiting.at(-1) === '?';
        const owner = isReturnType ? undefined : waiting.pop();
        if (!owner) token = this.addRange(next, endOfType(token));
        else if (owner !== '?') this.labelColons.add(token);
      } else if (text === '?') {
        const isOptionalMethod = !token.gap && !next.gap && (next.text === '(' || next.text === '<');
        if (!endsOptionalMark(next) && !isOptionalMethod) waiting.push(text);
      } else if (inSwitch && (text === 'case' || text === 'default')) {
        waiting.push(text);
      } else if (isAssertion(token) && isOperand(previous)) {
        if (next.text === 'const') this.add(previous);
        token = this.addRange(next, endOfType(token));
      } else if (isDeclaration(token) && isWord(next) && !startsLine(next)) {
        token = this.addRange(token, endOfDeclaration(token));
      } else if (opensStatement(token)) waiting.length = 0;
      else if (angles.has(token)) token = this.addRange(token, angles.get(token) ?? token);
    }
  }

  private addRange(first: Token, last: Token): Token {
    for (let token: Token | undefined = first; token && token !== last.next; token = token.next) this.add(token);
    return last;
  }
}

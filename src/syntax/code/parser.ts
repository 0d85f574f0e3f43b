// One precedence parser for every dialect. What it does not understand becomes an unknown node, and is no error.

import type { Arithmetic, Grammar, Operation } from '../dialects/dialect';
import { lexiconOf, SIDE_BY_SIDE, type Lexicon, type Rule } from '../dialects/lexicon';
import { MAX_NESTING, MAX_TOKENS, tooDeep, tooManyTokens, type Meter } from '../limits';
import type { Span } from '../patterns';
import { startsOperand, type OperatorToken, type Token } from './token';
import { Applications, unread, type Bracketed, type Sequence } from './applications';
import { leaf, nameOf, unknown, type Node } from './node';

/** The expressions among some tokens, in order. Throws past a limit, and takes no more tokens then. */
export function parse(
  source: Iterator<Token, unknown>,
  grammar: Grammar,
  types: Arithmetic['names'],
  meter?: Meter,
): { roots: Node[]; tokens: readonly Token[] } {
  const parser = new Parser(source, grammar, lexiconOf(grammar), new Applications(grammar, types), meter);
  return { roots: parser.sequence().items, tokens: parser.tokens };
}

/** The same for a grammar without casts. It keeps only the last few tokens, which take as much memory as the tree. */
export function parseTrees(source: Iterator<Token, unknown>, grammar: Grammar, meter: Meter): Node[] {
  const parser = new Parser(source, grammar, lexiconOf(grammar), new Applications(grammar, undefined), meter);
  parser.keepsTokens = false;
  return parser.sequence().items;
}

const PAIRS = ['()', '[]', '{}'];
/** Types that are not in a dialect's table, but make `(T)` a cast all the same. */
const OTHER_TYPE = /^(?:enum|struct|const|(?:un)?signed) |(?:_t|\*|\b(?:float|double|char|sbyte|ushort|decimal))$/;

/** In tokens. */
const LONGEST_TYPE = 8;
const ONE_NAME = /^[a-z_][\w.:]*$/i;

class Parser {
  readonly tokens: Token[] = [];
  keepsTokens = true;
  private fetched = 0;
  private index = 0;
  private depth = 0;
  private openBrackets = 0;

  constructor(
    private readonly source: Iterator<Token, unknown>,
    private readonly grammar: Grammar,
    private readonly lexicon: Lexicon,
    private readonly applications: Applications,
    private readonly meter: Meter | undefined,
  ) {}

  sequence(): Sequence {
    const sequence: Sequence = { items: [], separators: [] };
    for (let token; (token = this.peek()) && !this.isClosing(token);) {
      if (token.kind !== 'separator') {
        sequence.items.push(this.expression(0));
        continue;
      }
      sequence.separators.push(this.next(token));
      const open = this.peek();
      if (this.lexicon.conditionKeywords.has(token.text) && open?.text === '(')
        sequence.items.push(this.condition(open));
    }
    return sequence;
  }

  /** No operator after it continues it. */
  private condition(open: Token): Node {
    if (this.depth++ > MAX_NESTING) throw tooDeep();
    const bracketed = this.bracketed(open);
    this.depth--;
    return bracketed.isClosed ? unread(bracketed) : this.expression(0, this.withPostfixes(unread(bracketed)));
  }

  /** Every binary operator of every dialect is parsed by this loop. */
  private expression(loosest: number, first?: Node): Node {
    if (this.depth++ > MAX_NESTING) throw tooDeep();
    let left = first ?? this.operand();
    for (let token, rule; (token = this.peek()) && (rule = this.infixRule(token)) && rule.precedence >= loosest;) {
      // Two operands side by side have a rule, but no operator.
      const operator = this.isInfix(token) ? this.next(token) : undefined;
      const right = this.expression(rule.precedence + (rule.isRightAssociative ? 0 : 1));
      const span = { start: left.start, end: Math.max(right.end, operator?.end ?? 0) };
      if (!operator) left = unknown(span, right.start, [left, right]);
      else if (rule.operation === 'cast') left = this.applications.cast(span, nameOf(right), left, right);
      else left = apply(span, operator, rule.operation, [left, right]);
    }
    this.depth--;
    return left;
  }

  private infixRule(token: Token): Rule | undefined {
    if (this.isInfix(token)) return this.lexicon.infix.get(token.text);
    return startsOperand(token) || this.isPrefix(token) ? this.lexicon.infix.get(SIDE_BY_SIDE) : undefined;
  }

  private operand(): Node {
    const token = this.peek();
    const rule = token?.kind === 'operator' || token?.kind === 'sign' ? this.lexicon.prefix.get(token.text) : undefined;
    if (!token || !rule) return this.withPostfixes(this.primary());
    this.next(token);
    const operand = this.expression(rule.precedence);
    return apply({ start: token.start, end: Math.max(token.end, operand.end) }, token, rule.operation, [operand]);
  }

  private primary(): Node {
    const token = this.peek();
    if (token?.kind === 'open') return this.group(token);
    // An operator that is a word, such as `mod`, is a name where an operand must stand.
    const isName = token?.kind === 'word' || (token?.kind === 'operator' && /^\w/.test(token.text));
    const isLeftForLater = !token || this.isClosing(token) || ['separator', 'glue'].includes(token.kind);
    if (isLeftForLater || (!isName && this.isInfixOrPostfix(token))) return this.missing(token);
    const { start, end, text } = this.next(token);
    if (token.kind === 'numeral') return leaf(token, token.literal);
    return { kind: 'unknown', start, end, at: start, name: isName || token.kind === 'other' ? text : '', operands: [] };
  }

  private group(open: Token): Node {
    const before = this.tokens[this.index - 1];
    const first = this.index + 1;
    const bracketed = this.bracketed(open);
    if (this.grammar.brackets === 'lisp')
      return before?.kind === 'glue' ? unread(bracketed) : this.applications.form(bracketed);
    // The type in sizeof(T) casts nothing.
    const isAfterKeyword = before?.kind === 'operator' && /^\w/.test(before.text);
    if (open.text === '(' && bracketed.isClosed && this.grammar.casts?.includes('prefix') && !isAfterKeyword) {
      const inside = this.index - first > LONGEST_TYPE ? [] : this.tokens.slice(first, this.index - 1);
      const cast = this.prefixCast(bracketed, inside.map(({ text }) => text).join(' '));
      if (cast) return cast;
    }
    return this.applications.group(bracketed);
  }

  private prefixCast(bracketed: Bracketed, name: string): Node | undefined {
    const next = this.peek();
    if (!next) return undefined;
    const precedence = this.lexicon.prefix.get('-')?.precedence ?? 0;
    if (this.isCast(name, next)) {
      const operand = this.expression(precedence);
      return this.applications.cast({ start: bracketed.start, end: operand.end }, name, operand, unread(bracketed));
    }
    // (name)-1 may be a cast or a difference, so the 1 has no sign and belongs to nothing else.
    const isTightSign = this.isPrefix(next) && '+-'.includes(next.text) && this.peek(1)?.start === next.end;
    if (!isTightSign || !ONE_NAME.test(name)) return undefined;
    this.next(next);
    const operand = this.expression(precedence);
    return unknown({ start: bracketed.start, end: operand.end }, next.start, [operand]);
  }

  /** `(T)` is a cast if an operand surely follows, or if one may and T is known for a type. */
  private isCast(name: string, next: Token): boolean {
    if (!this.isPrefix(next)) return startsOperand(next) && next.text !== '{';
    return !this.isInfixOrPostfix(next) || this.applications.typeNamed(name) !== undefined || OTHER_TYPE.test(name);
  }

  private withPostfixes(base: Node): Node {
    let node = base;
    for (let token; (token = this.peek());) {
      const rule = token.kind === 'operator' ? this.lexicon.postfix.get(token.text) : undefined;
      if (rule) node = apply({ start: node.start, end: token.end }, this.next(token), rule.operation, [node]);
      else if (token.kind === 'glue') node = this.glued(node, token);
      else if (this.mayBeMacro(token))
        node = unknown({ start: node.start, end: this.next(token).end }, token.start, [node]);
      else if (token.kind === 'member') node = this.member(node, token);
      else if (this.isCall(node, token)) node = this.applications.call(node, nameOf(node), this.bracketed(token));
      else break;
    }
    return node;
  }

  /** Both neighbours may belong to it, so neither is an operand of anything else. */
  private glued(left: Node, glue: Token): Node {
    while (this.peek()?.kind === 'glue') this.index++;
    const next = this.peek();
    const right = startsOperand(next) || this.isPrefix(next) ? this.expression(Infinity) : this.missing(undefined);
    return unknown({ start: left.start, end: right.end }, glue.start, [left, right]);
  }

  /** A word after an operand, unless it is a label of Objective-C's. */
  private mayBeMacro({ kind }: Token): boolean {
    return this.grammar.hasMacros === true && kind === 'word' && this.peek(1)?.text !== ':';
  }

  private member(receiver: Node, member: OperatorToken): Node {
    this.next(member);
    const open = this.peek();
    if (open?.text === '(' && !member.computesNothing)
      return this.applications.call(receiver, member.text, this.bracketed(open));
    return unknown({ start: receiver.start, end: member.end }, member.start, [receiver]);
  }

  private isCall(callee: Node, { kind, text, start }: Token): boolean {
    const { brackets, casts } = this.grammar;
    if (kind !== 'open') return false;
    if (brackets) return brackets === 'touchingCall' && start === callee.end;
    return (
      text !== '{' || (casts?.includes('braces') === true && this.applications.typeNamed(nameOf(callee)) !== undefined)
    );
  }

  private bracketed(open: Token): Bracketed {
    this.next(open);
    this.openBrackets++;
    const { items, separators } = this.sequence();
    this.openBrackets--;
    const close = this.peek();
    if (close) this.next(close);
    const isClosed = PAIRS.includes(open.text + (close?.text ?? ''));
    return { items, separators, open, isClosed, start: open.start, end: this.lastEnd };
  }

  /** An operand that is not there, so that nothing is consumed. */
  private missing(next: Token | undefined): Node {
    const start = this.lastEnd;
    return unknown({ start, end: start }, next?.start ?? start);
  }

  private isPrefix(token: Token | undefined): boolean {
    return token?.kind === 'operator' && this.lexicon.prefix.has(token.text);
  }

  private isInfix({ kind, text }: Token): boolean {
    return kind === 'operator' && this.lexicon.infix.has(text);
  }

  private isInfixOrPostfix(token: Token): boolean {
    return this.isInfix(token) || (token.kind === 'operator' && this.lexicon.postfix.has(token.text));
  }

  /** A bracket that opened before the first token closes nothing here, and ends an unknown operand. */
  private isClosing({ kind }: Token): boolean {
    return kind === 'close' && this.openBrackets > 0;
  }

  private get lastEnd(): number {
    return this.tokens[this.index - 1]?.end ?? this.tokens[0]?.start ?? 0;
  }

  private peek(ahead: 0 | 1 = 0): Token | undefined {
    if (this.index + ahead === this.tokens.length) this.fetch();
    return this.tokens[this.index + ahead];
  }

  private fetch(): void {
    const next = this.source.next();
    if (next.done) return;
    this.meter?.count(1);
    if (++this.fetched > MAX_TOKENS) throw tooManyTokens();
    if (!this.keepsTokens) this.index -= this.tokens.splice(0, this.index - 1).length;
    this.tokens.push(next.value);
  }

  private next(token: Token): Token {
    this.index++;
    return token;
  }
}

function apply(span: Span, operator: Token, operation: Operation | undefined, operands: Node[]): Node {
  if (!operation || (operator.kind === 'operator' && operator.computesNothing))
    return unknown(span, operator.start, operands);
  return { kind: 'operation', start: span.start, end: span.end, operation, symbol: operator.text, operands };
}

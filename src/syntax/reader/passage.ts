// The tokens of one excerpt. The part between two cuts is parsed when one of its numerals is first asked for.

import type { Cut } from '../code/cuts';
import type { Excerpt } from '../code/excerpt';
import { isName, signOf, type Node } from '../code/node';
import { parse } from '../code/parser';
import type { Region } from '../code/regions';
import { endsOperand, glueAt, otherToken, type Token } from '../code/token';
import type { Grammar } from '../dialects/dialect';
import { lexiconOf } from '../dialects/lexicon';
import { attempt, MAX_NESTING, type InputError } from '../limits';
import { aliasesOf } from '../names/aliases';
import { firstWhere, textAfter, touches, type Span } from '../patterns';

const MINUS = /[-−–]/;
/** In tokens, to either side. So few cannot nest too deeply. */
const SHALLOW_REACH = MAX_NESTING / 2 - 2;

export class Passage {
  readonly tokens: readonly Token[];
  private readonly numerals: readonly Token[];
  /** By where they end. */
  private readonly leaves = new Map<number, Node>();
  /** By the cut that they start at, the parts that were parsed, each with the limit that it is past, if any. */
  private readonly parts = new Map<Cut, InputError | undefined>();

  constructor(
    readonly region: Region,
    private readonly grammar: Grammar,
    private readonly excerpt: Excerpt,
  ) {
    this.tokens = excerpt.tokens;
    this.numerals = this.tokens.filter(({ kind }) => kind === 'numeral');
  }

  answersFor(offset: number): boolean {
    return this.excerpt.start < offset && offset <= this.excerpt.end;
  }

  /** The numeral under an offset, after a sign there, or just before it. Or else something there that is not read. */
  tokenAt(offset: number): Token | undefined {
    const index = firstWhere(this.numerals, ({ end }) => end > offset);
    const [before, after] = [this.numerals[index - 1], this.numerals[index]];
    const isOnSign =
      after?.start === offset + 1 && textAfter(MINUS, this.region.text, offset) && signOf(this.leafOf(after));
    if (after && (after.start <= offset || isOnSign)) return after;
    return before?.end === offset ? before : this.lastTouching('other', offset);
  }

  wordAt(offset: number): Token | undefined {
    return this.lastTouching('word', offset);
  }

  /** The nearest numeral or name before an offset and after it, with no cut between. */
  operandsAround(offset: number, withNames: boolean): Token[] {
    const index = this.indexAt(offset + 1);
    const [start, end] = this.cutsAround(index);
    const isOperand = (token: Token): boolean =>
      token.kind === 'numeral' || (withNames && token.kind === 'word' && this.leafOf(token) !== undefined);
    const before = this.tokens.slice(start?.index ?? index, index).findLast(isOperand);
    return [before, this.tokens.slice(index, end?.index ?? index).find(isOperand)].filter(
      (token) => token !== undefined,
    );
  }

  /** Whether a member follows a token, or an operator that the grammar lets take it. */
  isBeforeOperator({ end }: Token): boolean {
    const next = this.tokens[this.indexAt(end) + 1];
    const { infix, postfix } = lexiconOf(this.grammar);
    return next?.kind === 'member' || (next?.kind === 'operator' && (infix.has(next.text) || postfix.has(next.text)));
  }

  /** Whether a minus touches a token that the grammar does not explain, as in F#'s `x=-5`. */
  mayHaveLostSign({ start, end }: Token): boolean {
    const before = this.tokens[this.indexAt(end) - 1];
    return before?.end === start && before.text.endsWith('-') && before.kind === 'glue';
  }

  leafOf(token: Token): Node | undefined {
    if (this.limitAt(token)) {
      const index = this.indexAt(token.end);
      const start = { index: Math.max(0, index - SHALLOW_REACH), isForced: true };
      this.parse(start, { index: index + SHALLOW_REACH, isForced: true });
    }
    return this.leaves.get(token.end);
  }

  /**
   * Parses the part between the two cuts around a token, at most once. Afterwards either `leaves` holds all numerals
   * and names of that part and the result is undefined, or the part nests too deeply and the result is that error.
   */
  limitAt(token: Token): InputError | undefined {
    const [start, end] = this.cutsAround(this.indexAt(token.end));
    if (!start || !end) return undefined;
    if (!this.parts.has(start))
      this.parts.set(
        start,
        attempt(() => this.parse(start, end)),
      );
    return this.parts.get(start);
  }

  /** The node that fills a span, if one does. */
  nodeAt({ start, end }: Span): Node | undefined {
    const first = this.numerals[firstWhere(this.numerals, (token) => token.end > start)];
    let node = first && this.leafOf(first);
    while (node && (node.start > start || node.end < end)) node = node.parent;
    return node?.start === start && node.end === end ? node : undefined;
  }

  private cutsAround(tokenIndex: number): (Cut | undefined)[] {
    const { cuts } = this.excerpt;
    const next = firstWhere(cuts, ({ index }) => index > tokenIndex);
    return [cuts[next - 1], cuts[next]];
  }

  /** Of the first token that reaches an offset. */
  private indexAt(offset: number): number {
    return firstWhere(this.tokens, ({ end }) => end >= offset);
  }

  /** Two tokens may touch an offset, with one of no width between them. */
  private lastTouching(kind: Token['kind'], offset: number): Token | undefined {
    const index = this.indexAt(offset);
    return this.tokens.slice(index, index + 3).findLast((token) => token.kind === kind && touches(token, offset));
  }

  private parse(start: Cut, end: Cut): undefined {
    const tokens = [
      ...this.standInBefore(start),
      ...this.tokens.slice(start.index, end.index),
      ...this.standInAfter(end),
    ];
    const { roots } = parse(tokens.values(), this.grammar, aliasesOf(this.region).types);
    for (let node; (node = roots.pop());) {
      if (node.kind === 'numeral' || isName(node)) this.leaves.set(node.end, node);
      for (const operand of node.operands) {
        operand.parent = node;
        roots.push(operand);
      }
    }
  }

  /** Something unknown takes the place of what a forced cut hides. So that can shorten a reading, but not change one. */
  private standInBefore({ index, isForced }: Cut): Token[] {
    const hidden = this.tokens[index - 1];
    if (!isForced || !hidden) return [];
    return [endsOperand(hidden) ? otherToken({ start: hidden.end, end: hidden.end }) : glueAt(hidden.end)];
  }

  /** The parser looks ahead at a separator. After a forced cut, an operator says whom the last operand belongs to. */
  private standInAfter({ index, isForced }: Cut): Token[] {
    const hidden = this.tokens[index];
    if (hidden?.kind === 'separator' && !isForced) return [hidden];
    if (!isForced || !hidden) return [];
    return hidden.kind === 'operator' ? [hidden, glueAt(hidden.end)] : [glueAt(hidden.start)];
  }
}

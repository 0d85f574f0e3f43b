// Where a run of tokens may be cut, so that each part parses as it does in the whole region.

import type { Grammar } from '../dialects/dialect';
import { lexiconOf, lookUp, SIDE_BY_SIDE } from '../dialects/lexicon';
import { textAfter } from '../patterns';
import { openingAround } from './brackets';
import type { Region } from './regions';
import { endsOperand, startsOperand, type Token } from './token';

/** It stands before the token at `index`. */
export interface Cut {
  readonly index: number;
  /** It goes through an expression that is past a limit. */
  readonly isForced: boolean;
}

/** A bracket that is open, or else the level at which the tokens start. */
interface Level {
  /** The index of its opening bracket, or −1 where that came before the first token. */
  readonly opening: number;
  commas: number;
}

/** A call with a value has at most three arguments, and perhaps a comma after each. */
const MOST_COMMAS_IN_CALL = 3;
const LISP_HEAD = /\(\s*[^\s()[\]{};,#]*/;

/** Takes tokens one by one, and keeps the cuts between them. The first token may stand anywhere in its region. */
export class Cutter {
  readonly tokens: Token[] = [];
  readonly cuts: Cut[] = [];
  private readonly outer: Level[] = [];
  private level: Level = { opening: -1, commas: 0 };
  /** The `opening` of the bracket that was closed last. */
  private closed = -1;

  constructor(
    private readonly region: Region,
    private readonly grammar: Grammar,
  ) {}

  /** Whether there may be a cut before this token, if it came next. */
  mayCutBefore(token: Token): boolean {
    const isLisp = this.grammar.brackets === 'lisp';
    if (token.kind === 'separator' && !isLisp) return token.text !== ',' || this.level.commas >= MOST_COMMAS_IN_CALL;
    if (!this.isSideBySide(token)) return false;
    return isLisp ? !this.mayBeInForm(token) : token.kind !== 'open';
  }

  /**
   * After a closing bracket, a token's meaning may depend on the whole bracket: the minus is a sign in `(int) -1`, but
   * a subtraction in `f(x) -1`. No cut may then lie between the opening bracket and the token. Returns the index of
   * that bracket, which is −1 if it came before the first token, or undefined if the token does not depend on it.
   */
  needsTokensFrom(token: Token): number | undefined {
    const previous = this.tokens.at(-1);
    if (previous?.kind !== 'close' || token.kind === 'close') return undefined;
    const { brackets, casts, conditionKeywords } = this.grammar;
    if (brackets === 'lisp') return this.closed;
    // After a cast or a condition an operand starts, and after any other bracket one has ended.
    const mayBeSpecial =
      previous.text === ')' && (casts?.includes('prefix') === true || conditionKeywords !== undefined);
    const mayStartOperand = startsOperand(token) || token.kind === 'operator' || token.kind === 'glue';
    return mayBeSpecial && mayStartOperand ? this.closed : undefined;
  }

  cut(isForced: boolean): void {
    this.cuts.push({ index: this.tokens.length, isForced });
  }

  dropCutsAfter(index: number): void {
    for (let last; (last = this.cuts.at(-1)) && last.index > Math.max(index, 0) && !last.isForced;) this.cuts.pop();
  }

  add(token: Token): void {
    if (token.kind === 'open') {
      this.outer.push(this.level);
      this.level = { opening: this.tokens.length, commas: 0 };
    } else if (token.kind === 'close') {
      this.closed = this.level.opening;
      this.level = this.outer.pop() ?? { opening: -1, commas: 0 };
    } else if (token.text === ',') this.level.commas++;
    this.tokens.push(token);
  }

  /** Two operands with only blanks between them, where that joins nothing and casts nothing. */
  private isSideBySide(token: Token): boolean {
    const previous = this.tokens.at(-1);
    if (!previous || !endsOperand(previous) || !startsOperand(token) || previous.end === token.start) return false;
    const { grammar } = this;
    return !lexiconOf(grammar).infix.has(SIDE_BY_SIDE) && !grammar.casts?.includes('prefix') && !grammar.hasMacros;
  }

  /** Whether the list around a token may compute, as `(+ 1 2 3)` does. A head that cannot be seen may. */
  private mayBeInForm({ start }: Token): boolean {
    const opening = openingAround(this.region, start);
    const written = opening === undefined ? '' : textAfter(LISP_HEAD, this.region.text, opening);
    if (opening === undefined || written === '') return false;
    const head = written.slice(1).trim();
    if (head === '') return !'([{'.includes(this.region.text.charAt(opening + written.length));
    return lookUp(this.grammar.calls, head) !== undefined || this.grammar.threading?.test(head) === true;
  }
}

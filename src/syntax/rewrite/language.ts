import type { Lexer } from './lexer';
import type { Token } from './token';

/** What the rewrite needs to know about a language. */
export interface Language {
  lexer(): Lexer;
  /** Whether an expression may stand in the place of the literal. When in doubt, it may not. */
  admitsExpression(literal: Token, tokens: readonly Token[]): boolean;
  /** Whether the token before the literal is a prefix operator that does not apply to the whole of a bare `a ** b`. */
  prefixSplitsPower(literal: Token): boolean;
  /** Whether an integer is a double unless it ends in `n`. */
  readonly hasDoubles: boolean;
}

/** A node of the token tree: a bracket or a string is one token, and the parent of the code inside it. */
export interface Token {
  /** `unknown` stands for the rest of a text that could not be read. */
  readonly kind: 'number' | 'name' | 'keyword' | 'operator' | 'bracket' | 'literal' | 'unknown';
  /** Of a bracket or a string, only the opening. */
  readonly text: string;
  readonly start: number;
  /** The white space and comments before the token. */
  readonly gap: string;
  readonly parent: Token | undefined;
  readonly previous: Token | undefined;
  next: Token | undefined;
}

/** The text of the bracket around code in a string or in JSX, however the language spells it. */
export const HOLE = '${';

/** A test for any of the space-separated texts. */
export function oneOf(texts: string): (token: Token | undefined) => boolean {
  const set = new Set(texts.split(' '));
  return (token) => token !== undefined && set.has(token.text);
}

export function isOperand(token: Token | undefined): boolean {
  return token !== undefined && token.kind !== 'operator' && token.kind !== 'keyword';
}

export function startsLine(token: Token): boolean {
  return token.gap.includes('\n');
}

/** The token and all that encloses it, innermost first. */
export function lineage(token: Token | undefined): Token[] {
  return token ? [token, ...lineage(token.parent)] : [];
}

/** The nearest earlier token in the same bracket that passes the test. */
export function findBefore(token: Token, test: (earlier: Token) => boolean): Token | undefined {
  let earlier = token.previous;
  while (earlier && !test(earlier)) earlier = earlier.previous;
  return earlier;
}

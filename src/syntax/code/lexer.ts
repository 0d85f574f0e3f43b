// A region as tokens, from left to right. The regions inside it are blanks or unknown operands.

import { Cursor } from '../cursor';
import type { Grammar } from '../dialects/dialect';
import { readCodeToken } from './codeTokens';
import { tokenOfBreak } from './lines';
import { firstChildAfter, type Region } from './regions';
import type { Token } from './token';

/** What differs between code and text. */
export interface TokenRules {
  readonly grammar: Grammar;
  /** What counts as a blank too, and what does so at the start of a line. */
  readonly blank: RegExp;
  readonly leader?: RegExp | undefined;
  readonly read: (cursor: Cursor, previous: Token | undefined) => Token[];
}

const BLANKS = /\s+/;
const CONTINUED_LINE = /\\\r?\n\s*/;

export function codeRules(region: Region): TokenRules {
  const read: TokenRules['read'] = (cursor, previous) => [readCodeToken(cursor, region, previous)];
  return { grammar: region.dialect.grammar, blank: CONTINUED_LINE, read };
}

/** From a position to the region's end. */
export function* tokenize(region: Region, from: number, rules: TokenRules): Generator<Token, void, void> {
  let previous: Token | undefined;
  let hasBroken = false;
  for (let index = firstChildAfter(region, from), position = from; ; index++) {
    const child = region.children[index];
    // The text is cut at the child, so that no token runs into it.
    const cursor = new Cursor(region.text.slice(0, child?.outerStart ?? region.end), position);
    for (let isAtChild = false; !isAtChild;) {
      hasBroken = skipBlanks(cursor, rules) || hasBroken;
      isAtChild = cursor.isAtEnd;
      const tokens = isAtChild ? tokensOfChild(region, child) : rules.read(cursor, previous);
      const [first] = tokens;
      if (!first) continue;
      const lineEnd = hasBroken && previous && tokenOfBreak(region, rules.grammar, previous, first);
      if (lineEnd) yield lineEnd;
      for (const token of tokens) yield (previous = token);
      hasBroken = false;
    }
    if (!child) return;
    position = child.outerEnd;
  }
}

/** Code inside code is a directive, which may stand in the middle of an expression. */
function tokensOfChild(region: Region, child: Region | undefined): Token[] {
  if (!child || child.kind === 'comment') return [];
  const kind = child.kind === 'code' && region.kind === 'code' ? 'glue' : 'other';
  const text =
    child.kind === 'string' && child.children.length === 0 ? region.text.slice(child.outerStart, child.outerEnd) : '';
  return [{ kind, text, start: child.outerStart, end: child.outerEnd }];
}

/** Says whether a line ended among them. */
function skipBlanks(cursor: Cursor, { blank, leader }: TokenRules): boolean {
  const hasBroken = /[\r\n]/.test(cursor.take(BLANKS));
  if (hasBroken) cursor.take(leader);
  cursor.takeWhile(blank);
  cursor.start = cursor.position;
  return hasBroken;
}

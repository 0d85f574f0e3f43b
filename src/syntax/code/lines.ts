// The one rule for where a line break ends a statement. The parser, the cuts and the names all go by its token.

import type { Grammar } from '../dialects/dialect';
import { lexiconOf } from '../dialects/lexicon';
import { textAfter, textBefore } from '../patterns';
import { isInside } from './brackets';
import type { Region } from './regions';
import { endsOperand, type Token } from './token';

/** A statement can end with these too. */
const LAST_MARKS = ['++', '--', '!', '!!', 'return', ':', '...'];

/** The token that stands for a line break between two tokens: none, where the statement goes on. */
export function tokenOfBreak(region: Region, grammar: Grammar, previous: Token, next: Token): Token | undefined {
  const isComplete = endsOperand(previous) || LAST_MARKS.includes(previous.text);
  if (!isComplete || next.kind === 'member' || next.kind === 'close') return undefined;
  const kind = kindOfBreak(region, grammar, previous, next);
  return kind && { kind, text: '', start: next.start, end: next.start };
}

function kindOfBreak(region: Region, grammar: Grammar, previous: Token, next: Token): 'separator' | 'glue' | undefined {
  switch (grammar.lines) {
    case undefined:
      return undefined;
    case 'end': {
      const mayContinue = next.kind === 'operator' || next.kind === 'sign' || next.kind === 'open';
      return mayContinue && isInside(region, grammar.freeInside, next.start) ? undefined : 'separator';
    }
    case 'layout':
      if (indentOf(region, next) > indentOf(region, previous)) return undefined;
      return next.kind === 'operator' && endsOperand(previous) ? 'glue' : 'separator';
    case 'loose':
      return endsOperand(previous) && cannotContinue(region, grammar, previous, next) ? 'separator' : undefined;
  }
}

const LINE_SO_FAR = /[^\n]*/;
const INDENT = /[ \t]*/;

function indentOf({ text }: Region, { start }: Token): number {
  return textAfter(INDENT, text, start - textBefore(LINE_SO_FAR, text, start).length).length;
}

/** A decorator, a private name, or a directive. */
const MARKED_NAME = /[@#][a-z_]/i;
/** Keywords that stand in the middle of a declaration. */
const INNER_KEYWORDS = ['where', 'extends', 'implements'];

function cannotContinue({ text }: Region, grammar: Grammar, previous: Token, next: Token): boolean {
  switch (next.kind) {
    case 'operator':
      return !lexiconOf(grammar).infix.has(next.text);
    case 'open':
      return previous.kind === 'numeral' && next.text !== '{';
    case 'glue':
      return textAfter(MARKED_NAME, text, next.start) !== '';
    default:
      return next.kind === 'numeral' || (/^[\w$]/.test(next.text) && !INNER_KEYWORDS.includes(next.text));
  }
}

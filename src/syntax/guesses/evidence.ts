// Code that parses as arithmetic and may yet be none: 1 | 2 as a type or a pattern, and 1-10 as a range in text that no
// dialect foresaw. It is read whole only where the grammar has a value.

import { bottomUp, isOperation, withoutBrackets, type Node } from '../code/node';
import type { Region } from '../code/regions';
import type { Token } from '../code/token';
import type { Grammar } from '../dialects/dialect';
import { lexiconOf } from '../dialects/lexicon';
import type { Meter } from '../limits';
import { firstWhere } from '../patterns';
import { isValueAt } from './slots';

/** `node` is a constant expression among `tokens`. */
export function lacksEvidence(node: Node, tokens: readonly Token[], region: Region, meter: Meter): boolean {
  const inner = withoutBrackets(node);
  if (mayBeAlternatives(node, region.dialect.grammar)) return !isValueAt(region, inner.start, meter);
  const indexAt = (offset: number): number => firstWhere(tokens, ({ end }) => end > offset);
  return (
    isOperation(inner, 'subtract', 'naturalSubtract') &&
    mayBeRange(inner, tokens[indexAt(inner.start) - 1], tokens[indexAt(inner.end)])
  );
}

function mayBeAlternatives(node: Node, grammar: Grammar): boolean {
  const isBar = (part: Node): boolean => isOperation(part, 'or', 'and');
  const { parent } = node;
  const isOperand = parent?.kind === 'operation' && !isBar(parent) && lexiconOf(grammar).operators.has(parent.symbol);
  if (!grammar.alternatives || isOperand) return false;
  return bottomUp(node).every((part) => part.kind !== 'operation' || isBar(part) || isOperation(part, 'negate'));
}

/** Two plain decimals with a minus between them: `1-10` where no value must stand, `3-1` among words, `1 - 10 items`. */
function mayBeRange({ operands: [left, right], start }: Node, before?: Token, after?: Token): boolean {
  if (!left || !right || left.start !== start) return false;
  const [low, high] = [plainDecimal(left), plainDecimal(right)];
  if (low === undefined || high === undefined) return false;
  const isBeforeWord = after?.kind === 'word';
  const isSpaced = right.start > left.end + 1;
  if (isSpaced) return low < high && isBeforeWord;
  return isBeforeWord || before?.kind === 'word' || (low < high && !startsValue(before));
}

function startsValue(token: Token | undefined): boolean {
  return token !== undefined && (token.kind === 'operator' || /[=(,?a-z]$/i.test(token.text));
}

function plainDecimal(node: Node): number | undefined {
  const numeral = node.kind === 'numeral' ? node.literal.numeral : undefined;
  return numeral?.radix === 10 && /^\d{1,15}$/.test(numeral.digits) ? Number(numeral.digits) : undefined;
}

// Tells a use of a name from what may bind it. No grammar here is whole, so a use needs evidence, and all else binds.

import { endsOperand, type Token } from '../code/token';
import type { Grammar } from '../dialects/dialect';
import { lexiconOf } from '../dialects/lexicon';

export const isAssignment = ({ kind, text }: Token): boolean =>
  kind === 'separator' && /^(?:[^=!<>]*|<<|>>>?)=$/.test(text);

const BINDS_BEFORE = ['=>', '->', '++', '--'];
const COMPARISON = /^(?:[<>]=?|[=!]==?)$/;
/** These also make a pointer, close a template, or frame a closure's parameters. */
const IN_DECLARATORS = ['*', '&', '&&', '^', '>', '>>', '>>>', '|', '**', '...'];

/** `isInValue` is where an expression must stand, as after `=` or among a call's arguments. */
export function isUse(tokens: readonly Token[], index: number, isInValue: boolean, grammar: Grammar): boolean {
  const [earlier, before, name, after, later] = [-2, -1, 0, 1, 2].map((step) => tokens[index + step]);
  // A name directly after a type or a pattern is declared by it.
  const isAfterOperand = before?.kind === 'word' || before?.text === '}' || before?.text === ']';
  if (!name || isAfterOperand || (after && (isAssignment(after) || BINDS_BEFORE.includes(after.text)))) return false;
  if (before && IN_DECLARATORS.includes(before.text) && !endsOperand(earlier)) return false;
  if (isInValue) return true;

  const isBetweenOperands = (left?: Token, operator?: Token, right?: Token): boolean => {
    if (!operator || !left || !right || !endsOperand(left)) return false;
    const [isSpaced, isSpacedAfter] = [left.end < operator.start, operator.end < right.start];
    if (COMPARISON.test(operator.text)) return isSpaced === isSpacedAfter && (isSpaced || operator.text.length > 1);
    return isSpaced === isSpacedAfter && lexiconOf(grammar).infix.get(operator.text)?.operation !== undefined;
  };
  if (isBetweenOperands(name, after, later)) return true;
  const hasDeclarators = grammar.hasGenerics ?? grammar.casts?.includes('prefix');
  if (hasDeclarators && before && IN_DECLARATORS.includes(before.text) && earlier?.kind !== 'numeral') return false;
  const isAfterKeyword =
    before?.kind === 'separator' && /^(?:if|elif|else|while|case|switch|in|not|and|or|range|assert)$/.test(before.text);
  return isBetweenOperands(earlier, before, name) || (isAfterKeyword && after?.text !== ',');
}

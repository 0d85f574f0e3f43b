// Tells a use of a name from what may bind it. No grammar here is whole, so a use needs evidence, and all else binds.

import { endsOperand, type Token } from '../code/token';
import type { Grammar } from '../dialects/dialect';
import { lexiconOf } from '../dialects/lexicon';

export const isAssignment = ({ kind, text }: Token): boolean =>
  kind === 'separator' && /^(?:[^=!<>]*|<<|>>>?)=$/.test(text);

const BINDS_BEFORE = ['=>', '->', '++', '--'];
const BEFORE_VALUE = /^(?:if|elif|else|while|case|switch|in|not|and|or|range|assert)$/;
const COMPARISON = /^(?:[<>]=?|[=!]==?)$/;
/** These also make a pointer, close a template, or frame a closure's parameters. */
const IN_DECLARATORS = ['*', '&', '&&', '^', '>', '>>', '>>>', '|', '**', '...'];

/** `isInValue` is where an expression must stand, as after `=` or among a call's arguments. */
export function isUse(tokens: readonly Token[], index: number, isInValue: boolean, grammar: Grammar): boolean {
  const [earlier, before, name, after, later] = [-2, -1, 0, 1, 2].map((step) => tokens[index + step]);
  const isAfterDeclarator = IN_DECLARATORS.includes(before?.text ?? '');
  if (endsType(before) || binds(after) || (isAfterDeclarator && !endsOperand(earlier))) return false;
  if (isInValue || computes(name, after, later, grammar)) return true;
  // T * x may be a product or a pointer.
  const hasDeclarators = grammar.hasGenerics ?? grammar.casts?.includes('prefix');
  if (hasDeclarators && isAfterDeclarator && earlier?.kind !== 'numeral') return false;
  return computes(earlier, before, name, grammar) || (takesValue(before) && after?.text !== ',');
}

/** A name directly after a type or a pattern is declared by it. */
function endsType(token: Token | undefined): boolean {
  return token !== undefined && (token.kind === 'word' || token.text === '}' || token.text === ']');
}

function binds(token: Token | undefined): boolean {
  return token !== undefined && (isAssignment(token) || BINDS_BEFORE.includes(token.text));
}

function takesValue(token: Token | undefined): boolean {
  return token?.kind === 'separator' && BEFORE_VALUE.test(token.text);
}

/** Whether an operator stands midway between two operands. In `a<b` it may open a template. */
function computes(
  left: Token | undefined,
  operator: Token | undefined,
  right: Token | undefined,
  grammar: Grammar,
): boolean {
  if (!operator || !left || !right || !endsOperand(left)) return false;
  const isSpaced = left.end < operator.start;
  if (isSpaced !== operator.end < right.start) return false;
  if (COMPARISON.test(operator.text)) return isSpaced || operator.text.length > 1;
  return lexiconOf(grammar).infix.get(operator.text)?.operation !== undefined;
}

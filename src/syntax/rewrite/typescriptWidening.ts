import { endsExpression, isUnarySign } from './javascriptLexer';
import { isCalculation } from './operators';
import { findBefore, lineage, oneOf, type Token } from './token';
import type { TypeTokens } from './typescriptTypes';

const isWideType = oneOf('number bigint any unknown');
const declaresVariable = oneOf('const let var');

const magnitude = ({ text }: Token): number => Number(text.replace(/[_n]/g, ''));

/** `256` has the type `256`, but `2 ** 8` only `number`. Looks for signs that this document relies on the former. */
export function needsLiteralType(literal: Token, tokens: readonly Token[], types: TypeTokens): boolean {
  const before = isUnarySign(literal.previous) ? literal.previous?.previous : literal.previous;
  if (isCalculation(before) || isCalculation(literal.next)) return false;
  // A `case` narrows by its literal, and an index picks a tuple's element by it.
  const isIndex = literal.parent?.text === '[' && endsExpression(literal.parent.previous);
  if (before ? before.text === 'case' : isIndex && !literal.next) return true;
  // `as const` may follow a bracket whose end was not read.
  const isUnfinished = (token: Token): boolean =>
    token.next?.kind === 'unknown' && (token.text === '[' || types.isObjectLiteral(token));
  if (lineage(literal).some(isUnfinished)) return true;

  const target = before?.text === '=' ? before.previous : undefined;
  if (before && types.has(target)) {
    // An annotation that names no wide type may be an alias for literal types.
    return !isWideType(findBefore(before, (type) => !types.has(type) || isWideType(type)));
  }
  if (target && declaresVariable(target.previous)) {
    const uses = tokens.filter((token) => token.text === target.text && token !== target);
    if (uses.some((use) => types.has(use) && use.previous?.text === 'typeof')) return true;
    if (uses.every((use) => types.has(use)) || target.previous?.text !== 'const') return false;
  }
  // The value may be on its way to any type that spells it out.
  const value = magnitude(literal);
  return tokens.some((token) => token.kind === 'number' && types.has(token) && magnitude(token) === value);
}

import { oneOf, type Token } from './token';

// The operators of all three languages together: where they overlap, they rank alike against `**`, `+` and `-`.
export const isSign = oneOf('+ -');
const isMultiplicative = oneOf('* / // % @');
/** Those that take any number and give a new value. */
export const isCalculation = oneOf('** * / // % @ + - << >> >>> & | ^ < <= > >= <=>');
const isOtherInfix = oneOf('== != === !== && || ?? ? : , ;');
const isPrefix = oneOf('! ~');

/** Whether every language lets an expression end before this token, or at the end of a bracket. */
export function mayFollowExpression(token: Token | undefined): boolean {
  return !token || isCalculation(token) || isOtherInfix(token);
}

/** Whether every language lets an expression begin after this token, or at the start of a bracket. */
export function mayPrecedeExpression(token: Token | undefined): boolean {
  return mayFollowExpression(token) || isPrefix(token) || (token?.kind === 'operator' && token.text.endsWith('='));
}

/** Whether a neighbour would take a part of `a ** b`, or of the sum `a ** b + c`, put in the place of this token. */
export function neighbourBindsTighter({ previous, next }: Token, isSum: boolean): boolean {
  if (next?.text === '**') return true;
  if (!isSum) return false;
  // Even `x + 255` keeps its grouping: x may be a string or a float.
  const onLeft = isSign(previous) || isPrefix(previous) || isMultiplicative(previous) || previous?.text === '**';
  return onLeft || isMultiplicative(next);
}

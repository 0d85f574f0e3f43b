import { endsExpression, JavaScriptLexer } from './javascript-lexer';
import type { Language } from './language';
import { isCalculation, isSign, mayFollowExpression, mayPrecedeExpression } from './operators';
import { findBefore, lineage, oneOf, startsLine, type Token } from './token';
import { TypeTokens } from './typescript-types';

const opensExpression = oneOf('=> return throw yield await typeof void case default');
const isUnary = oneOf('! ~ await typeof void');
const precedesKey = oneOf(', ; { get set async static readonly public protected private');
const isWideType = oneOf('number bigint any unknown');
const declaresVariable = oneOf('const let var');

const isUnarySign = (token: Token | undefined): boolean => isSign(token) && !endsExpression(token?.previous);
const magnitude = ({ text }: Token): number => Number(text.replace(/[_n]/g, ''));

function mayBeKey({ previous, parent }: Token): boolean {
  return parent?.text === '{' && (!previous || precedesKey(previous));
}

function standsAsExpression(literal: Token): boolean {
  const { previous, next, parent } = literal;
  // After a line break, `(`, `[` and a template would still continue the expression.
  const endsStatement = next && startsLine(next) && !/^[.([`]|^\?\.|^=$/.test(next.text) && next.kind !== 'unknown';
  return (
    !mayBeKey(parent?.text === '[' ? parent : literal) &&
    (mayPrecedeExpression(previous) || opensExpression(previous)) &&
    (mayFollowExpression(next) || next?.text === 'in' || endsStatement === true)
  );
}

/** `256` has the type `256`, but `2 ** 8` only `number`. Looks for signs that this document relies on the former. */
function needsLiteralType(literal: Token, tokens: readonly Token[], types: TypeTokens): boolean {
  const before = isUnarySign(literal.previous) ? literal.previous?.previous : literal.previous;
  if (isCalculation(before) || isCalculation(literal.next)) return false;
  // `case` narrows by the literal, and `as const` may follow a bracket whose end was not read.
  const isUnfinished = (token: Token): boolean =>
    token.next?.kind === 'unknown' && (token.text === '[' || types.isObjectLiteral(token));
  if (before?.text === 'case' || lineage(literal).some(isUnfinished)) return true;

  const target = before?.text === '=' ? before.previous : undefined;
  if (before && types.has(target))
    return !isWideType(findBefore(before, (type) => !types.has(type) || isWideType(type)));
  if (target && declaresVariable(target.previous)) {
    const uses = tokens.filter((token) => token.text === target.text && token !== target);
    if (uses.some((use) => types.has(use) && use.previous?.text === 'typeof')) return true;
    if (uses.every((use) => types.has(use)) || target.previous?.text !== 'const') return false;
  }
  const value = magnitude(literal);
  return tokens.some((token) => token.kind === 'number' && types.has(token) && magnitude(token) === value);
}

export function javaScript({ jsx, typeChecked }: { jsx: boolean; typeChecked: boolean }): Language {
  return {
    lexer: () => new JavaScriptLexer(jsx),
    admitsExpression(literal, tokens) {
      if (!standsAsExpression(literal)) return false;
      // JavaScript files hold types too, when they are written for Flow.
      const types = new TypeTokens(tokens);
      if (types.has(literal) || types.has(literal.previous)) return false;
      return !typeChecked || !needsLiteralType(literal, tokens, types);
    },
    prefixSplitsPower: ({ previous }) => isUnary(previous) || isUnarySign(previous),
    hasDoubles: true,
  };
}

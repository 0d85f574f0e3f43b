import { isUnarySign, JavaScriptLexer } from './javascriptLexer';
import type { Language } from './language';
import { mayFollowExpression, mayPrecedeExpression } from './operators';
import { oneOf, startsLine, type Token } from './token';
import { TypeTokens } from './typescriptTypes';
import { needsLiteralType } from './typescriptWidening';

const opensExpression = oneOf('=> return throw yield await typeof void case default');
const isUnary = oneOf('! ~ await typeof void');
const precedesKey = oneOf(', ; { get set async static readonly public protected private');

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

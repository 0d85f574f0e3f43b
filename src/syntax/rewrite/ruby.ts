import type { Language } from './language';
import { mayFollowExpression, mayPrecedeExpression } from './operators';
import { RubyLexer } from './rubyLexer';
import { findBefore, isOperand, lineage, oneOf, type Token } from './token';

const isRange = oneOf('.. ...');
const isCondition = oneOf('if elsif unless while until');
const closesExpression = oneOf('if unless while until and or then else when do end rescue .. ...');
const bindsTighterThanPower = oneOf('! ~');

const opensClause = (token: Token): boolean => token.kind === 'keyword' || token.text === ';';

/** Whether a `=>` directly in this bracket joins a key to a value, and not a value to a pattern. */
function holdsPairs({ text, previous, gap }: Token): boolean {
  if (text === '{') return !isOperand(previous) && previous?.text !== '->';
  return text === '[' || (text === '(' && previous?.kind === 'name' && gap === '');
}

function inPattern(token: Token): boolean {
  const opener = findBefore(token, opensClause);
  if (opener?.text === 'in') return findBefore(opener, opensClause)?.text !== 'for';
  const arrow = findBefore(token, (earlier) => earlier === opener || earlier.text === '=>');
  if (!arrow || arrow === opener) return false;
  const hasSymbolKey = arrow.previous?.text.startsWith(':') ?? false;
  return !hasSymbolKey && !(token.parent && !opener && holdsPairs(token.parent));
}

/** In `print if 100..200`, literal integers are compared with the number of the input line. */
function inFlipFlop(literal: Token): boolean {
  const { previous, next, parent } = literal;
  const isGrouped = parent?.text === '(' && !isOperand(parent.previous) && (!parent.next || opensClause(parent.next));
  return (isRange(previous) || isRange(next)) && isCondition(findBefore(isGrouped ? parent : literal, opensClause));
}

function opensExpression({ previous, gap }: Token): boolean {
  // Without a space, `?2` would become a character, and `size %(2` a string.
  if (!gap && (previous?.text === '?' || (previous?.text === '%' && previous.gap))) return false;
  if (previous?.kind === 'name' || previous?.kind === 'keyword') return gap !== '';
  return mayPrecedeExpression(previous) || isRange(previous) || previous?.text === '=>';
}

export const ruby: Language = {
  lexer: () => new RubyLexer(),
  admitsExpression(literal) {
    const { next } = literal;
    const isReceiver = next?.text === ';' && /^&?\./.test(next.next?.text ?? '');
    const isForbidden = (token: Token): boolean => inPattern(token) || token.previous?.text === 'defined?';
    return (
      opensExpression(literal) &&
      (mayFollowExpression(next) || closesExpression(next)) &&
      !isReceiver &&
      !inFlipFlop(literal) &&
      !lineage(literal).some(isForbidden)
    );
  },
  prefixSplitsPower: ({ previous }) => bindsTighterThanPower(previous),
  hasDoubles: false,
};

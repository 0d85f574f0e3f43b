// A selection that its dialect cannot read falls to the rules of typed input, unless those would change its meaning.

import { bottomUp, isOperation, type Node } from '../code/node';
import type { Region } from '../code/regions';
import type { Token } from '../code/token';
import type { Dialect, Operation } from '../dialects/dialect';
import { lexiconOf } from '../dialects/lexicon';
import { CARET_WITHOUT_EVIDENCE } from '../dialects/text';
import { TYPED } from '../dialects/typed';
import { InputError } from '../limits';

/** In code, each operator must mean what it does in the language. */
export function checkOperators(tokens: readonly Token[], { dialect }: Region): void {
  const [typed, own] = [lexiconOf(TYPED.grammar).infix, lexiconOf(dialect.grammar).infix];
  const symbols = [
    ...new Set(tokens.filter(({ kind, start, end }) => kind === 'operator' && end > start).map(({ text }) => text)),
  ];
  const shared = symbols.filter((symbol) => own.has(symbol) && typed.has(symbol));
  const order = (rules: typeof own, a: string, b: string): number =>
    Math.sign((rules.get(a)?.precedence ?? 0) - (rules.get(b)?.precedence ?? 0));
  const differs = (a: string): boolean =>
    !isAlike(own.get(a)?.operation, typed.get(a)?.operation) ||
    own.get(a)?.isRightAssociative !== typed.get(a)?.isRightAssociative ||
    shared.some((b) => order(own, a, b) !== order(typed, a, b));
  const symbol = shared.find(differs);
  if (symbol) {
    throw new InputError(
      `${dialect.name} cannot read all of this selection, and has rules of its own for ${symbol}. Select less, or type the number.`,
    );
  }
}

/** An exact division is the same in every language, and typed input refuses any other. */
function isAlike(own: Operation | undefined, typed: Operation | undefined): boolean {
  if (typed === 'divide') return own !== undefined;
  return own === typed || (typed === 'power' && (own === 'floatPower' || own === 'wideningPower'));
}

/** In text a caret needs evidence. In an unlisted language, all must mean the same everywhere. */
export function checkText(written: string, tree: Node, { dialect }: Region): void {
  if (mayHaveXor(written, dialect)) {
    throw new InputError('Here ^ may be a power or xor. Type the expression, with ^ or ** for a power.');
  }
  if (!dialect.isUnlisted) return;
  const nodes = bottomUp(tree);
  if (nodes.some(isPadded)) {
    throw new InputError('Here a leading zero may mean octal. Type the number, with 0o for octal.');
  }
  const mayWrap = /\du/i.test(written) && nodes.some((node) => isOperation(node, 'subtract', 'negate'));
  if (mayWrap || nodes.some(dependsOnPrecedence)) {
    throw new InputError('Languages differ on this expression, and this one is not known. Type it, with brackets.');
  }
}

function mayHaveXor(written: string, { isUnlisted, grammar }: Dialect): boolean {
  if (isUnlisted) return written.includes('^');
  const isMathematics = grammar.variable !== undefined;
  return !isMathematics && CARET_WITHOUT_EVIDENCE.test(written);
}

function isPadded(node: Node): boolean {
  return node.kind === 'numeral' && node.literal.numeral.radix === 10 && /^0\d/.test(node.literal.numeral.digits);
}

/** Go and Swift bind these more tightly than a sum, and C less. */
function dependsOnPrecedence(node: Node): boolean {
  const isBinary = (operand: Node): boolean => operand.operands.length > 1 && !isOperation(operand, 'power');
  return isOperation(node, 'shiftLeft', 'shiftRight', 'and') && node.operands.some(isBinary);
}

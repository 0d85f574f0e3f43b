// A selection that its dialect cannot read falls to the rules of typed input, unless those would change its meaning.

import { isFloorRoot } from '../../core/paper/check';
import { bottomUp, isOperation, type Node } from '../code/node';
import type { Region } from '../code/regions';
import type { Token } from '../code/token';
import type { Dialect, Operation } from '../dialects/dialect';
import { lexiconOf } from '../dialects/lexicon';
import { ANY_SIZE, DOUBLE, isEveryNumberFloat } from '../dialects/numberTypes';
import { CARET_WITHOUT_EVIDENCE } from '../dialects/text';
import { TYPED } from '../dialects/typed';
import { InputError, type Meter } from '../limits';
import { isPowerRoot, isRoot } from '../typed/roots';
import { Evaluator } from '../value/evaluate';
import { holds } from '../value/types';

/** In code, each operator must mean what it does in the language. */
export function checkCode(tree: Node, tokens: readonly Token[], { dialect }: Region): void {
  checkOperators(tokens, dialect);
  const isByIntegers = (root: Node): boolean => !tokens.some((token) => isFloatInExponent(token, root));
  if (mayDivideIntegers(dialect) && bottomUp(tree).filter(isPowerRoot).some(isByIntegers)) {
    throw new InputError(`In ${dialect.name}, an exponent such as 1/3 may be 0. For the root, write it as 1.0/3.`);
  }
}

/** Where the context gives a literal its type, that may be an integer too. */
function mayDivideIntegers(dialect: Dialect): boolean {
  const division = lexiconOf(dialect.grammar).infix.get('/')?.operation;
  if (division === 'divide') return dialect.arithmetic !== undefined && !dialect.arithmetic.literals[''];
  return division !== 'floatDivide' && !isEveryNumberFloat(dialect);
}

function isFloatInExponent(token: Token, { operands: [radicand], end }: Node): boolean {
  return (
    token.kind === 'numeral' &&
    token.literal.isFloat === true &&
    (radicand?.end ?? 0) <= token.start &&
    token.end <= end
  );
}

/** Typed input is exact where a program has doubles, in which 343 ** (1/3) is just below 7 and 1e18 + 3 is 1e18. */
export function caveatOnFloats(tree: Node, value: bigint, { dialect }: Region, meter: Meter): string | undefined {
  const { arithmetic } = dialect;
  const nodes = bottomUp(tree);
  const evaluator = new Evaluator(ANY_SIZE, meter);
  const isMissed = (root: Node): boolean => {
    const [y = 0n, m = 1n] = root.operands.map((operand) => evaluator.evaluateStep(operand).exact);
    const isWrong = (inDoubles: number): boolean =>
      !Number.isFinite(inDoubles) || m < 1n || !isFloorRoot(BigInt(Math.floor(inDoubles)), y, m);
    return rootsInDoubles(root, Number(y), Number(m), dialect).some(isWrong);
  };
  const missesRoot = !arithmetic?.hasRationals && nodes.filter(isRoot).some(isMissed);
  const hasFloat = nodes.length > 2 && nodes.some((node) => node.kind === 'numeral' && node.literal.isFloat);
  const isInDoubt = missesRoot || (hasFloat && !holds(DOUBLE, value));
  return isInDoubt ? `${dialect.name} computes this in floating point, and may get another value` : undefined;
}

/** What a program may get for a root. Nothing, where it computes that root with integers. */
function rootsInDoubles(root: Node, y: number, m: number, { arithmetic }: Dialect): number[] {
  const symbol = root.kind === 'operation' ? root.symbol : '';
  if (symbol === 'sqrt') return [Math.sqrt(y)];
  // No standard says how this is rounded, and glibc's cbrt(3375) is just below 15.
  if (symbol === 'cbrt') return [-2, 2].map((error) => Math.cbrt(y) * (1 + error * Number.EPSILON));
  return isPowerRoot(root) && arithmetic?.float ? [y ** (1 / m)] : [];
}

function checkOperators(tokens: readonly Token[], dialect: Dialect): void {
  const [typed, own] = [lexiconOf(TYPED.grammar).infix, lexiconOf(dialect.grammar).infix];
  const symbols = tokens.filter(({ kind, start, end }) => kind === 'operator' && end > start).map(({ text }) => text);
  const shared = [...new Set(symbols)].filter((symbol) => own.has(symbol) && typed.has(symbol));
  const order = (rules: typeof own, a: string, b: string): number =>
    Math.sign((rules.get(a)?.precedence ?? 0) - (rules.get(b)?.precedence ?? 0));
  const isRepeated = (a: string): boolean =>
    symbols.filter((b) => typed.get(b)?.precedence === typed.get(a)?.precedence).length > 1;
  const differs = (a: string): boolean =>
    !isAlike(own.get(a)?.operation, typed.get(a)?.operation) ||
    (isRepeated(a) && own.get(a)?.isRightAssociative !== typed.get(a)?.isRightAssociative) ||
    shared.some((b) => order(own, a, b) !== order(typed, a, b));
  const symbol = shared.find(differs);
  if (symbol) {
    throw new InputError(
      `Part of this selection cannot be read as ${dialect.name}, which has rules of its own for ${symbol}. Select less, or type the number.`,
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
    throw new InputError(
      'Languages differ on this expression, and this file’s language is not known. Type it, with brackets.',
    );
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

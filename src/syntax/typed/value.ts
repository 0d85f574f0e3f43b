// What the tree of a typed expression comes to: a value, or the two terms of y^(1/m).

import { isOperation, withoutBrackets, type Node } from '../code/node';
import { ANY_SIZE } from '../dialects/numberTypes';
import { attempt, Inexact, InputError, type Meter } from '../limits';
import { Evaluator } from '../value/evaluate';
import { ingredientsOf } from '../value/ingredients';
import { termsOf, withAdvice } from './advice';
import { isPowerRoot, wholeRoot } from './roots';

export interface TypedValue {
  readonly value: bigint;
  /** The numbers that a short expression is written with. */
  readonly ingredients: readonly bigint[];
  /** Set where the text asks for value^(1/degree). */
  readonly degree?: bigint;
  /** Set where the value is as a whole a root, such as sqrt(49). It is that root as a power: 49^(1/2). */
  readonly asPower?: string;
}

export function valueOfTyped(tree: Node, meter: Meter): TypedValue {
  const evaluator = new Evaluator(ANY_SIZE, meter);
  return { value: exactValue(tree, tree, evaluator), ingredients: ingredientsOf(tree) };
}

/** For a caller who has no degree yet. Where the tree is y^(1/m), the value is y. */
export function questionOfTyped(tree: Node, meter: Meter): TypedValue {
  const evaluator = new Evaluator(ANY_SIZE, meter);
  const terms = termsOfQuestion(tree, evaluator);
  if (terms) return terms;
  const value = exactValue(tree, tree, evaluator);
  const root = wholeRoot(tree);
  return { value, ingredients: ingredientsOf(tree), ...(root && { asPower: termsOf(root, evaluator).power }) };
}

function termsOfQuestion(tree: Node, evaluator: Evaluator): TypedValue | undefined {
  const outermost = withoutBrackets(tree);
  const isNegated = isOperation(outermost, 'negate');
  const root = isNegated ? outermost.operands[0] : wholeRoot(tree);
  const [radicand, index] = root && isPowerRoot(root) ? root.operands : [];
  if (!radicand || !index) return undefined;
  const [y, degree] = [exactValue(radicand, tree, evaluator), exactValue(index, tree, evaluator)];
  // −27^(1/3) is (−27)^(1/3), but the sign cannot move under an even root. And int(…) is no floor of a negative root.
  if (isNegated ? degree % 2n === 0n : y < 0n && isOperation(outermost, 'naturalFloor')) return undefined;
  return { value: isNegated ? -y : y, degree, ingredients: ingredientsOf(radicand) };
}

/** `part` is a node of `tree`. */
function exactValue(part: Node, tree: Node, evaluator: Evaluator): bigint {
  const value = attempt(() => evaluator.evaluate(part));
  if (value instanceof InputError) throw value instanceof Inexact ? withAdvice(value, tree, evaluator) : value;
  return value.exact;
}

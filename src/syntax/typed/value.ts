// What the tree of a typed expression comes to: a value, or the two terms of a root.

import { hasNode, isOperation, withoutBrackets, type Node } from '../code/node';
import { ANY_SIZE } from '../dialects/numberTypes';
import { attempt, Inexact, InputError, type Meter } from '../limits';
import { Evaluator } from '../value/evaluate';
import { ingredientsOf } from '../value/ingredients';
import { withAdvice, type Expression } from './advice';
import { isInFloor } from './floors';
import { asPower, isQuotable, rootLookalike, termsOf, textOf } from './hints';
import { isPowerRoot, isRoot, wholeRoot } from './roots';

/** y holds a root, or looks as if it did. Its writer may have wanted that root, and not a root of y. */
export interface RootInY {
  /** y as it was written, unless that is too long to quote. */
  readonly written: string | undefined;
  /** The root as y^(1/m), where it is all of y or was meant to be. */
  readonly asPower: string | undefined;
  /** Whether `asPower` has another value than y. */
  readonly isLookalike: boolean;
  /** Whether the root is all of y. */
  readonly isWhole: boolean;
}

/** Another reading of the same text. It has no value where that is not an integer, or is hex. */
export interface Rival {
  readonly kind: 'hex' | 'comma' | 'spreadsheet' | 'order' | 'comment';
  readonly value?: bigint;
  readonly degree?: bigint | undefined;
  /** How to write it. */
  readonly text?: string;
}

export interface TypedValue {
  readonly value: bigint;
  /** The numbers that a short expression is written with. */
  readonly ingredients: readonly bigint[];
  /** Set where the text asks for value^(1/degree). */
  readonly degree?: bigint;
  /** The part of such a text that is the value, if it can stand alone. */
  readonly radicand?: string | undefined;
  readonly rootInY?: RootInY | undefined;
  /** Whether the root that is asked for rounds itself down, as floor(130^(1/3)) does. */
  readonly isRoundedDown?: boolean;
  readonly rival?: Rival | undefined;
}

/** Which roots are the question, where one is all of the input. Any other root is part of the value of y. */
export type Questions = 'none' | 'powers' | 'all';

/** As long as bare hex must be, and short enough to quote. */
const SCIENTIFIC_OR_HEX = /^(?=.{8,64}$)\d+e\d+$/i;

export function valueOfTyped(expression: Expression, questions: Questions, meter: Meter): TypedValue {
  const { tree, text } = expression;
  const evaluator = new Evaluator(ANY_SIZE, meter);
  const valueOf = (part: Node): bigint => {
    const value = attempt(() => evaluator.evaluate(part));
    if (value instanceof Inexact) throw withAdvice(value, expression, evaluator);
    if (value instanceof InputError) throw value;
    return value.exact;
  };
  const read = (part: Node): TypedValue => ({
    value: valueOf(part),
    ingredients: ingredientsOf(part),
    rootInY: rootIn(part, text, evaluator),
    rival: SCIENTIFIC_OR_HEX.test(text) ? { kind: 'hex', text: `0x${text}` } : undefined,
  });

  const outermost = withoutBrackets(tree);
  const isNegated = isOperation(outermost, 'negate');
  const root = askedRoot(outermost, questions);
  const [radicand, index] = root?.operands ?? [];
  if (!radicand || !index) return read(tree);
  const [y, degree] = [read(radicand), valueOf(index)];
  // −27^(1/3) is (−27)^(1/3), but the sign cannot move under an even root. And int(…) is no floor of a negative root.
  if (isNegated ? degree % 2n === 0n : y.value < 0n && isOperation(outermost, 'naturalFloor')) return read(tree);
  if (isNegated) return { ...y, value: -y.value, degree, isRoundedDown: isInFloor(tree) };
  return { ...y, degree, radicand: textOf(radicand, text), isRoundedDown: isOperation(root, 'root') };
}

function askedRoot(outermost: Node, questions: Questions): Node | undefined {
  const [negated] = isOperation(outermost, 'negate') ? outermost.operands : [];
  const root = negated ? (questions === 'all' ? withoutBrackets(negated) : negated) : wholeRoot(outermost);
  // A sign cannot move under a root that is already rounded down.
  if (!root || (negated && !isOperation(root, 'exactRoot'))) return undefined;
  return questions === 'all' || (questions === 'powers' && isPowerRoot(root)) ? root : undefined;
}

/** For a part that has a value. */
function rootIn(part: Node, text: string, evaluator: Evaluator): RootInY | undefined {
  const lookalike = rootLookalike(part, text);
  if (!lookalike && !hasNode(part, isRoot)) return undefined;
  const root = wholeRoot(part);
  const terms = root && termsOf(root, text, evaluator);
  const written = text.slice(part.start, part.end);
  return {
    written: isQuotable(written) ? written : undefined,
    asPower: lookalike ?? (terms && asPower(...terms)),
    isLookalike: lookalike !== undefined,
    isWhole: root !== undefined,
  };
}

// What to write in place of a step that leaves a fraction. Rounding that step alone could change the result, so the
// advice depends on where the step stands.

import { abs } from '../../core/bits';
import { bottomUp, isOperation, withoutBrackets, type Node } from '../code/node';
import { attempt, Inexact } from '../limits';
import type { Evaluator } from '../value/evaluate';
import { isReachedByFloor } from './floors';
import { isRoot, wholeRoot } from './roots';

/** `cause` is why the evaluator refused the tree. */
export function withAdvice(cause: Inexact, tree: Node, evaluator: Evaluator): Inexact {
  const step = bottomUp(tree).find((node) => attempt(() => evaluator.evaluateStep(node)) instanceof Inexact);
  return step ? new Inexact(`${cause.message} ${adviceOn(step, tree, evaluator)}`) : cause;
}

function adviceOn(step: Node, tree: Node, evaluator: Evaluator): string {
  if (step === wholeRoot(tree)) {
    const { y, m, power } = termsOf(step, evaluator);
    return `To round it down, write it as a power inside floor(…): floor(${power}). Or give ${y} as y and ${m} as m.`;
  }
  if (isRoot(step) && !isReachedByFloor(tree, step))
    return 'Take the root last and put floor(…) around it, as in floor((2^2 * 3)^(1/2)) for 2 * sqrt(3).';
  if (isExponent(step, tree)) return 'For a root, write the exponent as (1/m). Write y^(a/b) as (y^a)^(1/b).';
  if (isUnbracketedRoot(step, evaluator)) return 'For a root, put the exponent in parentheses, as in 343^(1/3).';
  if (step.kind === 'numeral') {
    const isAlone = bottomUp(tree).every((node) => node.operands.length < 2);
    return isAlone
      ? 'Round it down to an integer.'
      : 'Write it as a division that comes last, as in 3 * 8 / 2 for 1.5 * 8.';
  }
  return isReachedByFloor(tree, step)
    ? 'To round down, put floor(…) around the whole expression.'
    : 'Make the division the last step, as in 7 * 4 / 2 for 7 / 2 * 4, and put floor(…) around it to round down.';
}

function isExponent(step: Node, tree: Node): boolean {
  const exponents = bottomUp(tree).flatMap((node) => (isOperation(node, 'power') ? node.operands.slice(1) : []));
  return exponents.some((exponent) => withoutBrackets(exponent) === step);
}

/** 343^1/3, which is (343^1) / 3. */
function isUnbracketedRoot({ operands: [dividend] }: Node, evaluator: Evaluator): boolean {
  const exponent = isOperation(dividend, 'power') ? dividend?.operands[1] : undefined;
  return exponent !== undefined && evaluator.evaluateStep(exponent).exact === 1n;
}

/** A longer number goes by its letter. */
const LONGEST_QUOTED = 10n ** 20n;

/** The radicand and the degree of a root as text, and the root as a power of 1/m. */
export function termsOf(root: Node, evaluator: Evaluator): { y: string; m: string; power: string } {
  const [y = 'y', m = 'm'] = root.operands.map((operand) => {
    const { exact } = evaluator.evaluateStep(operand);
    return abs(exact) < LONGEST_QUOTED ? String(exact) : undefined;
  });
  const power = `${y.startsWith('-') ? `(${y})` : y}^(1/${m})`;
  return { y: y === 'y' ? 'the radicand' : y, m: m === 'm' ? 'the degree' : m, power };
}

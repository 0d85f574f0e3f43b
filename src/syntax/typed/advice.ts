// What to write in place of a step that leaves a fraction. Rounding that step alone could change the result, so the
// advice depends on where the step stands.

import { bottomUp, isOperation, withoutBrackets, type Node } from '../code/node';
import { Inexact } from '../limits';
import type { Evaluator } from '../value/evaluate';
import { asPower, rootLookalike, termsOf } from './hints';
import { isRoot, wholeRoot } from './roots';

/** Typed input that is ready to be evaluated. */
export interface Expression {
  readonly tree: Node;
  /** What the places in the tree refer to. */
  readonly text: string;
  /** Whether another text would have a value. Advice is tried before it is given. */
  readonly accepts: (text: string) => boolean;
}

const SCALE_IT = 'For the root of a decimal fraction, move the point: √2.25 is a tenth of √225.';

/** `cause` is why the evaluator refused the expression. */
export function withAdvice(cause: Inexact, expression: Expression, evaluator: Evaluator): Inexact {
  const step = evaluator.lastStep;
  return step ? new Inexact(`${cause.message} ${adviceOn(step, expression, evaluator)}`) : cause;
}

function adviceOn(step: Node, { tree, text, accepts }: Expression, evaluator: Evaluator): string {
  const terms = step === wholeRoot(tree) ? termsOf(step, text, evaluator) : undefined;
  if (terms)
    return `To round it down with floor(…), write floor(${asPower(...terms)}). Or give ${terms[0]} as y and ${terms[1]} as m.`;
  const meant = rootLookalike(tree, text);
  if (meant && accepts(`floor(${meant})`)) return `For a root, it needs more parentheses: write floor(${meant}).`;
  if (!isRoot(step) && isExponent(step, tree))
    return 'For a root, write the exponent as (1/m). Write y^(a/b) as (y^a)^(1/b).';
  if (step.kind === 'numeral') {
    const isAlone = bottomUp(tree).every((node) => node.operands.length < 2);
    if (isAlone) return `Round it down to an integer. ${SCALE_IT}`;
    const isRadicand = bottomUp(tree).some((node) => isRoot(node) && node.operands.map(withoutBrackets)[0] === step);
    return isRadicand ? SCALE_IT : 'Write it as a division that comes last, as in 3 * 8 / 2 for 1.5 * 8.';
  }
  if (accepts(`floor(${text})`)) return 'To round down, put floor(…) around the whole expression.';
  return isRoot(step)
    ? 'Take the root last, and only one: write (2^2 * 3)^(1/2) for 2 * sqrt(3). To use it as y, put floor(…) around the new root.'
    : 'Make one division the last step, as in (7 + 1) / 2 for 7 / 2 + 1 / 2. To round that one down, use // in place of /.';
}

function isExponent(step: Node, tree: Node): boolean {
  const exponents = bottomUp(tree).flatMap((node) => (isOperation(node, 'power') ? node.operands.slice(1) : []));
  return exponents.some((exponent) => withoutBrackets(exponent) === step);
}

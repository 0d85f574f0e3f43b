// What the panel writes out for its selected row.

import { rootFoundBy } from '../../../core/paper/step';
import { digitsOr, iterate, math, say, type Board } from '../formula';
import { checkOf } from './ending';
import type { Row } from './rows';
import { equationsOf, workStep } from './step';
import { termsOf, type MethodQuestion } from './terms';

export function boardOf(question: MethodQuestion, { kind, x, step, stepIndex }: Row): Board {
  const terms = termsOf(question);
  if (kind === 'step') {
    const worked = workStep(terms, step, stepIndex);
    const route = worked.next ? say`: from ${iterate(stepIndex)} to ${iterate(stepIndex + 1)}` : [];
    return {
      title: [`Step ${stepIndex + 1}`, ...route],
      lines: equationsOf(worked),
      decision: worked.decision,
    };
  }
  const last = [math`${iterate(stepIndex + 1)} = ${x}`];
  const root = rootFoundBy(step);
  if (root === undefined)
    return { title: ['The last value'], lines: [last], decision: ['The budget ended before a step from this value.'] };

  const { name, lower, upper } = checkOf(terms, step, stepIndex, root);
  const check = [[math`${lower} ≤ ${terms.radicand}`], [math`${upper} > ${terms.radicand}`]];
  if (kind === 'root') {
    const decision = say`The last value is above the root. The answer is ${name}, which passed the check.`;
    return { title: ['The root'], lines: [[math`x = ${x}`], ...check], decision };
  }
  const before = digitsOr(step.x, iterate(stepIndex));
  const decision = say`No step starts from this value. It is not smaller than ${before}, and ${name} passed the check.`;
  return { title: ['The stop'], lines: [last, ...check], decision };
}

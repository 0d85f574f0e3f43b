// Why a run stopped, with the numbers that show it.

import type { Step, Trace } from '../../../core';
import { rootFoundBy } from '../../../core/paper/step';
import { stopNotice } from '../../phrase/method';
import { asOperand, digitsOr, iterate, math, say, type Formula, type Prose, type Term } from '../formula';
import { candidate } from './step';
import { powerWithValue, type Terms } from './terms';

export function endingOf(terms: Terms, trace: Trace): Prose {
  const index = trace.steps.length - 1;
  const step = trace.steps[index];
  const root = step && rootFoundBy(step);
  if (!step || root === undefined) return [stopNotice(trace) ?? ''];
  const { name, lower, upper } = checkOf(terms, step, index, root);
  const reason =
    step.next === undefined
      ? ['One candidate is left']
      : say`The next value, ${digitsOr(step.next, iterate(index + 1))}, is not smaller`;
  // Two formulas, so that a line can break between them.
  const check = say`, and ${name} passes the check: ${math`${lower} ≤ ${terms.radicand}`} ${math`< ${upper}`}`;
  const paperCase = step.paperCase ? ` (the paper’s case ${step.paperCase}).` : '.';
  return [...reason, ...check, paperCase, ...(terms.y < 0n ? signedRoot(name, root, trace.root) : [])];
}

/** The root that `step` found, and the two powers that |y| lies between. */
export function checkOf(
  terms: Terms,
  step: Step,
  index: number,
  root: bigint,
): { name: Term; lower: Term; upper: Term } {
  const offset = root - step.x;
  const name = candidate(step, index, offset);
  const upper = powerWithValue(terms, root + 1n, candidate(step, index, offset + 1n));
  return { name, lower: powerWithValue(terms, root, name), upper };
}

function signedRoot(name: Formula, root: bigint, signed: bigint): Prose {
  const negated = math`−${asOperand(name)}`;
  if (signed === -root) return say` As ${math`y`} is negative, its root is ${negated}.`;
  return say` As ${math`y`} is negative and the root is not exact, it rounds down to ${math`${negated} − 1`}.`;
}

// Phrases that the panel and the exports share.

import { DEFAULT_BUDGET, type Attempt, type Budget, type Check, type Method, type Run } from '../../core';
import { abs } from '../../core/bits';
import type { PowerFacts } from '../facts';
import { powerText, type Notation } from '../number/notation';
import { count } from '../number/width';

export const PAPER = 'a paper on integer roots by A. V. Gerbessiotis';

export const METHOD_NAMES: Record<Method, string> = {
  algorithm1: 'Algorithm 1',
  algorithm2: 'Algorithm 2',
  binarySearch: 'Binary search',
};

const LIMITS: Record<keyof Budget, string> = {
  steps: count(DEFAULT_BUDGET.steps, 'step'),
  milliseconds: count(DEFAULT_BUDGET.milliseconds / 1000, 'second'),
  bytes: `${DEFAULT_BUDGET.bytes / 2 ** 20} MiB of numbers`,
};

export function stopNotice({ steps, stoppedBy }: Run<unknown>): string | undefined {
  if (!stoppedBy) return undefined;
  const after = stoppedBy === 'steps' ? '' : ` after ${count(steps.length, 'step')},`;
  return `Stopped${after} at the budget of ${LIMITS[stoppedBy]}. The answer is still exact.`;
}

export function checkOutcome({ passed }: Pick<Check, 'passed'>): string {
  return passed ? 'passes' : 'fails';
}

export function relation(comparison: number): '<' | '=' | '>' {
  return comparison < 0 ? '<' : comparison > 0 ? '>' : '=';
}

/** How the floor root of a negative y follows from the traces, which run on |y|. */
export function negativeNotice(isExact: boolean, { minus }: Notation): string {
  const rule = isExact
    ? `exact, so the root of y is ${minus}r`
    : `not exact, so the floor root of y is ${minus}r ${minus} 1`;
  return `y is negative, so the methods run on |y| and find its floor root r. That is ${rule}.`;
}

/** What the search for a perfect power comes to. */
export function searchConclusion({ y, power }: PowerFacts, search: Run<Attempt>, notation: Notation): string {
  if (abs(y) <= 1n) return `${notation.number(y)} is a power of itself, with no largest exponent.`;
  const form = power && powerText(power.base, power.exponent, notation);
  if (search.stoppedBy) return `The fast test finishes the search: y ${form ? `= ${form}` : 'is not a perfect power'}.`;
  if (!power || !form) return 'No root was exact, so y is not a perfect power.';
  const exact = search.steps.filter(({ isExact }) => isExact).map(({ exponent }) => exponent);
  return exact.length === 1
    ? `One root was exact, so y = ${form}.`
    : `The exact exponents multiply: ${exact.join(` ${notation.times} `)} = ${power.exponent}, so y = ${form}.`;
}

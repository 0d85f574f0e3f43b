// The paper's methods: their names, and how a run ends.

import { DEFAULT_BUDGET, type Budget, type Method, type MethodCost, type Run } from '../../core';
import { count } from './count';

export const PAPER = 'a paper on integer roots by A. V. Gerbessiotis';

export const METHOD_NAMES: Record<Method, string> = {
  algorithm1: 'Algorithm 1',
  algorithm2: 'Algorithm 2',
  binarySearch: 'Binary search',
};

export const LIMITS: Record<keyof Budget, string> = {
  steps: count(DEFAULT_BUDGET.steps, 'step'),
  milliseconds: count(DEFAULT_BUDGET.milliseconds / 1000, 'second'),
  bytes: `${DEFAULT_BUDGET.bytes / 2 ** 20} MiB of numbers`,
};

export function stopNotice({ steps, stoppedBy }: Run<unknown>): string | undefined {
  if (!stoppedBy) return undefined;
  const after = stoppedBy === 'steps' ? '' : ` after ${count(steps.length, 'step')},`;
  return `Stopped${after} at the budget of ${LIMITS[stoppedBy]}. The answer is still exact.`;
}

export function relation(comparison: number): '<' | '=' | '>' {
  return comparison < 0 ? '<' : comparison > 0 ? '>' : '=';
}

/** Where the budget cut the count short, there are more steps than that. */
export function stepsText(steps: number, isCut: boolean): string {
  return `${isCut ? 'over ' : ''}${count(steps, 'step')}`;
}

export function aboutCost(cost: readonly MethodCost[]): string {
  const cut = ' Where a total says "over", the budget cut its count short, so the totals cannot be compared.';
  return `These are the steps that each method takes to find all of the roots.${cost.some(({ isCut }) => isCut) ? cut : ''}`;
}

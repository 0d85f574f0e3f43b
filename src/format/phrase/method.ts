// The paper's methods: their names, and how a run ends.

import { DEFAULT_BUDGET, type Budget, type Method, type Run } from '../../core';
import { count } from './count';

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

export function relation(comparison: number): '<' | '=' | '>' {
  return comparison < 0 ? '<' : comparison > 0 ? '>' : '=';
}

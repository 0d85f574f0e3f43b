export interface Budget {
  readonly steps: number;
  readonly milliseconds: number;
  /** The total length of the numbers that are kept. */
  readonly bytes: number;
}

export const DEFAULT_BUDGET: Budget = { steps: 5000, milliseconds: 2000, bytes: 4 * 2 ** 20 };

/** A caller's budget, with the defaults for what it leaves out. A limit that is undefined or NaN is never reached. */
export function withDefaults(given: Partial<Record<keyof Budget, unknown>> | undefined): Budget {
  const limits = { ...DEFAULT_BUDGET, ...given };
  const limitOf = (part: keyof Budget): number => (limits[part] === null ? DEFAULT_BUDGET[part] : Number(limits[part]));
  return { steps: limitOf('steps'), milliseconds: limitOf('milliseconds'), bytes: limitOf('bytes') };
}

export interface Run<T> {
  readonly steps: readonly T[];
  /** The part of the budget that ran out first, if the run was cut short. */
  readonly stoppedBy: keyof Budget | undefined;
}

/** Takes steps until they end or the budget does. */
export function runWithin<T>(budget: Budget, source: Iterable<T>, bitsOf: (step: T) => number): Run<T> {
  const deadline = Date.now() + budget.milliseconds;
  const steps: T[] = [];
  let bytes = 0;
  let isLate = false;
  // A run counts as cut only when a further step exists, so the limits are tested on that step.
  for (const step of source) {
    bytes += bitsOf(step) / 8;
    if (steps.length >= budget.steps) return { steps, stoppedBy: 'steps' };
    if (bytes > budget.bytes) return { steps, stoppedBy: 'bytes' };
    if (isLate) return { steps, stoppedBy: 'milliseconds' };
    steps.push(step);
    isLate = Date.now() >= deadline;
  }
  return { steps, stoppedBy: undefined };
}

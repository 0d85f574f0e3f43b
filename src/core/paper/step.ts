import type { Sign } from '../power';

export interface Check {
  readonly candidate: bigint;
  readonly passed: boolean;
}

/** One round of a traced method. */
export interface Step {
  readonly x: bigint;
  /** The sign of xᵐ − y. */
  readonly comparison: Sign;
  readonly checks: readonly Check[];
  /** Newton's methods: the next value, and which of that algorithm's cases it falls under. */
  readonly next?: bigint;
  readonly paperCase?: 1 | 2 | 3;
  /** Binary search: the candidates that are left, both ends included. */
  readonly interval?: readonly [low: bigint, high: bigint];
}

/** A method ends with the step whose candidate passed the check. */
export type Steps = Generator<Step, void>;

/** The candidate that passed the step's check. */
export function rootFoundBy({ checks }: Step): bigint | undefined {
  return checks.find(({ passed }) => passed)?.candidate;
}

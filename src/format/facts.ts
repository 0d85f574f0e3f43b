// Everything that is shown about a number, as plain data that can cross to and from the worker.

import type { Attempt, Form, Power, Run, Trace } from '../core';

export interface Question {
  readonly y: bigint;
  readonly m: bigint;
}

export interface PowerFacts {
  readonly y: bigint;
  readonly power: Power | undefined;
  /** The most telling first. A perfect power is among them. */
  readonly forms: readonly Form[];
}

export interface RootFacts {
  readonly m: bigint;
  readonly root: bigint;
  /** Missing where rootᵐ is too large to build. The root is then −2. */
  readonly remainder: bigint | undefined;
}

export interface PlacedRoot extends Question, RootFacts {
  /** (root + 1)ᵐ. Missing where it is too large to build. The root is then 1. */
  readonly nextPower: bigint | undefined;
  /** The first decimals of the real root. Empty where the root is exact. */
  readonly decimals: string;
}

export type Answer = PowerFacts & PlacedRoot;

/** How the paper's methods reach an answer. */
export interface Working {
  readonly start: bigint | undefined;
  readonly traces: readonly Trace[];
}

/** The paper's perfect-power test. `power` comes from the fast test, so it is right even where the search was cut. */
export interface PowerTest extends Pick<PowerFacts, 'y' | 'power'> {
  readonly search: Run<Attempt>;
}

/** What can be copied from a result. `text` is that of y. */
export type ResultPart =
  'root' | 'realRoot' | 'ceiling' | 'distance' | 'rootAsHex' | 'rootAsText' | 'remainder' | 'form' | 'text';

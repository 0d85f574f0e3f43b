// Everything that is shown about a number, as plain data that can cross to and from the worker.

import type { Run } from './paper/budget';
import { tracePowerSearch, type Attempt } from './paper/powerSearch';
import { METHODS, traceRoot, type Trace } from './paper/trace';
import { perfectPower, type Power } from './perfectPower';
import { power } from './power';
import { nearPower, type PowerForm } from './powerForm';
import { floorRoot } from './root';

export interface PowerFacts {
  readonly y: bigint;
  readonly power: Power | undefined;
  readonly near: PowerForm | undefined;
}

export interface RootFacts {
  readonly m: bigint;
  readonly root: bigint;
  /** Missing where rootᵐ is too large to build. The root is then −2. */
  readonly remainder: bigint | undefined;
}

export interface Answer extends PowerFacts, RootFacts {
  /** (root + 1)ᵐ. Missing where it is too large to build. The root is then 1. */
  readonly nextPower: bigint | undefined;
}

/** How the paper's methods reach an answer. */
export interface Working {
  readonly start: bigint | undefined;
  readonly traces: readonly Trace[];
  readonly search: Run<Attempt>;
}

/** Past the length of the longest input, so only roots of 1 and −2 meet a larger degree. */
const MAX_BUILT_DEGREE = 2n ** 22n;

function powerWithinReach(x: bigint, m: bigint): bigint | undefined {
  if (x >= -1n && x <= 1n) return x;
  return m > MAX_BUILT_DEGREE ? undefined : power(x, Number(m));
}

export function powerFacts(y: bigint): PowerFacts {
  return { y, power: perfectPower(y), near: nearPower(y) };
}

export function rootFacts(y: bigint, m: bigint): RootFacts {
  const root = floorRoot(y, m);
  const rootPower = powerWithinReach(root, m);
  return { m, root, remainder: rootPower === undefined ? undefined : y - rootPower };
}

export function answerFor(y: bigint, m: bigint): Answer {
  const facts = rootFacts(y, m);
  return { ...facts, ...powerFacts(y), nextPower: powerWithinReach(facts.root + 1n, m) };
}

export function workingFor(y: bigint, m: bigint, start?: bigint): Working {
  return { start, traces: METHODS.map((method) => traceRoot(y, m, method, { start })), search: tracePowerSearch(y) };
}

import { abs, bitLength } from '../bits';
import { checkedDegree, DomainError } from '../domain';
import { comparePower } from '../power';
import { floorRoot } from '../root';
import { algorithm1 } from './algorithm1';
import { algorithm2 } from './algorithm2';
import { binarySearch } from './binarySearch';
import { runWithin, withDefaults, type Budget, type Run } from './budget';
import { checkStart } from './start';
import { rootFoundBy, type Step, type Steps } from './step';

export const METHODS = ['algorithm1', 'algorithm2', 'binarySearch'] as const;
export type Method = (typeof METHODS)[number];

const STEPS: Record<Method, (y: bigint, m: bigint, start?: bigint) => Steps> = { algorithm1, algorithm2, binarySearch };

export interface TraceOptions {
  /** x₀ for Newton's methods, from 1 up to |y|, or up to four times the root of |y| where that is more. */
  readonly start?: bigint | undefined;
  readonly budget?: Partial<Budget>;
}

export interface Trace extends Run<Step> {
  readonly method: Method;
  /** x₀, x₁, … for |y|, the last computed value included. */
  readonly iterates: bigint[];
  /** The floor root of y. It is exact even where the budget cut the steps short. */
  readonly root: bigint;
}

/** Runs one of the paper's methods on |y| and records each step. */
export function traceRoot(y: bigint, m: number | bigint, method: Method, options?: TraceOptions): Trace {
  const degree = checkedDegree(y, m);
  if (!METHODS.includes(method)) throw new DomainError(`The method must be one of ${METHODS.join(', ')}.`);
  const [magnitude, start, budget] = [abs(y), options?.start, withDefaults(options?.budget)];
  if (start !== undefined) checkStart(start, magnitude, m);
  // lg 0 does not exist, so no method can start.
  if (y === 0n) return { method, steps: [], stoppedBy: undefined, iterates: [0n], root: 0n };

  const source = STEPS[method](magnitude, BigInt(m), start);
  const { steps, stoppedBy } = runWithin(budget, source, bitsOf);
  const last = steps.at(-1);
  const iterates = steps.map(({ x }) => x).concat(last?.next ?? []);
  const found = (last && rootFoundBy(last)) ?? floorRoot(magnitude, m);
  const root = y > 0n ? found : comparePower(found, degree, magnitude) === 0 ? -found : -found - 1n;
  return { method, steps, stoppedBy, iterates, root };
}

/** What a step counts against the budget's bytes, in bits. */
export function bitsOf({ x, next = 0n, interval = [0n, 0n] }: Step): number {
  return [x, next, ...interval].reduce((sum, n) => sum + bitLength(n), 0);
}

// One step, worked with its own numbers. The panel and the exports all print this description.

import type { Step } from '../../../core';
import { divideByPower } from '../../../core/paper/newtonStep';
import { rootFoundBy } from '../../../core/paper/step';
import { raise, type Quantity } from '../../number/quantity';
import { relation } from '../../phrase/method';
import {
  asOperand,
  ceilingOf,
  digitsOr,
  floorOf,
  isShort,
  iterate,
  math,
  power,
  say,
  type Formula,
  type Prose,
  type Term,
} from '../formula';
import { powerWithValue, type Terms } from './terms';

/** One quantity of a step. */
export interface Line {
  /** What a table calls it. That is the same for every step of a run. */
  readonly heading: Formula;
  /** How this step computes it. */
  readonly formula: Formula;
  /** Missing where it is too large to write out. */
  readonly value: Quantity | undefined;
}

export interface WorkedStep {
  readonly lines: readonly Line[];
  /** Newton's next value, which a table has in its next row. */
  readonly next?: Line;
  /** The half that binary search keeps, unless one candidate is left. */
  readonly half?: 'lower' | 'upper';
  /** What the method does with the result, and why. */
  readonly decision: Prose;
}

const X = iterate('i');

/** A base stands in several lines of a step, which stay short if a long one goes by its name. */
const baseOf = (x: bigint, index: number): Term => (x < 10n ** 6n ? x : iterate(index));

/** `index` is the i of the step's xᵢ. */
export function workStep(terms: Terms, step: Step, index: number): WorkedStep {
  const { interval, next = step.x } = step;
  if (interval) return halving(terms, step, interval, index);
  const { lines, formula } = (terms.method === 'algorithm1' ? correcting : averaging)(terms, step.x, next, index);
  return {
    lines: [{ heading: X, formula: iterate(index), value: step.x }, ...lines],
    next: { heading: iterate('i+1'), formula: math`${iterate(index + 1)} = ${formula}`, value: next },
    decision: newtonDecision(terms, step, index),
  };
}

interface Arithmetic {
  readonly lines: Line[];
  /** Of the next value. */
  readonly formula: Formula;
}

/** Algorithm 1 adds a correction c to x. */
function correcting(terms: Terms, x: bigint, next: bigint, index: number): Arithmetic {
  const { magnitude, m, radicand, degree, lowerDegree } = terms;
  const inTermsOf = (write: (base: Formula) => Formula, value: Quantity | undefined): Line => ({
    heading: write(X),
    formula: write(baseOf(x, index)),
    value,
  });
  const raised = inTermsOf((base) => power(base, degree), raise(x, m));
  const miss = inTermsOf((base) => math`${radicand} − ${power(base, degree)}`, raise(x, m, -1n, magnitude));
  const slope = inTermsOf((base) => math`${degree}·${power(base, lowerDegree)}`, raise(x, m - 1n, m));
  const quotient = floorOf(digitsOr(miss.value, miss.formula), digitsOr(slope.value, slope.formula));
  const correction = next - x;
  const added = !isShort(correction) ? math`+ c` : correction < 0n ? math`− ${-correction}` : math`+ ${correction}`;
  return {
    lines: [raised, miss, slope, { heading: 'c', formula: math`c = ${quotient}`, value: correction }],
    formula: math`${digitsOr(x, iterate(index))} ${added}`,
  };
}

/** Algorithm 2 takes a weighted mean of x and a quotient q. */
function averaging(terms: Terms, x: bigint, _next: bigint, index: number): Arithmetic {
  const { magnitude, m, radicand, degree, lowerDegree } = terms;
  const base = baseOf(x, index);
  const raised = { heading: power(X, lowerDegree), formula: power(base, lowerDegree), value: raise(x, m - 1n) };
  const value = divideByPower(magnitude, x, Number(m - 1n));
  const formula = floorOf(radicand, raised.formula);
  const quotient = {
    heading: floorOf(radicand, raised.heading),
    formula: isShort(value) ? formula : math`q = ${formula}`,
    value,
  };
  return {
    // For a square root the power is x itself.
    lines: m === 2n ? [quotient] : [raised, quotient],
    formula: floorOf(math`${asOperand(lowerDegree)}·${base} + ${digitsOr(value, 'q')}`, degree),
  };
}

function newtonDecision(terms: Terms, step: Step, index: number): Prose {
  const [x, next] = [digitsOr(step.x, iterate(index)), digitsOr(step.next, iterate(index + 1))];
  const [first, second] = step.checks;
  if (!first) return say`${next} is smaller than ${x}, so go on.`;
  const checked = second ? say`${x} and then ${candidate(step, index, 1n)}` : [x];
  const reason = [...say`${next} is not smaller than ${x}, so check `, ...checked, '. '];
  if (rootFoundBy(step) !== undefined) return [...reason, second ? 'The second one passes.' : 'It passes.'];
  // The value did not fall, so x is at or below the root. A candidate can then fail only by being too small.
  const offset = BigInt(step.checks.length);
  const above = math`${powerWithValue(terms, step.x + offset, candidate(step, index, offset))} ≤ ${terms.radicand}`;
  return [...reason, ...say`${second ? 'Both are' : 'It is'} too small, since ${above}. Go on.`];
}

/** The step's x plus a little, by its digits or by its name. */
export function candidate({ x }: Step, index: number, offset: bigint): Term {
  return digitsOr(x + offset, offset === 0n ? iterate(index) : math`${iterate(index)} + ${offset}`);
}

function halving(terms: Terms, step: Step, [low, high]: readonly [bigint, bigint], index: number): WorkedStep {
  const { m, radicand, degree } = terms;
  const { x, comparison } = step;
  const [from, to, middle] = [digitsOr(low, math`low`), digitsOr(high, math`high`), digitsOr(x, iterate(index))];
  const lines = [
    { heading: 'low', formula: 'low', value: low },
    { heading: 'high', formula: 'high', value: high },
    { heading: X, formula: math`${iterate(index)} = ${ceilingOf(math`${from} + ${to}`, 2n)}`, value: x },
    { heading: power(X, degree), formula: power(middle, degree), value: raise(x, m) },
  ];
  if (low === high) return { lines, decision: say`Only ${middle} is left, so check it. It passes.` };
  const reason = math`${power(middle, degree)} ${relation(comparison)} ${radicand}`;
  const decision =
    comparison > 0
      ? say`${reason}, so keep the lower half, from ${from} to ${digitsOr(x - 1n, math`${middle} − 1`)}.`
      : say`${reason}, so keep the upper half, from ${middle} to ${to}.`;
  return { lines, half: comparison > 0 ? 'lower' : 'upper', decision };
}

export function equationsOf({ lines, next }: WorkedStep): Prose[] {
  return [...lines, ...(next ? [next] : [])].map(equation);
}

/** 46⁶ = 9474296896 */
function equation({ formula, value }: Line): Prose {
  return value === undefined ? say`${math`${formula}`} is too large to write out.` : [math`${formula} = ${value}`];
}

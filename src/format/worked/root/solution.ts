// One run as a worked solution. The terminal, Markdown and LaTeX only lay it out.

import type { Trace } from '../../../core';
import { count } from '../../phrase/count';
import { METHOD_NAMES, PAPER } from '../../phrase/method';
import { math, rootOf, say, type Prose } from '../formula';
import { endingOf } from './ending';
import { ruleOf, type Rule } from './rule';
import { equationsOf, workStep, type WorkedStep } from './step';
import { rootOfMagnitude, termsOf } from './terms';

/** What one method did on one question. */
export interface TracedRun {
  readonly y: bigint;
  readonly m: bigint;
  readonly trace: Trace;
}

export interface Solution {
  readonly name: string;
  readonly question: Prose;
  /** Missing for y = 0, where no method can start. */
  readonly working: SolutionSteps | undefined;
  readonly answer: Prose;
}

export interface SolutionSteps {
  /** Says which paper the rule and the ending refer to. */
  readonly source: Prose;
  readonly rule: Rule;
  /** The first step in full, as a model for reading the table. */
  readonly example: readonly Prose[];
  readonly count: number;
  /** A step is worked only when it is asked for, since a long run may leave some out. */
  readonly step: (index: number) => WorkedStep;
  /** How many steps it took, and why it stopped. */
  readonly ending: Prose;
}

export function solutionOf(run: TracedRun): Solution {
  const { y, m, trace } = run;
  const root = rootOf('y', m);
  return {
    name: METHOD_NAMES[trace.method],
    question: say`Find ${root} for ${math`y = ${y}`} and ${math`m = ${m}`}.`,
    working: y === 0n ? undefined : stepsOf(run),
    answer: say`${y === 0n ? '0 is its own root, so there is no step. ' : ''}The answer is ${math`${root} = ${trace.root}`}.`,
  };
}

function stepsOf({ y, m, trace }: TracedRun): SolutionSteps {
  const terms = termsOf({ y, m, method: trace.method });
  const worked: WorkedStep[] = [];
  const step = (index: number): WorkedStep => {
    const traced = trace.steps[index];
    if (!traced) throw new RangeError(`The trace has no step ${index}.`);
    return (worked[index] ??= workStep(terms, traced, index));
  };
  const tally = trace.stoppedBy ? '' : `It stops after ${count(trace.steps.length, 'step')}. `;
  return {
    source: [`The method is from ${PAPER}.`],
    rule: ruleOf(terms, trace.iterates[0] ?? 0n, rootOfMagnitude(terms, trace)),
    example: trace.steps.length === 0 ? [] : [...equationsOf(step(0)), step(0).decision],
    count: trace.steps.length,
    step,
    ending: [tally, ...endingOf(terms, trace)],
  };
}

// The order of the panel's work on its fields. For the root it is the answer, the traces, and then the factors. For the
// perfect-power test it is the rows, and then their cost.

import type { MethodCost } from '../core';
import type { Question } from '../format/facts';
import type { FactorsView, Fields, Problem } from '../format/panel/view';
import type { Presentation, TestPresentation } from './jobs/panel';
import type { Input, JobName, Output } from './jobs/table';

/** If the traces take longer than this, the answer is shown without waiting for them. */
const ANSWER_FIRST_MS = 150;

export type Stage = Readonly<
  | { type: 'view'; presentation: Presentation }
  | { type: 'test'; presentation: TestPresentation }
  | { type: 'cost'; cost: readonly MethodCost[] }
  | { type: 'problem'; problem: Problem }
  | { type: 'note'; note: string }
  | { type: 'factors'; factors: FactorsView }
>;

type Stages = AsyncGenerator<Stage, void, void>;

export type RunJob = <Name extends JobName>(name: Name, input: Input<Name>) => Promise<Output<Name>>;

/** What the page shows already, which need not be computed again. */
export interface Shown {
  readonly presentation?: Presentation;
  readonly factors?: FactorsView | undefined;
}

/** Gives each result as soon as it is there, and ends when all is said. A failure that is no field's fault is thrown. */
export async function* evaluate(fields: Fields, run: RunJob, shown?: Shown): Stages {
  const question = await run('readQuestionFields', fields);
  if ('message' in question) return yield { type: 'problem', problem: question };
  if (question.note) yield { type: 'note', note: question.note };
  const ofSameY = shown?.presentation?.answer.y === question.y ? shown : undefined;
  const isSameQuestion = ofSameY?.presentation?.answer.m === question.m;

  yield* present(question, fields.start, run, isSameQuestion);
  yield { type: 'factors', factors: ofSameY?.factors ?? (await run('describeFactors', question.y)) };
}

export async function* evaluateTest(fields: Fields, run: RunJob): Stages {
  const read = await run('readYField', fields);
  if ('message' in read) return yield { type: 'problem', problem: read };
  if (read.note) yield { type: 'note', note: read.note };
  const presentation = await run('presentTest', read.y);
  yield { type: 'test', presentation };
  yield { type: 'cost', cost: await run('countCost', presentation.test) };
}

/** Where only the start has changed, the old traces stay until the new ones replace them. */
async function* present(question: Question, start: string, run: RunJob, isShown: boolean): Stages {
  const answerOnly = await run('presentAnswer', question);
  const traced = trace(answerOnly, start, run);
  const isAnswerFirst = !isShown && (await outlasts(traced, ANSWER_FIRST_MS));
  if (isAnswerFirst) yield { type: 'view', presentation: answerOnly };
  const [outcome] = await Promise.allSettled([traced]);
  if (outcome.status === 'fulfilled' && 'view' in outcome.value)
    return yield { type: 'view', presentation: outcome.value };

  // Whatever kept the traces from being made, the answer stands.
  if (!isAnswerFirst) yield { type: 'view', presentation: answerOnly };
  if (outcome.status === 'rejected') throw outcome.reason;
  if ('message' in outcome.value) yield { type: 'problem', problem: outcome.value };
}

async function trace({ answer }: Presentation, text: string, run: RunJob): Promise<Presentation | Problem> {
  const { y, m } = answer;
  const read = text.trim() === '' ? { start: undefined } : await run('readStartField', { y, m, text });
  return 'message' in read ? read : run('presentWorking', { answer, ...read });
}

function outlasts(work: Promise<unknown>, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, true);
    void Promise.allSettled([work]).then(() => {
      clearTimeout(timer);
      resolve(false);
    });
  });
}

// All the work that the editor asks for. Inputs and outputs are plain data, so a job runs the same on either thread.

import { bitLength } from '../core/bits';
import { exportTrace, type ExportFormat } from '../format/export';
import type { Answer, Working } from '../format/facts';
import { inFull } from '../format/numbers';
import { traceView } from '../format/traceView';
import { QUICK_BITS, type Meter } from '../syntax/limits';
import { readForCommand, readForHover } from '../syntax/reader/questions';
import { readTyped, readTypedDegree, readTypedQuestion } from '../syntax/typed/input';
import * as describe from './descriptions';
import { describeFactors } from './factors';
import { answerFor, workingFor } from './facts';
import { describeHints } from './hints';
import { describeHover } from './hover';
import type { SentPlace } from './place';

/** A trace has a step for each bit. */
const QUICK_TRACE_BITS = 128;

interface Job<In, Out> {
  readonly run: (input: In, meter: Meter) => Out;
  /** Whether the work that no meter counts is short enough for the extension host's own thread. */
  readonly mayRunInline: (input: In) => boolean;
}

function job<In, Out>(
  run: (input: In, meter: Meter) => Out,
  mayRunInline: (input: NoInfer<In>) => boolean,
): Job<In, Out> {
  return { run, mayRunInline };
}

/** What the panel shows, with the values behind it for copying and export. */
export interface Presentation {
  readonly answer: Answer;
  /** Missing while there are no traces. The steps themselves are too large to send, so an export takes them again. */
  readonly traced: { readonly start: bigint | undefined } | undefined;
  /** A `TraceView` as JSON in UTF-8. The extension host passes bytes on as they are, but would rewrite a string. */
  readonly view: Uint8Array;
  readonly numbers: readonly bigint[];
}

function present(answer: Answer, working?: Working): Presentation {
  const { view, numbers } = traceView(answer, working);
  return {
    answer,
    traced: working && { start: working.start },
    view: new TextEncoder().encode(JSON.stringify(view)),
    numbers,
  };
}

const isSmall = (n: bigint): boolean => bitLength(n) <= QUICK_BITS;
const isSmallQuestion = ({ y, m }: describe.Question): boolean => isSmall(y) && m <= QUICK_BITS;
const isSmallTrace = ({ answer }: { answer: Answer }): boolean =>
  isSmallQuestion(answer) && bitLength(answer.y) <= QUICK_TRACE_BITS;
type AtPlace = Readonly<{ place: SentPlace }>;
const hasText = ({ place }: AtPlace): boolean => !place.blob;

const TABLE = {
  readForHover: job(({ place }: AtPlace, meter: Meter) => readForHover(place, meter), hasText),
  readForCommand: job(({ place }: AtPlace, meter: Meter) => readForCommand(place, meter), hasText),
  describeChoices: job(({ place }: AtPlace, meter: Meter) => describe.describeChoices(place, meter), hasText),
  readTyped: job(readTyped, () => true),
  readTypedQuestion: job(readTypedQuestion, () => true),
  readTypedDegree: job(readTypedDegree, () => true),
  print: job(inFull, isSmall),
  describeHover: job(
    describeHover,
    ({ place, degrees }) => degrees.length <= 8 && degrees.every((m) => m <= QUICK_BITS) && hasText({ place }),
  ),
  describeNumber: job(describe.describeNumber, ({ y }) => isSmall(y)),
  describeRoot: job(describe.describeRoot, isSmallQuestion),
  describeFactors: job(describeFactors, () => true),
  describeHints: job(describeHints, () => false),
  spellRoot: job(describe.spellRoot, isSmallQuestion),
  resultInFull: job(describe.resultInFull, isSmallQuestion),
  presentAnswer: job(({ y, m }: describe.Question) => present(answerFor(y, m)), isSmallQuestion),
  presentWorking: job(
    ({ answer, start }: { answer: Answer; start: bigint | undefined }) =>
      present(answer, workingFor(answer.y, answer.m, start)),
    isSmallTrace,
  ),
  exportTrace: job(
    ({ answer, start, format }: { answer: Answer; start: bigint | undefined; format: ExportFormat }) =>
      exportTrace(answer, workingFor(answer.y, answer.m, start), format),
    isSmallTrace,
  ),
};

export type JobName = keyof typeof TABLE;
export type Input<Name extends JobName> = Parameters<(typeof TABLE)[Name]['run']>[0];
export type Output<Name extends JobName> = ReturnType<(typeof TABLE)[Name]['run']>;

export const JOBS: { readonly [Name in JobName]: Job<Input<Name>, Output<Name>> } = TABLE;

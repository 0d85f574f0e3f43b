// All the work that the editor asks for. Inputs and outputs are plain data, so a job runs the same on either thread.

import type { Method } from '../../core';
import { bitLength } from '../../core/bits';
import { exportRun, exportTrace, type ExportFormat } from '../../format/exports';
import type { Answer, Working } from '../../format/facts';
import type { Export } from '../../format/frozen/comparison/tables';
import { built, type Quantity } from '../../format/number/quantity';
import { boardView, traceView, type Sheet } from '../../format/panel/traceView';
import { QUICK_BITS, type Meter } from '../../syntax/limits';
import { readForCommand, readForHover } from '../../syntax/reader/questions';
import { readTypedDegree } from '../../syntax/typed/input';
import { readScripted, readTypedQuestion, readTypedY } from '../../syntax/typed/question';
import type { SentPlace } from '../threads/sentPlace';
import { describeFactors } from './factors';
import { answerFor, workingFor } from './gather';
import { describeHints } from './hints';
import { describeHover } from './hover';
import { noteOnY } from './notes';
import { readQuestionFields, readStartField } from './panelFields';
import { surveyStarts } from './starts';
import * as describe from './command';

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

/** What the panel shows, with the values behind it for working a row, copying and export. */
export interface Presentation extends Sheet<Uint8Array> {
  readonly answer: Answer;
  /** Missing while there are no traces. */
  readonly working: Working | undefined;
}

/** The view is JSON in UTF-8. The extension host passes bytes on as they are, but would rewrite a string. */
function present(answer: Answer, working?: Working): Presentation {
  const { view, quantities } = traceView(answer, working);
  return { answer, working, view: new TextEncoder().encode(JSON.stringify(view)), quantities };
}

interface ExportRequest {
  readonly answer: Answer;
  readonly working: Working;
  readonly format: ExportFormat;
  /** Without it, the comparison of all methods. */
  readonly method: Method | undefined;
}

/** It prints the steps that the panel shows. To trace again under a time budget could end at another step. */
function exportShown({ answer, working, format, method }: ExportRequest): Export {
  const trace = working.traces.find((each) => each.method === method);
  if (!trace) return exportTrace(answer, working, format);
  return exportRun({ ...answer, trace, start: working.start }, format, () => answer);
}

const isSmall = (n: bigint): boolean => bitLength(n) <= QUICK_BITS;
const isSmallQuestion = ({ y, m }: describe.Question): boolean => isSmall(y) && m <= QUICK_BITS;
type TraceRequest = Readonly<{ answer: Answer; start: bigint | undefined }>;
/** From a start of the user's, even a small y can take thousands of steps. */
const isSmallTrace = ({ answer, start }: TraceRequest): boolean =>
  start === undefined && isSmallQuestion(answer) && bitLength(answer.y) <= QUICK_TRACE_BITS;
type AtPlace = Readonly<{ place: SentPlace }>;
const hasText = ({ place }: AtPlace): boolean => !place.blob;

const TABLE = {
  readForHover: job(({ place }: AtPlace, meter: Meter) => readForHover(place, meter), hasText),
  readForCommand: job(({ place }: AtPlace, meter: Meter) => readForCommand(place, meter), hasText),
  describeChoices: job(({ place }: AtPlace, meter: Meter) => describe.describeChoices(place, meter), hasText),
  readTyped: job(readTypedY, () => true),
  readTypedQuestion: job(readTypedQuestion, () => true),
  readScripted: job(readScripted, () => true),
  readTypedDegree: job(readTypedDegree, () => true),
  noteOnY: job(noteOnY, ({ typed }) => isSmall(typed.value)),
  readQuestionFields: job(readQuestionFields, () => true),
  readStartField: job(readStartField, isSmallQuestion),
  print: job(
    (quantity: Quantity) => String(built(quantity)),
    (quantity) => typeof quantity === 'bigint' && isSmall(quantity),
  ),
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
    ({ answer, start }: TraceRequest) => present(answer, workingFor(answer.y, answer.m, start)),
    isSmallTrace,
  ),
  workRow: job(boardView, () => false),
  surveyStarts: job(
    (question: describe.Question) => surveyStarts(question),
    () => false,
  ),
  exportShown: job(exportShown, () => false),
};

export type JobName = keyof typeof TABLE;
export type Input<Name extends JobName> = Parameters<(typeof TABLE)[Name]['run']>[0];
export type Output<Name extends JobName> = ReturnType<(typeof TABLE)[Name]['run']>;

export const JOBS: { readonly [Name in JobName]: Job<Input<Name>, Output<Name>> } = TABLE;

// The table of all jobs that the editor can ask for. Inputs and outputs are plain data, so a job runs the same on any thread.

import { searchCost } from '../../core';
import { bitLength } from '../../core/bits';
import type { Answer, PowerTest, Question } from '../../format/facts';
import { built, type Quantity } from '../../format/number/quantity';
import { boardView } from '../../format/panel/numberTable';
import { workTestRow, type TestRow } from '../../format/worked/power/rows';
import { boardOf } from '../../format/worked/root/board';
import type { Row } from '../../format/worked/root/rows';
import type { MethodQuestion } from '../../format/worked/root/terms';
import { QUICK_BITS, type Meter } from '../../syntax/limits';
import { readForCommand, readForHover } from '../../syntax/reader/questions';
import { readTypedDegree } from '../../syntax/typed/input';
import { readScripted, readTypedQuestion, readTypedY } from '../../syntax/typed/question';
import type { SentPlace } from '../threads/sentPlace';
import { describeChoices, describeNumber, describeRoot, resultInFull, spellRoot } from './command';
import { describeFactors } from './factors';
import { answerFor, workingFor } from './gather';
import { describeHints } from './hints';
import { describeHover } from './hover';
import { noteOnY } from './notes';
import { exportShown, exportTest, present, presentTest } from './panel';
import { readQuestionFields, readStartField, readYField } from './panelFields';
import { surveyStarts } from './starts';

/** A trace has a step for each bit. */
const QUICK_TRACE_BITS = 128;

interface Job<In, Out> {
  readonly run: (input: In, meter: Meter) => Out;
  /** Whether the work that no meter counts is short enough for the extension host's own thread. */
  readonly mayRunInline: (input: In) => boolean;
}

function job<In, Out>(run: Job<In, Out>['run'], mayRunInline: Job<NoInfer<In>, Out>['mayRunInline']): Job<In, Out> {
  return { run, mayRunInline };
}

const [always, never] = [(): boolean => true, (): boolean => false];
const isSmall = (n: bigint): boolean => bitLength(n) <= QUICK_BITS;
const isSmallQuestion = ({ y, m }: Question): boolean => isSmall(y) && m <= QUICK_BITS;
type TraceRequest = Readonly<{ answer: Answer; start: bigint | undefined }>;
/** From a start of the user's, even a small y can take thousands of steps. */
const isSmallTrace = ({ answer, start }: TraceRequest): boolean =>
  start === undefined && isSmallQuestion(answer) && bitLength(answer.y) <= QUICK_TRACE_BITS;
type AtPlace = Readonly<{ place: SentPlace }>;
const hasText = ({ place }: AtPlace): boolean => !place.blob;

const TABLE = {
  readForHover: job(({ place }: AtPlace, meter: Meter) => readForHover(place, meter), hasText),
  readForCommand: job(({ place }: AtPlace, meter: Meter) => readForCommand(place, meter), hasText),
  describeChoices: job(({ place }: AtPlace, meter: Meter) => describeChoices(place, meter), hasText),
  readTyped: job(readTypedY, always),
  readTypedQuestion: job(readTypedQuestion, always),
  readScripted: job(readScripted, always),
  readTypedDegree: job(readTypedDegree, always),
  noteOnY: job(noteOnY, ({ typed }) => isSmall(typed.value) && isSmall(typed.rival?.value ?? 0n)),
  readQuestionFields: job(readQuestionFields, always),
  readYField: job(readYField, always),
  readStartField: job(readStartField, isSmallQuestion),
  print: job(
    (quantity: Quantity) => String(built(quantity)),
    (quantity) => typeof quantity === 'bigint' && isSmall(quantity),
  ),
  describeHover: job(
    describeHover,
    ({ place, degrees }) => degrees.length <= 8 && degrees.every((m) => m <= QUICK_BITS) && hasText({ place }),
  ),
  describeNumber: job(describeNumber, ({ y }) => isSmall(y)),
  describeRoot: job(describeRoot, isSmallQuestion),
  describeFactors: job(describeFactors, always),
  describeHints: job(describeHints, never),
  spellRoot: job(spellRoot, isSmallQuestion),
  resultInFull: job(resultInFull, isSmallQuestion),
  presentAnswer: job(({ y, m }: Question) => present(answerFor(y, m)), isSmallQuestion),
  presentWorking: job(
    ({ answer, start }: TraceRequest) => present(answer, workingFor(answer.y, answer.m, start)),
    isSmallTrace,
  ),
  presentTest: job(presentTest, (y) => bitLength(y) <= QUICK_TRACE_BITS),
  countCost: job(({ y, search }: PowerTest) => searchCost(y, search), never),
  workRow: job(({ row, ...question }: MethodQuestion & { row: Row }) => boardView(boardOf(question, row)), never),
  workTestRow: job((row: TestRow) => boardView(workTestRow(row)), never),
  exportTest: job(exportTest, never),
  surveyStarts: job((question: Question) => surveyStarts(question), never),
  exportShown: job(exportShown, never),
};

export type JobName = keyof typeof TABLE;
export type Input<Name extends JobName> = Parameters<(typeof TABLE)[Name]['run']>[0];
export type Output<Name extends JobName> = ReturnType<(typeof TABLE)[Name]['run']>;

export const JOBS: { readonly [Name in JobName]: Job<Input<Name>, Output<Name>> } = TABLE;

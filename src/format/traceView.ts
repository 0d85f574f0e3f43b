import type { Step, Trace } from '../core';
import type { Answer, Working } from './facts';
import { abs, bitLength, log2 } from '../core/bits';
import { checkedDegree } from '../core/domain';
import { startExponent1 } from '../core/paper/algorithm1';
import { startExponent2 } from '../core/paper/algorithm2';
import { sideOfPapersRange } from '../core/paper/start';
import { sharedDigits } from './digits';
import { readableForm } from './forms';
import { remainderText, rootSymbol } from './lines';
import { abridge, LINE_WIDTH, short, type Width } from './numbers';
import { NumberTable, type NumberKey } from './numberTable';
import { powerText, READABLE } from './powers';
import { quotedText } from './text';
import type { AnswerView, MethodView, SearchView, StepView, TraceView, WorkingView } from './view';
import { METHOD_NAMES, negativeNotice, searchConclusion, stopNotice } from './wording';
import { hexText, sizeFacts } from './words';

const LONGEST_TEXT = 400;
const CELL_WIDTH: Width = { longestInFull: 20, ends: 8 };
/** Shorter iterates are taken in at a glance, and gain nothing from a mark on their final digits. */
const LEAST_MARKED = 10_000n;

const OUTSIDE = 'This start is outside the paper’s range, which is from the real root Y up to 4Y.';
const START_NOTICES = {
  below: `${OUTSIDE} From below, the first step lands at or above the floor root, and the lower the start, the higher it lands.`,
  above: `${OUTSIDE} Far above the root, each step shrinks x by only about 1/m of itself.`,
};

type ToNumeral = (n: bigint) => NumberKey;

/** The view, and the numbers that its keys stand for. */
export function traceView(answer: Answer, working?: Working): { view: TraceView; numbers: bigint[] } {
  const table = new NumberTable();
  const view = {
    numerals: table.numerals,
    answer: answerView(answer, table.at(LINE_WIDTH)),
    working: working && workingView(answer, working, table.at(CELL_WIDTH)),
  };
  return { view, numbers: table.numbers };
}

function answerView(answer: Answer, numeral: ToNumeral): AnswerView {
  const { y, m, root, remainder, nextPower, power } = answer;
  const bound = (x: bigint, value: bigint | undefined): AnswerView['lower'] => ({
    formula: abs(x) < 10n ** 20n ? powerText(x, m, READABLE) : (x === root ? 'x' : '(x + 1)') + READABLE.exponent(m),
    value: value === undefined ? undefined : numeral(value),
  });
  return {
    symbol: rootSymbol(m),
    y: numeral(y),
    m: short(m),
    root: numeral(root),
    remainder: remainder === undefined ? remainderText(y, answer, READABLE) : numeral(remainder),
    lower: bound(root, remainder === undefined ? undefined : y - remainder),
    upper: bound(root + 1n, nextPower),
    isExact: remainder === 0n,
    forms: answer.forms.map(readableForm),
    powerNote: power ? 'a perfect power' : abs(y) <= 1n ? 'no largest exponent' : 'not a perfect power',
    size: sizeFacts(y, READABLE).join(' · '),
    rootAsHex: hexText(root, READABLE.minus, 40),
    rootAsText: quotedText(root, LONGEST_TEXT),
    text: quotedText(y, LONGEST_TEXT),
    negativeNotice: y < 0n ? negativeNotice(remainder === 0n, READABLE) : undefined,
  };
}

function workingView(answer: Answer, { start, traces, search }: Working, numeral: ToNumeral): WorkingView {
  const { m } = answer;
  const y = abs(answer.y);
  const root = answer.y >= 0n ? answer.root : -answer.root - (answer.remainder === 0n ? 0n : 1n);
  const degree = checkedDegree(y, m);
  const cell = (n: bigint): string => abridge(n, CELL_WIDTH).text;
  const side = start === undefined || y === 0n ? undefined : sideOfPapersRange(start, y, degree, root);
  const startNotice = side && START_NOTICES[side];

  const methodView = (trace: Trace): MethodView => {
    const { method, steps, iterates } = trace;
    const isPapersStart = method !== 'binarySearch' && start === undefined;
    const finalDigits = settledDigits(iterates, root);
    return {
      method,
      name: METHOD_NAMES[method],
      start: method === 'binarySearch' && root > 1n ? '2 to y' : cell(iterates[0] ?? 0n),
      startExponent: isPapersStart
        ? String((method === 'algorithm1' ? startExponent1 : startExponent2)(y, m))
        : undefined,
      startNotice: method === 'binarySearch' ? undefined : startNotice,
      steps: steps.length,
      stopNotice: stopNotice(trace),
      rows: iterates.map((x, i) => ({
        x: numeral(x),
        finalDigits: finalDigits[i] ?? 0,
        errorBits: Number(log2(1n + abs(x - root)).toFixed(2)),
        comparison: x > root ? 1 : x === root && answer.remainder === 0n ? 0 : -1,
        logRatio: Number(((degree * log2(x) - log2(y)) * Math.LN2).toPrecision(7)),
        ...(steps[i] && { step: stepView(steps[i], numeral) }),
      })),
    };
  };
  return {
    terms: { y: cell(y), m: cell(m), mLessOne: cell(m - 1n), floorLg: bitLength(y) - 1 },
    degree,
    methods: y === 0n ? [] : traces.map(methodView),
    search: searchView(answer, search, numeral),
  };
}

function searchView(answer: Answer, search: Working['search'], numeral: ToNumeral): SearchView {
  let radicand = answer.y < 0n ? '|y|' : 'y';
  const attempts = search.steps.map(({ exponent, root, isExact }) => {
    const attempt = { exponent, radicand, root: numeral(root), isExact };
    if (isExact) radicand = abridge(root, CELL_WIDTH).text;
    return attempt;
  });
  return { attempts, stopNotice: stopNotice(search), conclusion: searchConclusion(answer, search, READABLE) };
}

function stepView({ x, next, interval, paperCase, checks }: Step, numeral: ToNumeral): StepView {
  return {
    ...(paperCase && { paperCase }),
    ...(next !== undefined && { correction: numeral(next - x) }),
    ...(interval && { interval: [numeral(interval[0]), numeral(interval[1])] }),
    checks: checks.map(({ candidate, passed }) => ({
      candidate: x < 10n ** 8n ? String(candidate) : undefined,
      passed,
    })),
  };
}

/** A digit is final once it is the root's and stays so. The last value of a run may step past the root: it is exempt. */
function settledDigits(iterates: readonly bigint[], root: bigint): number[] {
  const shared = iterates.map((x) => (x < LEAST_MARKED ? 0 : sharedDigits(x, root)));
  for (let i = shared.length - 3; i >= 0; i--) shared[i] = Math.min(...shared.slice(i, i + 2));
  return shared;
}

// What the panel draws, as JSON: short texts and doubles, with a key for each number that can be copied whole.

import type { Answer, Method, Step, Trace, Working } from '../core';
import { abs, bitLength, log2 } from '../core/bits';
import { startExponent1 } from '../core/paper/algorithm1';
import { startExponent2 } from '../core/paper/algorithm2';
import { sharedDigits } from './digits';
import { remainderText, rootSymbol } from './lines';
import { abridge, LINE_WIDTH, short, type Abridged, type Width } from './numbers';
import { powerText, powerTexts, READABLE } from './powers';
import { METHOD_NAMES, negativeNotice, searchConclusion, stopNotice } from './wording';

export interface Numeral extends Abridged {
  readonly key: number;
}

export interface AnswerView {
  readonly symbol: string;
  readonly y: Numeral;
  readonly m: string;
  readonly root: Numeral;
  /** A string is a formula for a number too large to build. */
  readonly remainder: Numeral | string;
  readonly lower: { readonly formula: string; readonly value: Numeral | undefined };
  readonly upper: AnswerView['lower'];
  readonly isExact: boolean;
  readonly forms: readonly string[];
  readonly powerNote: string | undefined;
  readonly negativeNotice: string | undefined;
}

export interface RowView {
  readonly x: Numeral;
  /** How many leading digits of x no later step changes. */
  readonly finalDigits: number;
  /** lg(1 + |x − root|) */
  readonly errorBits: number;
  /** The sign of xᵐ − y. */
  readonly comparison: number;
  /** ln(xᵐ / y), good enough to draw with. */
  readonly logRatio: number;
  /** Missing from the last row of Newton's methods, whose value is computed but starts no step. */
  readonly step?: StepView;
}

export interface StepView extends Pick<Step, 'paperCase'> {
  readonly correction?: Numeral;
  readonly interval?: readonly [Numeral, Numeral];
  /** Of x and then x + 1. A long candidate has no text, and goes by that name. */
  readonly checks: readonly { readonly candidate: string | undefined; readonly passed: boolean }[];
}

export interface MethodView {
  readonly method: Method;
  readonly name: string;
  readonly start: string;
  /** Missing where the start is the user's own, or is no power of two. */
  readonly startExponent: string | undefined;
  readonly steps: number;
  readonly stopNotice: string | undefined;
  readonly rows: readonly RowView[];
}

export interface AttemptView {
  readonly exponent: number;
  /** y, or the last exact root. */
  readonly radicand: string;
  readonly root: Numeral;
  readonly isExact: boolean;
}

export interface SearchView {
  readonly attempts: readonly AttemptView[];
  readonly stopNotice: string | undefined;
  readonly conclusion: string;
}

export interface WorkingView {
  /** |y|, m and m − 1 for the formulas. */
  readonly terms: { readonly y: string; readonly m: string; readonly mLessOne: string; readonly floorLg: number };
  /** m as a double, capped where the curve no longer changes. */
  readonly degree: number;
  readonly methods: readonly MethodView[];
  readonly search: SearchView;
}

export interface TraceView {
  readonly answer: AnswerView;
  readonly working: WorkingView | undefined;
}

export const CELL_WIDTH: Width = { whole: 20, ends: 8 };

type ToNumeral = (n: bigint, width?: Width) => Numeral;

/** The view, and the numbers that its keys stand for. */
export function traceView(answer: Answer, working?: Working): { view: TraceView; numbers: bigint[] } {
  const numbers: bigint[] = [];
  const numeral: ToNumeral = (n, width = CELL_WIDTH) => ({ ...abridge(n, width), key: numbers.push(n) - 1 });
  const view = { answer: answerView(answer, numeral), working: working && workingView(answer, working, numeral) };
  return { view, numbers };
}

function answerView(answer: Answer, numeral: ToNumeral): AnswerView {
  const { y, m, root, remainder, nextPower, power } = answer;
  const bound = (x: bigint, value: bigint | undefined): AnswerView['lower'] => ({
    formula: abs(x) < 10n ** 20n ? powerText(x, m, READABLE) : (x === root ? 'x' : '(x + 1)') + READABLE.exponent(m),
    value: value === undefined ? undefined : numeral(value, LINE_WIDTH),
  });
  return {
    symbol: rootSymbol(m),
    y: numeral(y, LINE_WIDTH),
    m: short(m),
    root: numeral(root, LINE_WIDTH),
    remainder: remainder === undefined ? remainderText(y, answer, READABLE) : numeral(remainder, LINE_WIDTH),
    lower: bound(root, remainder === undefined ? undefined : y - remainder),
    upper: bound(root + 1n, nextPower),
    isExact: remainder === 0n,
    forms: powerTexts(answer, READABLE),
    powerNote: power ? undefined : abs(y) <= 1n ? 'no largest exponent' : 'not a perfect power',
    negativeNotice: y < 0n ? negativeNotice(remainder === 0n, READABLE) : undefined,
  };
}

function workingView(answer: Answer, { start, traces, search }: Working, numeral: ToNumeral): WorkingView {
  const { m } = answer;
  const y = abs(answer.y);
  const root = answer.y >= 0n ? answer.root : -answer.root - (answer.remainder === 0n ? 0n : 1n);
  const degree = Math.min(Number(m), 2 ** 53);
  const cell = (n: bigint): string => abridge(n, CELL_WIDTH).text;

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
      steps: steps.length,
      stopNotice: stopNotice(trace),
      rows: iterates.map((x, i) => ({
        x: numeral(x),
        finalDigits: finalDigits[i] ?? 0,
        errorBits: log2(1n + abs(x - root)),
        comparison: x > root ? 1 : x === root && answer.remainder === 0n ? 0 : -1,
        logRatio: (degree * log2(x) - log2(y)) * Math.LN2,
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
    if (isExact) radicand = attempt.root.text;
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
  const shared = iterates.map((x) => sharedDigits(x, root));
  for (let i = shared.length - 3; i >= 0; i--) shared[i] = Math.min(...shared.slice(i, i + 2));
  return shared;
}

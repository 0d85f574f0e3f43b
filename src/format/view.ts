// What the panel draws, as JSON. It is kept small, since in a remote window it crosses the network.

import type { Method, Step } from '../core';
import type { NumberText, NumberKey } from './numberTable';

export interface AnswerView {
  readonly symbol: string;
  readonly y: NumberKey;
  readonly m: string;
  readonly root: NumberKey;
  /** A string is a formula for a number too large to build. */
  readonly remainder: NumberKey | string;
  readonly lower: { readonly formula: string; readonly value: NumberKey | undefined };
  readonly upper: AnswerView['lower'];
  readonly isExact: boolean;
  readonly forms: readonly string[];
  /** Whether y is a perfect power. */
  readonly powerNote: string;
  readonly size: string;
  readonly rootAsHex: string;
  /** The bytes of the root and of y, where they are text. */
  readonly rootAsText: string | undefined;
  readonly text: string | undefined;
  readonly negativeNotice: string | undefined;
}

export interface RowView {
  readonly x: NumberKey;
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
  readonly correction?: NumberKey;
  readonly interval?: readonly [NumberKey, NumberKey];
  /** Of x and then x + 1. A long candidate has no text, and goes by that name. */
  readonly checks: readonly { readonly candidate: string | undefined; readonly passed: boolean }[];
}

export interface MethodView {
  readonly method: Method;
  readonly name: string;
  readonly start: string;
  /** Missing where the start is the user's own, or is no power of two. */
  readonly startExponent: string | undefined;
  /** Set where the user's start is outside the paper's range. */
  readonly startNotice: string | undefined;
  readonly steps: number;
  readonly stopNotice: string | undefined;
  readonly rows: readonly RowView[];
}

export interface AttemptView {
  readonly exponent: number;
  /** y, or the last exact root. */
  readonly radicand: string;
  readonly root: NumberKey;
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
  readonly numerals: readonly NumberText[];
  readonly answer: AnswerView;
  readonly working: WorkingView | undefined;
}

/** It comes after the rest, since it can take seconds. */
export interface FactorsView {
  /** Whether y is prime. */
  readonly note: string;
  /** Missing where no factor is known but y itself. */
  readonly product: string | undefined;
  readonly inFull: string | undefined;
}

// What the panel draws, as JSON. It is kept small, since in a remote window it crosses the network.

import type { Method, MethodCost } from '../../core';
import type { StepCounts } from '../../core/paper/stepCount';
import type { Abridged } from '../number/width';
import type { Argument } from '../worked/power/argument';
import type { Script } from '../worked/print/inlineFormula';
import type { Row } from '../worked/root/rows';
import type { Rule } from '../worked/root/rule';

export type CostView = readonly MethodCost[];

export type Field = 'y' | 'm' | 'start';
export type Fields = Readonly<Record<Field, string>>;

export interface Problem {
  /** Missing where no field is to blame. */
  readonly field?: Field;
  readonly message: string;
}

/** A number that can be copied. The host keeps it whole under this key. */
export interface Numeral extends Abridged {
  readonly key: number;
}

export type PageFormula = readonly (string | Script | Numeral)[];
/** Words and formulas. */
export type PageText = readonly (string | PageFormula)[];

export interface AnswerView {
  readonly symbol: string;
  /** Set where m is too long to stand in the symbol. */
  readonly longDegree: string | undefined;
  readonly y: Numeral;
  readonly root: Numeral;
  /** What follows the root on its line. */
  readonly exactness: string;
  /** To the next power, where the root is not exact. */
  readonly distance: string | undefined;
  /** A string is a formula for a number too large to build. */
  readonly remainder: Numeral | string;
  readonly lower: { readonly formula: string; readonly value: Numeral | undefined };
  readonly upper: AnswerView['lower'];
  readonly forms: readonly string[];
  readonly moreWays: string | undefined;
  readonly verdict: string;
  readonly size: string;
  readonly rootAsHex: string;
  /** The bytes of the root and of y, where they are text. */
  readonly rootAsText: string | undefined;
  readonly text: string | undefined;
}

export interface RowView extends Pick<Row, 'kind'> {
  /** The leading digits of x that no later step changes, and the rest. */
  readonly x: readonly [final: string, rest: string];
  /** How many digits are final. Set where x is shortened, so that they cannot be counted. */
  readonly finalDigits?: number;
  /** The sign of xᵐ − y. */
  readonly comparison: number;
  /** The change to the next value, or the two ends of binary search. */
  readonly details: readonly string[];
  readonly remark?: 'root' | 'stop';
  /** lg(1 + |x − root|) */
  readonly errorBits: number;
  /** ln(xᵐ / y), good enough to draw with. */
  readonly logRatio: number;
}

export interface MethodView {
  readonly method: Method;
  readonly rule: Rule<PageText>;
  readonly steps: number;
  /** Whether the budget ended the trace. */
  readonly isCut: boolean;
  /** Why it stopped. */
  readonly ending: PageText;
  /** lg(x₀ / root) */
  readonly startPosition: number;
  readonly rows: readonly RowView[];
}

export interface TestRowView {
  readonly m: number;
  readonly root: string;
  /** rootᵐ. Empty where y is too long for it to be of use. */
  readonly power: string;
  /** Of rootᵐ with the number whose root it is. */
  readonly comparison: string;
  readonly remark: string;
}

/** The perfect-power test. */
export interface TestView {
  readonly verdict: string;
  readonly argument: Argument<PageText>;
  readonly rows: readonly TestRowView[];
  /** Every way to write y as a power, and a notice where those are too many. */
  readonly ways: readonly string[];
  readonly moreWays: string | undefined;
}

export interface WorkingView {
  /** What the methods run on. */
  readonly radicand: string;
  /** m as a double, capped where the curve no longer changes. */
  readonly degree: number;
  readonly methods: readonly MethodView[];
}

export interface TraceView {
  readonly answer: AnswerView;
  readonly working: WorkingView | undefined;
}

export interface StartView {
  /** What is put into the field to choose this start. */
  readonly input: string;
  readonly name: string;
  /** lg(x₀ / root) */
  readonly position: number;
  readonly steps: StepCounts;
}

/** How many steps Newton's methods take from each of some starts. */
export interface StartsView {
  /** In ascending order. */
  readonly starts: readonly StartView[];
  /** Where the root is, and where the paper starts each method. */
  readonly marks: Readonly<Record<keyof StepCounts | 'root', Pick<StartView, 'name' | 'position'>>>;
  /** Whether the budget left some starts out. */
  readonly isCut: boolean;
}

/** It comes after the rest, since it can take seconds. */
export interface FactorsView {
  /** Whether y is prime. */
  readonly note: string;
  /** Missing where no factor is known but y itself. */
  readonly product: string | undefined;
  readonly inFull: string | undefined;
}

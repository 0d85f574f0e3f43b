// What is printed for one number.

import { explain, explainAsJson } from '../compute/jobs/explain';
import { ceilingFacts, rootFacts } from '../compute/jobs/gather';
import { ceilRoot, decimalRoot, floorRoot, perfectPower } from '../core';
import type { Exported } from '../format/exported';
import type { ExportFormat } from '../format/exports';
import { rootAsStrings } from '../format/frozen/explainJson';
import type { TypedNumber } from '../syntax/typed/input';
import { printPowerTest, printTrace, type TraceStyle } from './trace';

interface RootStyle {
  readonly kind: 'root';
  readonly ceil: boolean;
  readonly asJson: boolean;
  readonly decimals: number | undefined;
}

export type Style =
  | RootStyle
  | { readonly kind: 'explainAsJson' }
  | { readonly kind: 'explain'; readonly inFull: boolean }
  | { readonly kind: 'power'; readonly asJson: boolean }
  | { readonly kind: 'powerTrace'; readonly format: ExportFormat | undefined }
  | TraceStyle;

/** What is asked of every number in a run. */
export interface AnswerOptions {
  readonly m: bigint | undefined;
  readonly style: Style;
  /** Only an exact root or a perfect power gets an answer. */
  readonly onlyExact: boolean;
}

export const asksForPower = ({ style }: AnswerOptions): boolean =>
  style.kind === 'power' || style.kind === 'powerTrace';

export const decimalsOf = ({ style }: AnswerOptions): number | undefined =>
  style.kind === 'root' ? style.decimals : undefined;

/** Such an answer has several lines, and can take seconds. */
export const isLengthy = ({ style }: AnswerOptions): boolean => ['explain', 'trace', 'powerTrace'].includes(style.kind);

/** Without m, these show several roots. */
export const explains = ({ style }: AnswerOptions): boolean =>
  style.kind === 'explain' || style.kind === 'explainAsJson';

const MOST_QUICK_DECIMALS = 5000;

export const mayBeSlow = (options: AnswerOptions): boolean =>
  explains(options) || isLengthy(options) || (decimalsOf(options) ?? 0) > MOST_QUICK_DECIMALS;

/** Undefined where `onlyExact` passes over the number. Throws where y has no such root. */
export function answer(
  { value: y, degree, ingredients, isRoundedDown = false }: TypedNumber,
  text: string,
  options: AnswerOptions,
): Exported | undefined {
  const { style } = options;
  const given = degree ?? options.m;
  const m = given ?? 2n;
  if (options.onlyExact && !(asksForPower(options) ? perfectPower(y) : rootFacts(y, m).remainder === 0n))
    return undefined;
  // The text of y^(1/m) is no name for y.
  const source = degree === undefined ? text : undefined;
  switch (style.kind) {
    case 'root':
      return { text: `${rootLine(y, m, style, isRoundedDown)}\n` };
    case 'explain':
      return { text: `${explain({ source, y, ingredients, m: given, inFull: style.inFull }).join('\n')}\n` };
    case 'explainAsJson':
      return { text: `${explainAsJson(y, given)}\n` };
    case 'power':
      return { text: powerLine(y, style.asJson) };
    case 'powerTrace':
      return printPowerTest(y, style.format);
    case 'trace':
      return printTrace(y, m, style);
  }
}

/** A root that `isRoundedDown` is an integer, so it is its own ceiling, and its decimals are zeros. */
function rootLine(y: bigint, m: bigint, style: RootStyle, isRoundedDown: boolean): string {
  const { asJson, decimals } = style;
  const ceil = style.ceil && !isRoundedDown;
  const inDecimals = (count: number): string =>
    isRoundedDown ? decimalRoot(floorRoot(y, m), 1, count) : decimalRoot(y, m, count, { ceil });
  const decimal = decimals === undefined ? undefined : inDecimals(decimals);
  if (!asJson) return decimal ?? String(ceil ? ceilRoot(y, m) : floorRoot(y, m));
  return JSON.stringify({ y: String(y), ...rootAsStrings(ceil ? ceilingFacts(y, m) : rootFacts(y, m)), decimal });
}

/** A number that is no perfect power is its own first power. */
function powerLine(y: bigint, asJson: boolean): string {
  const { base, exponent } = perfectPower(y) ?? { base: y, exponent: 1 };
  if (asJson) return `${JSON.stringify({ y: String(y), base: String(base), exponent: String(exponent) })}\n`;
  return base < 0n ? `(${base})^${exponent}\n` : `${base}^${exponent}\n`;
}

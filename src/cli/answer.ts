// What is printed for one number.

import { explain, explainAsJson } from '../compute/jobs/explain';
import { rootFacts } from '../compute/jobs/gather';
import { ceilRoot, floorRoot } from '../core';
import type { Exported } from '../format/exported';
import { rootAsStrings } from '../format/frozen/explainJson';
import type { TypedNumber } from '../syntax/typed/input';
import { printTrace, type TraceStyle } from './trace';

export type Style =
  | { readonly kind: 'root' | 'ceiling' | 'json' | 'explainAsJson' }
  | { readonly kind: 'explain'; readonly inFull: boolean }
  | TraceStyle;

/** What is asked of every number in a run. */
export interface AnswerOptions {
  readonly m: bigint | undefined;
  readonly style: Style;
}

/** Without m, these show several roots. */
export const explains = ({ style }: AnswerOptions): boolean =>
  style.kind === 'explain' || style.kind === 'explainAsJson';

/** Throws where y has no such root. */
export function answer({ value: y, degree, ingredients }: TypedNumber, text: string, options: AnswerOptions): Exported {
  const { style } = options;
  const given = degree ?? options.m;
  const m = given ?? 2n;
  // The text of y^(1/m) is no name for y.
  const source = degree === undefined ? text : undefined;
  switch (style.kind) {
    case 'root':
      return { text: `${floorRoot(y, m)}\n` };
    case 'ceiling':
      return { text: `${ceilRoot(y, m)}\n` };
    case 'json':
      return { text: `${JSON.stringify({ y: String(y), ...rootAsStrings(rootFacts(y, m)) })}\n` };
    case 'explain':
      return { text: `${explain({ source, y, ingredients, m: given, inFull: style.inFull }).join('\n')}\n` };
    case 'explainAsJson':
      return { text: `${explainAsJson(y, given)}\n` };
    case 'trace':
      return printTrace(y, m, style);
  }
}

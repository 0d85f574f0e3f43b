// Chooses among the ways to write a line of the hover, so that it does not wrap.

import { readable, READABLE, type Notation } from '../number/notation';

/** In the widths of a digit. The editor's hover holds a few more. */
const COLUMNS = 80;
/** Each takes about 1.7 of those. */
const WIDE = /[\u1100-\u11ff\u2e80-\udbffMW@%mw]/g;

/** Holds any 256-bit number. */
export const FULLEST = readable(78);
export const BRIEFEST = readable(24, 6);
export const NOTATIONS = [FULLEST, READABLE, BRIEFEST];

/** The ways to write one line, from the one that says most. */
export type Alternatives<Line = string> = (notation: Notation) => Line[];

export const fits = (line: string): boolean => line.length + 0.7 * (line.match(WIDE)?.length ?? 0) <= COLUMNS;
export const clipped = (line: string): string => (line.length > COLUMNS ? `${line.slice(0, COLUMNS - 1)}…` : line);

/** The middle digits of long numbers give way before any part of the line does. Where none fits, it is the briefest. */
export function chooseFitting<Line>(
  alternatives: Alternatives<Line>,
  isFitting: (line: Line) => boolean,
): Line | undefined {
  const tried: Line[][] = [];
  for (const notation of NOTATIONS) {
    const lines = alternatives(notation);
    if (lines[0] !== undefined && isFitting(lines[0])) return lines[0];
    tried.push(lines);
  }
  const inOrder = (tried[0] ?? []).flatMap((_, index) => tried.flatMap((lines) => lines.slice(index, index + 1)));
  return inOrder.find(isFitting) ?? inOrder.at(-1);
}

export const fullestThatFits = (alternatives: Alternatives): string => clipped(chooseFitting(alternatives, fits) ?? '');

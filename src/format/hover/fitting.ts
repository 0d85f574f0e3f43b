// Chooses among the ways to write a line of the hover, so that it does not wrap.

import { readableUpTo, type Notation } from '../number/notation';

/** In the widths of a digit. The editor's hover holds a few more. */
const WIDTH = 80;
/** Each takes about 1.7 of those. */
const WIDE = /[\u1100-\u11ff\u2e80-\udbffMW@%mw]/g;

/** Holds any 256-bit number. */
export const FULLEST = readableUpTo(78);
export const BRIEFEST = readableUpTo(24, 6);
export const NOTATIONS = [FULLEST, readableUpTo(40), BRIEFEST];

/** The ways to write a line, from the one that says most. */
export type Spellings = (notation: Notation) => string[];

export const fits = (line: string): boolean => line.length + 0.7 * (line.match(WIDE)?.length ?? 0) <= WIDTH;
export const shortened = (line: string): string => (line.length > WIDTH ? `${line.slice(0, WIDTH - 1)}…` : line);

/** The middle digits of long numbers give way before any part of the line does. */
export function fullestThatFits(spellings: Spellings): string {
  const tried: string[][] = [];
  for (const notation of NOTATIONS) {
    const lines = spellings(notation);
    if (lines[0] !== undefined && fits(lines[0])) return lines[0];
    tried.push(lines);
  }
  const inOrder = (tried[0] ?? []).flatMap((_, index) => tried.map((lines) => lines[index] ?? ''));
  return inOrder.find(fits) ?? shortened(inOrder.at(-1) ?? '');
}

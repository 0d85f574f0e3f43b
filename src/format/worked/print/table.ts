// A table of prose, measured so that a printer can fit it into its room.

import type { Quantity } from '../../number/quantity';
import { abridge, withLength, type Abridged, type Width } from '../../number/width';
import { remembering } from '../../remembering';
import type { Prose } from '../formula';
import { asText } from './inlineFormula';

export interface Table {
  readonly head: readonly Prose[];
  /** A string stands for the steps that are left out. */
  readonly rows: readonly (readonly Prose[] | string)[];
  /** Abridges the numbers in the cells. */
  readonly abridge: (quantity: Quantity) => Abridged;
  /** Of each column, in characters. */
  readonly widths: readonly number[];
}

/** In characters and lines. */
export interface Room {
  readonly width: number;
  readonly gap: number;
  readonly lines: number;
}

export function totalWidth({ widths }: Table, { gap }: Room): number {
  return widths.reduce((sum, width) => sum + gap + width, -gap);
}

export function cellText(cell: Prose, table: Pick<Table, 'abridge'>): string {
  return asText(cell, (quantity) => withLength(table.abridge(quantity)));
}

export type Cells = Pick<Table, 'head' | 'rows'>;

export function measured({ head, rows }: Cells, width: Width): Table {
  // Each cell is abridged twice: to measure it, and to print it.
  const cells = { abridge: remembering((quantity: Quantity) => abridge(quantity, width)) };
  const full = [head, ...rows.filter((row) => typeof row !== 'string')];
  const widths = head.map((_, i) => Math.max(...full.map((row) => cellText(row[i] ?? [], cells).length)));
  return { head, rows, widths, ...cells };
}

/** The rows of all steps, or of the first and the last ones where there are more than `most`. */
export function withinLimit(count: number, most: number, rowsOf: (index: number) => Prose[][]): Table['rows'] {
  const from = (first: number, length: number): Prose[][] => Array.from({ length }, (_, i) => rowsOf(first + i)).flat();
  if (count <= most) return from(0, count);
  const kept = Math.floor(most / 2);
  return [...from(0, kept), `Rows ${kept} to ${count - kept - 1} are left out.`, ...from(count - kept, kept)];
}

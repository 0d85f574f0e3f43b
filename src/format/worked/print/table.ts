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

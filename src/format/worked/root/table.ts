// The steps of a solution as a table that fits its room.

import { abridger, type Quantity } from '../../number/quantity';
import { LINE_WIDTH, withLength, type Abridged, type Width } from '../../number/width';
import type { Prose } from '../formula';
import { asText } from '../print/inlineFormula';
import type { SolutionSteps } from './solution';
import type { Line, WorkedStep } from './step';

export interface Table {
  readonly head: readonly Prose[];
  /** A string stands for the steps that are left out. */
  readonly rows: readonly (readonly Prose[] | string)[];
  /** Shortens the numbers in the cells. */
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

const IN_COLUMNS: Width = { longestInFull: 20, ends: 4 };

/** A step takes one row if it fits. Otherwise each of its quantities takes one. For a run of at least one step. */
export function tableOf(steps: SolutionSteps, room: Room): Table {
  for (const withNext of [true, false]) {
    const table = measured(inColumns(steps, room, withNext), IN_COLUMNS);
    if (totalWidth(table, room) <= room.width) return table;
  }
  return measured(stacked(steps, room), LINE_WIDTH);
}

export function totalWidth({ widths }: Table, { gap }: Room): number {
  return widths.reduce((sum, width) => sum + gap + width, -gap);
}

export function cellText(cell: Prose, { abridge }: Pick<Table, 'abridge'>): string {
  return asText(cell, (quantity) => withLength(abridge(quantity)));
}

type Cells = Pick<Table, 'head' | 'rows'>;

function measured({ head, rows }: Cells, width: Width): Table {
  const abridge = abridger(width);
  const full = [head, ...rows.filter((row) => typeof row !== 'string')];
  const widths = head.map((_, i) => Math.max(...full.map((row) => cellText(row[i] ?? [], { abridge }).length)));
  return { head, rows, abridge, widths };
}

type Entry = readonly [heading: Prose, value: Prose];

const INDEX: Prose = [['i']];
const HALF: Prose = ['half kept'];

const valueOf = ({ value }: Line): Prose => [value ?? 'too large'];

/** A step's quantities, each under its heading. */
function entriesOf({ lines, next, half }: WorkedStep, withNext: boolean): Entry[] {
  const entries = [...lines, ...(next && withNext ? [next] : [])].map((line): Entry => [
    [[line.heading]],
    valueOf(line),
  ]);
  return next ? entries : [...entries, [HALF, [half ?? '']]];
}

/** Without a column for the next value, the last one gets a row. */
function inColumns(steps: SolutionSteps, room: Room, withNext: boolean): Cells {
  const rows = withinLimit(steps.count, room.lines, (index) => [
    [[String(index)], ...entriesOf(steps.step(index), withNext).map(([, value]) => value)],
  ]);
  const { next } = steps.step(steps.count - 1);
  return {
    head: [INDEX, ...entriesOf(steps.step(0), withNext).map(([heading]) => heading)],
    rows: next && !withNext ? [...rows, [[String(steps.count)], valueOf(next)]] : rows,
  };
}

function stacked(steps: SolutionSteps, room: Room): Cells {
  const entries = (index: number): Entry[] => entriesOf(steps.step(index), index === steps.count - 1);
  const rows = withinLimit(steps.count, room.lines / entries(0).length, (index) =>
    entries(index)
      .filter(([, [value]]) => value !== '')
      .map((entry, i) => [[i === 0 ? String(index) : ''], ...entry]),
  );
  return { head: [INDEX, ['quantity'], ['value']], rows };
}

/** The rows of all steps, or of the first and the last ones where there are more than `most`. */
function withinLimit(count: number, most: number, rowsOf: (index: number) => Prose[][]): Table['rows'] {
  const from = (first: number, length: number): Prose[][] => Array.from({ length }, (_, i) => rowsOf(first + i)).flat();
  if (count <= most) return from(0, count);
  const kept = Math.floor(most / 2);
  return [...from(0, kept), `Rows ${kept} to ${count - kept - 1} are left out.`, ...from(count - kept, kept)];
}

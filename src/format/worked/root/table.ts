// The steps of a solution as a table that fits its room.

import { LINE_WIDTH, type Width } from '../../number/width';
import { math, type Prose } from '../formula';
import { measured, totalWidth, withinLimit, type Cells, type Room, type Table } from '../print/table';
import type { SolutionSteps } from './solution';
import type { Line, WorkedStep } from './step';

const IN_COLUMNS: Width = { longestInFull: 20, ends: 4 };

/** A step takes one row if it fits. Otherwise each of its quantities takes one. For a run of at least one step. */
export function tableOf(steps: SolutionSteps, room: Room): Table {
  for (const withNext of [true, false]) {
    const table = measured(inColumns(steps, room, withNext), IN_COLUMNS);
    if (totalWidth(table, room) <= room.width) return table;
  }
  return measured(stacked(steps, room), LINE_WIDTH);
}

type Entry = readonly [heading: Prose, value: Prose];

const INDEX: Prose = [math`i`];
const HALF: Prose = ['half kept'];

const valueOf = ({ value }: Line): Prose => [value ?? 'too large'];

/** A step's quantities, each under its heading. */
function entriesOf({ lines, next, half }: WorkedStep, withNext: boolean): Entry[] {
  const entries = [...lines, ...(next && withNext ? [next] : [])].map((line): Entry => [
    [math`${line.heading}`],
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

import type { Exported } from '../../exported';
import { ALL_COLUMNS, type ReportTable } from './tables';

type Records = readonly (readonly string[])[];

/** The most characters that each reader takes in a cell. Python's is its default. */
const CELL_LIMITS = [
  ['Excel', 32_767],
  ['Python’s csv module', 131_072],
] as const;

/** A spreadsheet shows, and saves, a number of this many digits rounded. */
const ROUNDED_DIGITS = 12;
/** It takes text that starts so, such as a note on −1, for a formula. */
const FORMULA = /^[-+=@]/;

/** For programs: every number is plain digits. */
export function csv(tables: readonly ReportTable[]): Exported {
  return write(rectangle(tables));
}

/** An apostrophe makes a spreadsheet keep a number as text. A column has it on all of its numbers, or on none. */
export function spreadsheetCsv(tables: readonly ReportTable[]): Exported {
  const records = rectangle(tables);
  const isInteger = (cell: string): boolean => /^-?\d/.test(cell) && !/\D/.test(cell.slice(1));
  const isRounded = (cell = ''): boolean => cell.length >= ROUNDED_DIGITS && isInteger(cell);
  const textColumns = new Set(records.flatMap((cells) => [...cells.keys()].filter((i) => isRounded(cells[i]))));
  const isMarked = (cell: string, i: number): boolean => (isInteger(cell) ? textColumns.has(i) : FORMULA.test(cell));
  return write(records.map((cells) => cells.map((cell, i) => (isMarked(cell, i) ? `'${cell}` : cell))));
}

/** One table for all: each row names its section, and fills the columns that the section has. */
function rectangle(tables: readonly ReportTable[]): Records {
  const header = ['section', ...ALL_COLUMNS, 'note'];
  const records = tables.flatMap(({ title, columns, rows, notes }) => [
    ...rows.map((cells) => [title, ...header.slice(1).map((name) => cells[columns.indexOf(name)] ?? '')]),
    ...notes.map((note) => [title, ...header.slice(2).map(() => ''), note]),
  ]);
  return [header, ...records];
}

function write(records: Records): Exported {
  const field = (cell: string): string => (/[,;]/.test(cell) ? `"${cell}"` : cell);
  const text = records.map((cells) => `${cells.map(field).join(',')}\r\n`).join('');
  return { text, warning: lengthWarning(records) };
}

function lengthWarning(records: Records): string | undefined {
  const longest = records.flat().reduce((most, cell) => Math.max(most, cell.length), 0);
  const passed = CELL_LIMITS.filter(([, limit]) => longest > limit).map(([reader, limit]) => `${reader} (${limit})`);
  if (passed.length === 0) return undefined;
  return `Export JSON for numbers this long. A cell has ${longest} characters, too many for ${passed.join(' and ')}.`;
}

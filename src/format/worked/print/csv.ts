import type { Exported } from '../../exported';

export type Records = readonly (readonly string[])[];

/** The most characters that each reader takes in a cell. Python's is its default. */
const CELL_LIMITS = [
  ['Excel', 32_767],
  ['Python’s csv module', 131_072],
] as const;

/** A spreadsheet shows, and saves, a number of this many digits rounded. */
const ROUNDED_DIGITS = 12;
/** It takes text that starts so, such as a note on −1, for a formula. */
const FORMULA = /^[-+=@]/;

/** An apostrophe makes a spreadsheet keep a number as text. A column has it on all of its numbers, or on none. */
export function spreadsheetCsv(records: Records): Exported {
  const isInteger = (cell: string): boolean => /^-?\d/.test(cell) && !/\D/.test(cell.slice(1));
  const isRounded = (cell = ''): boolean => cell.length >= ROUNDED_DIGITS && isInteger(cell);
  const textColumns = new Set(records.flatMap((cells) => [...cells.keys()].filter((i) => isRounded(cells[i]))));
  const isMarked = (cell: string, i: number): boolean => (isInteger(cell) ? textColumns.has(i) : FORMULA.test(cell));
  return csv(records.map((cells) => cells.map((cell, i) => (isMarked(cell, i) ? `'${cell}` : cell))));
}

/** For programs: every number is plain digits. */
export function csv(records: Records): Exported {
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

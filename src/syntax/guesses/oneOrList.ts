// One number, or a list? Prose, data, cells, printed blocks and typed input all ask here.

import type { Doubt } from '../doubts';

export type Verdict = 'number' | Doubt;

/** What stands around some groups: it speaks for a number or a list, or it is a key in the singular or the plural. */
export type Setting = 'forNumber' | 'forList' | 'open' | 'oneValue' | 'manyValues';

const INDIAN = /^[1-9]\d?(?:,\d\d){1,16},\d{3}$/;
const FIRST_GROUP = /^[1-9]\d{0,2}\D/;
const BAD_GROUP = /\D(?:\d\d?(?!\d)|\d{4}|$)/;

/** Whether digits and the marks between them group by thousands: 1,000,000, or 10,00,000 as in India. */
const isThousands = (text: string): boolean => (FIRST_GROUP.test(text) && !BAD_GROUP.test(text)) || INDIAN.test(text);
/** No item of a list starts with a zero. */
const hasPaddedGroup = (text: string): boolean => /\D0/.test(text);
const areBytes = (groups: readonly string[]): boolean => groups.every((group) => Number(group) <= 255);

/** Few numbers have five groups that rise. */
const isSequence = (groups: readonly string[]): boolean =>
  groups.length > 4 && groups.every((group, index) => Number(group) > Number(groups[index - 1] ?? 99));

export function isGroupedByOneMark(text: string): boolean {
  return isThousands(text) && new Set(text.replace(/\d/g, '')).size === 1;
}

/** Groups of four, as in China. Two of them may be a year and a day. */
export const isInMyriads = (text: string): boolean => /^\d{1,4}(?:[,_]\d{4}){2,16}$|^\d{1,4}_0000$/.test(text);

/** An IP address, or a test's wrong one such as 310.168.100.200. 4.294.967.296 is neither. */
export function isAddress(text: string): boolean {
  const groups = text.split('.');
  if (groups.length !== 4 || hasPaddedGroup(`.${text}`)) return false;
  return groups[0]?.length === 3 || groups.filter((group) => !areBytes([group])).length <= 1;
}

/** Decimal digits with marks between them. */
export function judgeGroups(text: string, setting: Setting): Verdict {
  if (!isThousands(text)) return 'list';
  if (hasPaddedGroup(text)) return 'number';
  const groups = text.split(/\D+/);
  if (setting === 'forNumber') return isSequence(groups) ? 'oneOrList' : 'number';
  // Few numbers have a zero at the end of every group, as 100 200 300 has.
  if (setting === 'forList' || !/[1-9](?!\d)/.test(text)) return 'list';
  if (setting === 'open') return 'oneOrList';
  const isPair = groups.length === 2 && (text.includes(' ') || setting === 'manyValues'); // 640 480, "ports": "80,443"
  const isColour = groups.length > 2 && groups.every(({ length }) => length === 3) && areBytes(groups);
  return isPair || isColour || isSequence(groups) ? 'oneOrList' : 'number';
}

/** One point starts a fraction, and small numbers between points are a version or an address. */
export function judgePoints(text: string): Verdict {
  const groups = text.split('.');
  const isVersion = areBytes(groups) && (!hasPaddedGroup(text) || (groups.length === 4 && !text.endsWith('00')));
  return groups.length > 2 && isThousands(text) && !isVersion && !isAddress(text) ? 'number' : 'list';
}

/** The widths of a machine's words. Blocks of any other may be bytes, hashes, or the lines of a wrapped number. */
const SURE_WIDTHS = [8, 16];

export const isOneCase = (text: string): boolean => !/[a-f]/.test(text) || !/[A-F]/.test(text);

/** Blocks of one width in a document. */
export interface Blocks {
  /** With the shorter block at either end, if there is any. */
  readonly written: string;
  readonly blocks: readonly string[];
  readonly width: number;
  /** They stand after an `=`. */
  readonly isAssigned: boolean;
}

export function judgeBlocks(run: Blocks): Verdict {
  return run.blocks.some((block) => /\D/.test(block)) ? judgeHexBlocks(run) : judgeDecimalBlocks(run);
}

const isInRows = (written: string): boolean => /\w[ \t]+\w/.test(written);

function judgeHexBlocks({ written, blocks, width }: Blocks): Verdict {
  if (width < 8) return width % 2 === 0 && blocks.length >= 4 && /\d/.test(written) ? 'oneOrList' : 'list';
  // A column of short hashes is a list.
  if (written.length === width || (width < 32 && !isInRows(written))) return 'list';
  return blocks.length >= 3 && SURE_WIDTHS.includes(width) && isOneCase(written) ? 'number' : 'oneOrList';
}

/** They are never sure to be one number. */
function judgeDecimalBlocks({ written, blocks, width, isAssigned }: Blocks): Verdict {
  const isPadded = blocks.length > 1 && blocks.some((block) => block.startsWith('0'));
  if (width < 40) {
    const isOneValue = isAssigned && width >= 5 && blocks.length >= 3;
    return width >= 4 && isInRows(written) && (isPadded || isOneValue) ? 'oneOrList' : 'list';
  }
  // A list of long numbers does not end with a short one.
  const last = written.split(/\D+/).at(-1) ?? '';
  const endsShort = last.length < width - 2 && (blocks.length > 1 || width >= 50);
  return isPadded || endsShort ? 'oneOrList' : 'list';
}

/** From this length on, typed blocks of digits are a wrapped number sooner than a list. */
const LONG = 20;

/** After a blank, a tab may be an indent, since an input box turns a line break into a space. */
const NEXT_COLUMN = /\S\t[ \t]*\S/;

/** Digits that the user gives as one number. Outside decimal, only blanks cut them, as in standards. */
export function judgeTyped(text: string, isDecimal: boolean): Verdict {
  if (NEXT_COLUMN.test(text)) return 'tab';
  if (isDecimal && /[,.]/.test(text)) return judgePunctuated(text);
  const widths = text.split(/\s+/).map(({ length }) => length);
  // Code puts separators anywhere, but 1'5 is one and a half in Spain.
  if (widths.length === 1) return isDecimal && /^\d+'\d\d?$/.test(text) ? 'apostrophe' : 'number';
  const width = commonWidth(widths);
  if (!isDecimal) return width >= (widths.length > 2 ? 2 : 4) ? 'number' : 'list';
  return judgeSpaced(text, widths.length, width);
}

/** Decimal digits, in blocks of a common `width` unless that is 0. */
function judgeSpaced(text: string, count: number, width: number): Verdict {
  const isColumn = !/\d[ \t]+\d/.test(text);
  const isWrapped = width >= 5 && (isColumn || width >= LONG || (count > 2 && text.length > LONG));
  if (isWrapped) return 'number';
  if (text.includes('\t')) return 'tab';
  return !isColumn && isThousands(text) ? 'number' : 'list';
}

/** Whether digits that `judgeTyped` takes for one number may as well be several, as 11 121 may and 1 000 may not. */
export function mayBeSeveral(digits: string): boolean {
  return /\w[\s,]+\w/.test(digits) && judgeGroups(digits, 'open') !== 'number';
}

function judgePunctuated(text: string): Verdict {
  // A line may break anywhere in a long grouped number, and an input box turns the break into a space.
  const isWrapped = text.includes('\n') || (text.length > LONG && /\d[,.]\d/.test(text));
  const joined = isWrapped ? text.replace(/\s/g, '') : text;
  if (/[,.]\s/.test(joined)) return 'list';
  if (!/\D\D/.test(joined) && (isGroupedByOneMark(joined) || isInMyriads(joined))) return 'number';
  return joined.includes(',') ? 'comma' : 'point';
}

/** The width that the blocks share, or 0. One block at an end may be shorter, and among long lines both. */
function commonWidth(widths: readonly number[]): number {
  const width = widths.reduce((a, b) => Math.max(a, b));
  const areFull = (from: number, to?: number): boolean => widths.slice(from, to).every((other) => other === width);
  return areFull(0, -1) || (widths.length > 2 && areFull(1, width >= LONG ? -1 : undefined)) ? width : 0;
}

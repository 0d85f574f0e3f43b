// A number that fills a cell, as a spreadsheet in some country would have saved it.

import { soleRegion, type Region } from '../code/regions';
import { numeralToken, otherToken, type DigitsToken } from '../code/token';
import { PLAIN, scientific, type Numeral } from '../numerals/numeral';
import { textAfter, trim, weaklyMemoize } from '../patterns';
import { toPlainCharacters } from './characters';
import { isAddress, isGroupedByOneMark } from './oneOrList';
import { oncePerRun } from './runs';
import { Table } from './table';

const MARKS = ['.', ','] as const;
type Mark = (typeof MARKS)[number];

/** What keeps a spreadsheet from rounding a long number. */
const TEXT_MARK = /\s*'/;
/** An accountant's minus is a pair of brackets, or comes last. */
const SIGNED = /^(?:(?<before>[-+]?) ?(?<plain>[^()]*\d)(?<after> ?-)?|\((?<bracketed>.*)\))$/;
/** A short hash such as 1234e56 has no exponent. */
const NUMERIC = /^(?:\d[\d,.' ]*(?:e[-+]\d{1,3})?|\d(?:[.,]\d+)?e\d{1,3})$/i;

const tableOf = weaklyMemoize((region: Region) => new Table(region));

/** A quoted cell is a region already. */
export const cellAt = oncePerRun((around, at) => {
  const isQuoted = around.kind !== 'data';
  const table = tableOf((isQuoted ? around.parent : undefined) ?? around);
  const region = isQuoted ? around : soleRegion('prose', around, table.cellAround(at));
  return { start: region.start, end: region.end, region, token: numberOfCell(region, table) };
});

function numberOfCell({ text, start, end }: Region, table: Table): DigitsToken | undefined {
  const span = trim(text, { start: start + textAfter(TEXT_MARK, text, start).length, end });
  const cell = withoutSign(toPlainCharacters(text.slice(span.start, span.end)));
  if (!cell || !NUMERIC.test(cell.body)) return undefined;
  const { body, negative } = cell;
  const possible = MARKS.filter((mark) => readAs(body, mark));
  if (possible.length === 0) return undefined;
  if (isAddress(body)) return otherToken(span, 'point');
  const decimalMark = decimalMarkOf(body, possible, table, span.start);
  if (!decimalMark) return otherToken(span, body.includes(',') ? 'comma' : 'point');
  const integer = readAs(body, decimalMark)?.integer;
  if (!integer) return otherToken(span, 'fraction');
  return numeralToken(span, { numeral: { ...integer, negative }, spelling: PLAIN });
}

function withoutSign(cell: string): { body: string; negative: boolean } | undefined {
  const { before, plain, after, bracketed } = SIGNED.exec(cell)?.groups ?? {};
  if (bracketed !== undefined) return { body: bracketed.trim(), negative: true };
  if (plain === undefined || (before && after)) return undefined;
  return { body: plain, negative: before === '-' || after !== undefined };
}

/** One of the `possible` marks, unless that stays in doubt. */
function decimalMarkOf(body: string, possible: readonly Mark[], table: Table, offset: number): Mark | undefined {
  const commasSeparate = table.separator === ',';
  // In 4,096 a comma that also separates cells marks no fraction. Elsewhere the rest of the column may tell.
  const isSettled = possible.length === 1 || !/[,.]/.test(body) || (commasSeparate && body.includes(','));
  const [mark, ...others] = isSettled ? possible.slice(0, 1) : marksOfColumn(table.columnAt(offset));
  const mayBeList = mark === ',' && commasSeparate && /^\d+,\d+$/.test(body); // "3,0"
  return others.length > 0 || mayBeList ? undefined : mark;
}

/** Undefined where the text is no number with this decimal mark. `integer` is missing for a fraction. */
function readAs(body: string, decimalMark: Mark): { integer: Numeral | undefined } | undefined {
  const [mantissa = '', exponent = '0'] = body.split(/e/i);
  const [digits = '', fraction = '', ...more] = mantissa.split(decimalMark);
  if (more.length > 0 || /\D/.test(fraction) || (/\D/.test(digits) && !isGroupedByOneMark(digits))) return undefined;
  return { integer: scientific(digits, fraction, Number(exponent)) };
}

/** The decimal marks that suit all numbers of a column. */
const marksOfColumn = weaklyMemoize((column: readonly string[]): Mark[] => {
  const numbers = column.map((cell) => cell.replace(/^-/, '')).filter((cell) => /^\d[\d,.]*$/.test(cell));
  return MARKS.filter((mark) => numbers.every((cell) => readAs(cell, mark)));
});

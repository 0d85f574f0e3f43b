// The whole perfect-power test as a document. The terminal, Markdown and LaTeX only lay it out.

import type { MethodCost } from '../../../core';
import type { PowerTest } from '../../facts';
import { digitCount } from '../../number/digits';
import type { Width } from '../../number/width';
import { aboutCost, METHOD_NAMES, PAPER, stepsText } from '../../phrase/method';
import { math, power, say, type Prose, type Term } from '../formula';
import { measured, totalWidth, withinLimit, type Room, type Table } from '../print/table';
import { argumentOf } from './argument';
import { powerOf, remarkOn, testRows, WHY_NO_SECOND_TRY, type TestRow } from './rows';

export type Block = Prose | Table;

export interface TestDocument {
  readonly title: string;
  readonly question: Prose;
  readonly sections: readonly (readonly [heading: string, blocks: readonly Block[]])[];
}

export const isTable = (block: Block): block is Table => 'head' in block;

const IN_COLUMNS: Width = { longestInFull: 20, ends: 4 };

export function testDocument(test: PowerTest, cost: readonly MethodCost[], room: Room): TestDocument {
  const rows = testRows(test);
  const { reasons, plan, ending, verdict } = argumentOf(test, rows);
  const sections: TestDocument['sections'] = [
    ['The exponents to try', reasons],
    ['The roots', rows.length > 0 ? [plan, rowTable(rows, room), ...aboutExactRoots(rows)] : []],
    ['The result', [...ending, verdict]],
    ['The cost', rows.length > 0 ? [[aboutCost(cost)], costTable(cost)] : []],
  ];
  return {
    title: 'A perfect-power test, step by step',
    question: say`Is ${math`y = ${test.y}`} a perfect power? The test is from ${PAPER}.`,
    sections: sections.filter(([, blocks]) => blocks.length > 0),
  };
}

function aboutExactRoots(rows: readonly TestRow[]): Prose[] {
  if (!rows.some(({ isExact }) => isExact)) return [];
  return [say`After an exact root, the search goes on from that root, with the same ${math`m`}. ${WHY_NO_SECOND_TRY}`];
}

type Column = readonly [heading: Prose, cell: (row: TestRow) => Prose];

const EXPONENT: Column = [[math`m`], ({ exponent }) => [BigInt(exponent)]];
const ROOT: Column = [[math`x`], ({ root }) => [root]];
const REMARK: Column = [['if exact'], remarkOn];
const sides = ({ isExact, name }: TestRow): Term => (isExact ? math`= ${name}` : math`< ${name} <`);

const CHECK_WITH_VALUES: readonly Column[] = [
  [[power('x', 'm')], (row) => [powerOf(row, 0n).value]],
  [['check'], (row) => [sides(row)]],
  [[power(math`x + 1`, 'm')], (row) => (row.isExact ? [] : [powerOf(row, 1n).value])],
];
const checkOf = (powers: (row: TestRow) => readonly [lower: Term, upper: Term]): Column => [
  ['check'],
  (row) => [math`${powers(row)[0]} ${sides(row)}${row.isExact ? '' : math` ${powers(row)[1]}`}`],
];
const CHECK_OF_POWERS = checkOf((row) => [powerOf(row, 0n).formula, powerOf(row, 1n).formula]);
const CHECK_OF_X = checkOf(({ exponent }) => [power('x', BigInt(exponent)), power(math`x + 1`, BigInt(exponent))]);

function rowTable(rows: readonly TestRow[], room: Room): Table {
  const tableWith = (check: readonly Column[]): Table => {
    const columns = [EXPONENT, ROOT, ...check, REMARK].filter(([, cell]) => rows.some((row) => cell(row).length > 0));
    const cellsAt = (index: number): Prose[][] =>
      rows.slice(index, index + 1).map((row) => columns.map(([, cell]) => cell(row)));
    return measured(
      { head: columns.map(([heading]) => heading), rows: withinLimit(rows.length, room.lines, cellsAt) },
      IN_COLUMNS,
    );
  };
  // The ends of a long power would not show how it compares with y.
  const hasValues = digitCount(rows[0]?.radicand ?? 0n) <= IN_COLUMNS.longestInFull;
  for (const check of [...(hasValues ? [CHECK_WITH_VALUES] : []), [CHECK_OF_POWERS]]) {
    const table = tableWith(check);
    if (totalWidth(table, room) <= room.width) return table;
  }
  return tableWith([CHECK_OF_X]);
}

function costTable(cost: readonly MethodCost[]): Table {
  const rows = cost.map((each) => [[METHOD_NAMES[each.method]], [stepsText(each.total, each.isCut)]]);
  return measured({ head: [['method'], ['in all']], rows }, IN_COLUMNS);
}

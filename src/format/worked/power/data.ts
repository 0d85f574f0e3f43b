// The rows of the perfect-power test for programs, with every digit.

import type { MethodCost } from '../../../core';
import { bitLength } from '../../../core/bits';
import type { PowerTest } from '../../facts';
import { pasteableForMany } from '../../number/longDecimal';
import type { Notation } from '../../number/notation';
import { METHOD_NAMES } from '../../phrase/method';
import type { Records } from '../print/csv';
import { testRows } from './rows';

/** The stored format. Fields may be added; any other change needs a new version. */
const VERSION = 1;
/** In bits. A longer radicand is written only where it changes, or thousands of rows would each hold it. */
const LONGEST_REPEATED = 4096;

interface DataRow {
  readonly m: string;
  readonly radicand: string | null;
  readonly root: string;
  readonly exact: boolean;
  /** Null where the budget ended before this root was counted. */
  readonly steps: Readonly<Record<string, number | null>>;
}

function dataRows(test: PowerTest, cost: readonly MethodCost[], { number }: Notation): DataRow[] {
  return testRows(test).map(({ exponent, radicand, root, isExact }, i, rows) => ({
    m: String(exponent),
    radicand: rows[i - 1]?.isExact === false && bitLength(radicand) > LONGEST_REPEATED ? null : number(radicand),
    root: number(root),
    exact: isExact,
    steps: Object.fromEntries(cost.map(({ method, steps }) => [method, steps[i] ?? null])),
  }));
}

export function testAsJson(test: PowerTest, cost: readonly MethodCost[]): string {
  const { y, power, search } = test;
  const notation = pasteableForMany();
  const document = {
    format: 'integer-root-power-test',
    version: VERSION,
    y: notation.number(y),
    base: notation.number(power?.base ?? y),
    exponent: String(power?.exponent ?? 1),
    complete: !search.stoppedBy,
    rows: dataRows(test, cost, notation),
    totals: Object.fromEntries(cost.map(({ method, total, isCut }) => [method, { steps: total, complete: !isCut }])),
  };
  return `${JSON.stringify(document, undefined, 2)}\n`;
}

export function testAsRecords(test: PowerTest, cost: readonly MethodCost[]): Records {
  const head = [
    'm',
    'radicand',
    'floor root',
    'exact',
    ...cost.map(({ method }) => `${METHOD_NAMES[method]} steps`),
    'note',
  ];
  const records = dataRows(test, cost, pasteableForMany()).map(({ m, radicand, root, exact, steps }, i, rows) => [
    ...[m, radicand ?? '', root, exact ? 'yes' : 'no'],
    ...Object.values(steps).map((each) => String(each ?? '')),
    test.search.stoppedBy && i === rows.length - 1 ? 'The budget ended the search here.' : '',
  ]);
  return [head, ...records];
}

// The perfect-power test as the panel lists it. The arithmetic of a row is worked only when it is selected.

import type { PowerTest } from '../facts';
import { BRIEF, READABLE } from '../number/notation';
import { abridge } from '../number/width';
import { plainForm } from '../phrase/forms';
import { verdictOf, verdictText } from '../phrase/verdict';
import { limitNotice, withEveryWay } from '../phrase/ways';
import { isShort } from '../worked/formula';
import { argumentOf } from '../worked/power/argument';
import { powerOf, remarkOn, testRows, type TestRow } from '../worked/power/rows';
import { asText } from '../worked/print/inlineFormula';
import { NumberTable, STEP_WIDTH, type Sheet } from './numberTable';
import type { TestRowView, TestView } from './view';

export function testView(test: PowerTest): Sheet<TestView> {
  const { text, quantities } = new NumberTable();
  const rows = testRows(test);
  const { reasons, plan, ending, verdict } = argumentOf(test, rows);
  const view = {
    verdict: verdictText(verdictOf(test), BRIEF),
    argument: { reasons: reasons.map(text), plan: text(plan), ending: ending.map(text), verdict: text(verdict) },
    rows: rows.map((row) => rowView(row, isShort(test.y))),
    ways: withEveryWay(test.power, []).map((form) => plainForm(form, READABLE)),
    moreWays: limitNotice(test.power),
  };
  return { view, quantities };
}

function rowView(row: TestRow, showsPower: boolean): TestRowView {
  return {
    m: row.exponent,
    root: abridge(row.root, STEP_WIDTH).text,
    power: showsPower ? asText([powerOf(row, 0n).value]) : '',
    comparison: `${row.isExact ? '=' : '<'} ${asText([row.name])}`,
    remark: asText(remarkOn(row)),
  };
}

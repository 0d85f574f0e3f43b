// A trace as titled tables of plain ASCII text, which Markdown, LaTeX and CSV then only have to lay out.

import type { Attempt, Check, Run, Trace } from '../../../core';
import type { Answer, Working } from '../../facts';
import { printerInFull } from '../../number/longDecimal';
import { PASTEABLE, powerText } from '../../number/notation';
import type { Printer } from '../../number/width';
import {
  checkOutcome,
  METHOD_NAMES,
  negativeNotice,
  relation,
  searchConclusion,
  stopNotice,
} from '../../phrase/method';
import { remainderText } from '../../phrase/root';
import { differenceInFull, printNear } from './difference';

export const TITLE = 'Integer root trace';

const CHOSEN_START = 'The first x is a start that the user chose.';

export interface ReportTable {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

export interface Export {
  readonly text: string;
  /** Says where digits are left out, or may be lost by the program that reads them. */
  readonly warning?: string | undefined;
}

const present = (...notes: (string | undefined)[]): string[] => notes.filter((note) => note !== undefined);

/** One method alone comes without the search for a perfect power. */
export type Reported = Omit<Working, 'search'> & Partial<Working>;

const COLUMNS = {
  answer: ['quantity', 'value'],
  newton: ['i', 'x', 'x^m vs y', 'correction', 'next x', 'case', 'checks'],
  binarySearch: ['i', 'x', 'x^m vs y', 'low', 'high', 'checks'],
  search: ['exponent', 'floor root', 'exact'],
};

export const ALL_COLUMNS = [...new Set(Object.values(COLUMNS).flat())];

export function reportTables(answer: Answer, { start, traces, search }: Reported): ReportTable[] {
  // Each x is also the step before's next x, and the Newton methods often share all of them.
  const print = printerInFull();
  const methods = traces.map((trace) => traceTable(trace, start, print));
  return [answerTable(answer, print), ...methods, ...(search ? [searchTable(answer, search)] : [])];
}

function searchTable(answer: Answer, search: Run<Attempt>): ReportTable {
  return {
    title: 'Perfect-power search',
    columns: COLUMNS.search,
    rows: search.steps.map(({ exponent, root, isExact }) => [String(exponent), String(root), isExact ? 'yes' : 'no']),
    notes: present(stopNotice(search), searchConclusion(answer, search, PASTEABLE)),
  };
}

function answerTable(answer: Answer, print: Printer): ReportTable {
  const { y, m, root, remainder, nextPower, power } = answer;
  return {
    title: 'Answer',
    columns: COLUMNS.answer,
    rows: [
      ['y', print(y)],
      ['m', String(m)],
      ['root x', print(root)],
      ['remainder', remainderText(y, answer, { ...PASTEABLE, number: print })],
      ['x^m', remainder === undefined ? powerText(root, m, PASTEABLE) : differenceInFull(y, remainder, print)],
      ['(x + 1)^m', nextPower === undefined ? powerText(root + 1n, m, PASTEABLE) : printNear(y, nextPower, print)],
      ['perfect power', power ? powerText(power.base, power.exponent, PASTEABLE) : 'none'],
    ],
    notes: present(y < 0n ? negativeNotice(remainder === 0n, PASTEABLE) : undefined),
  };
}

function traceTable(trace: Trace, start: bigint | undefined, print: Printer): ReportTable {
  const isSearch = trace.method === 'binarySearch';
  return {
    title: METHOD_NAMES[trace.method],
    columns: isSearch ? COLUMNS.binarySearch : COLUMNS.newton,
    rows: trace.steps.map(({ x, next = x, interval, comparison, paperCase, checks }, i) => [
      ...[String(i), print(x), `x^m ${relation(comparison)} y`],
      ...(interval ? interval.map(print) : [differenceInFull(next, x, print), print(next), String(paperCase)]),
      checks.map((check) => `${candidateText(check, x)} ${checkOutcome(check)}`).join('; '),
    ]),
    notes: present(isSearch || start === undefined ? undefined : CHOSEN_START, stopNotice(trace)),
  };
}

/** A candidate is x or x + 1. A long one goes by that name, as in the panel, or its cell would be twice as long as any. */
function candidateText({ candidate }: Check, x: bigint): string {
  if (x < 10n ** 8n) return String(candidate);
  return candidate === x ? 'x' : 'x + 1';
}

// A trace as titled tables of plain ASCII text, which Markdown, LaTeX and CSV then only have to lay out.

import type { Attempt, Check, Run, Trace } from '../../../core';
import { abs } from '../../../core/bits';
import type { Answer, PowerFacts, Working } from '../../facts';
import { pasteableForMany } from '../../number/longDecimal';
import { PASTEABLE, powerText, type Notation } from '../../number/notation';
import { METHOD_NAMES, relation, stopNotice } from '../../phrase/method';
import { remainderText } from '../../phrase/root';
import type { Records } from '../../worked/print/csv';
import { differenceInFull, printNear } from './difference';

export const TITLE = 'Integer root trace';

const CHOSEN_START = 'The first x is a start that the user chose.';

export interface ReportTable {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
}

const present = (...notes: (string | undefined)[]): string[] => notes.filter((note) => note !== undefined);

/** One method alone comes without the search for a perfect power. */
export type Reported = Working & { readonly search?: Run<Attempt> };

const COLUMNS = {
  answer: ['quantity', 'value'],
  newton: ['i', 'x', 'x^m vs y', 'correction', 'next x', 'case', 'checks'],
  binarySearch: ['i', 'x', 'x^m vs y', 'low', 'high', 'checks'],
  search: ['exponent', 'floor root', 'exact'],
};

const ALL_COLUMNS = [...new Set(Object.values(COLUMNS).flat())];

export function reportTables(answer: Answer, { start, traces, search }: Reported): ReportTable[] {
  // Each x is also the step before's next x, and the Newton methods often share all of them.
  const notation = pasteableForMany();
  const methods = traces.map((trace) => traceTable(trace, start, notation));
  return [answerTable(answer, notation), ...methods, ...(search ? [searchTable(answer, search)] : [])];
}

function searchTable(answer: Answer, search: Run<Attempt>): ReportTable {
  return {
    title: 'Perfect-power search',
    columns: COLUMNS.search,
    rows: search.steps.map(({ exponent, root, isExact }) => [String(exponent), String(root), isExact ? 'yes' : 'no']),
    notes: present(stopNotice(search), searchConclusion(answer, search)),
  };
}

function answerTable(answer: Answer, notation: Notation): ReportTable {
  const print = notation.number;
  const { y, m, root, remainder, nextPower, power } = answer;
  return {
    title: 'Answer',
    columns: COLUMNS.answer,
    rows: [
      ['y', print(y)],
      ['m', String(m)],
      ['root x', print(root)],
      ['remainder', remainderText(y, answer, notation)],
      ['x^m', remainder === undefined ? powerText(root, m, PASTEABLE) : differenceInFull(y, remainder, notation)],
      ['(x + 1)^m', nextPower === undefined ? powerText(root + 1n, m, PASTEABLE) : printNear(y, nextPower, notation)],
      ['perfect power', power ? powerText(power.base, power.exponent, PASTEABLE) : 'none'],
    ],
    notes: present(y < 0n ? negativeNotice(remainder === 0n) : undefined),
  };
}

function traceTable(trace: Trace, start: bigint | undefined, notation: Notation): ReportTable {
  const print = notation.number;
  const isSearch = trace.method === 'binarySearch';
  return {
    title: METHOD_NAMES[trace.method],
    columns: isSearch ? COLUMNS.binarySearch : COLUMNS.newton,
    rows: trace.steps.map(({ x, next = x, interval, comparison, paperCase, checks }, i) => [
      ...[String(i), print(x), `x^m ${relation(comparison)} y`],
      ...(interval ? interval.map(print) : [differenceInFull(next, x, notation), print(next), String(paperCase)]),
      checks.map((check) => `${candidateText(check, x)} ${check.passed ? 'passes' : 'fails'}`).join('; '),
    ]),
    notes: present(isSearch || start === undefined ? undefined : CHOSEN_START, stopNotice(trace)),
  };
}

/** A candidate is x or x + 1. A long one goes by that name, as in the panel, or its cell would be twice as long as any. */
function candidateText({ candidate }: Check, x: bigint): string {
  if (x < 10n ** 8n) return String(candidate);
  return candidate === x ? 'x' : 'x + 1';
}

/** How the floor root of a negative y follows from the traces, which run on |y|. */
function negativeNotice(isExact: boolean): string {
  const rule = isExact ? 'exact, so the root of y is -r' : 'not exact, so the floor root of y is -r - 1';
  return `y is negative, so the methods run on |y| and find its floor root r. That is ${rule}.`;
}

/** What the search for a perfect power comes to. */
function searchConclusion({ y, power }: PowerFacts, search: Run<Attempt>): string {
  if (abs(y) <= 1n) return `${y} is a power of itself, with no largest exponent.`;
  const form = power && powerText(power.base, power.exponent, PASTEABLE);
  if (search.stoppedBy) return `The fast test finishes the search: y ${form ? `= ${form}` : 'is not a perfect power'}.`;
  if (!power || !form) return 'No root was exact, so y is not a perfect power.';
  const exact = search.steps.filter(({ isExact }) => isExact).map(({ exponent }) => exponent);
  return exact.length === 1
    ? `One root was exact, so y = ${form}.`
    : `The exact exponents multiply: ${exact.join(' * ')} = ${power.exponent}, so y = ${form}.`;
}

/** One table for all: each row names its section, and fills the columns that the section has. */
export function asRecords(tables: readonly ReportTable[]): Records {
  const header = ['section', ...ALL_COLUMNS, 'note'];
  const records = tables.flatMap(({ title, columns, rows, notes }) => [
    ...rows.map((cells) => [title, ...header.slice(1).map((name) => cells[columns.indexOf(name)] ?? '')]),
    ...notes.map((note) => [title, ...header.slice(2).map(() => ''), note]),
  ]);
  return [header, ...records];
}

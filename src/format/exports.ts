// The export formats, and which printer writes each. The panel and the command line both offer this table.

import type { MethodCost } from '../core';
import type { Exported } from './exported';
import type { Answer, PowerTest, Working } from './facts';
import { json } from './frozen/comparison/json';
import { latex } from './frozen/comparison/latex';
import { markdown } from './frozen/comparison/markdown';
import { asRecords, reportTables, type Reported } from './frozen/comparison/tables';
import { testAsJson, testAsRecords } from './worked/power/data';
import { csv, spreadsheetCsv } from './worked/print/csv';
import { solutionLatex, testLatex } from './worked/print/latex';
import { solutionMarkdown, testMarkdown } from './worked/print/markdown';
import { solutionOf, type TracedRun } from './worked/root/solution';

export const EXPORT_FORMATS = {
  markdown: { title: 'Markdown', language: 'markdown', extension: 'md' },
  latex: { title: 'LaTeX', language: 'latex', extension: 'tex' },
  csv: { title: 'CSV', language: 'csv', extension: 'csv' },
  spreadsheet: { title: 'CSV for spreadsheets', language: 'csv', extension: 'csv' },
  json: { title: 'JSON', language: 'json', extension: 'json' },
};

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export const FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as readonly ExportFormat[];

/** The comparison of the methods. An export holds values only, never the text that the user typed. */
export function exportTrace(answer: Answer, reported: Reported, format: ExportFormat): Exported {
  if (format === 'json') return { text: json(answer, reported) };
  const tables = reportTables(answer, reported);
  if (format === 'markdown') return { text: markdown(tables) };
  return format === 'latex' ? latex(tables) : { csv, spreadsheet: spreadsheetCsv }[format](asRecords(tables));
}

/** One method alone. Only the formats for programs need the `answer`, which can take longer than the run. */
export function exportRun(
  run: TracedRun & Pick<Working, 'start'>,
  format: ExportFormat,
  answer: () => Answer,
): Exported {
  if (format === 'markdown') return { text: solutionMarkdown(solutionOf(run)) };
  if (format === 'latex') return solutionLatex(solutionOf(run));
  return exportTrace(answer(), { start: run.start, traces: [run.trace] }, format);
}

export function exportPowerTest(test: PowerTest, cost: readonly MethodCost[], format: ExportFormat): Exported {
  if (format === 'markdown') return { text: testMarkdown(test, cost) };
  if (format === 'latex') return testLatex(test, cost);
  if (format === 'json') return { text: testAsJson(test, cost) };
  return { csv, spreadsheet: spreadsheetCsv }[format](testAsRecords(test, cost));
}

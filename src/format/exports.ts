import type { Answer, Working } from './facts';
import { csv, spreadsheetCsv } from './frozen/comparison/csv';
import { json } from './frozen/comparison/json';
import { latex } from './frozen/comparison/latex';
import { markdown } from './frozen/comparison/markdown';
import { reportTables, type Export, type Reported } from './frozen/comparison/tables';
import { solutionLatex } from './worked/print/latex';
import { solutionMarkdown } from './worked/print/markdown';
import { solutionOf, type TracedRun } from './worked/root/solution';

export type ExportFormat = 'markdown' | 'latex' | 'csv' | 'spreadsheet' | 'json';

/** The comparison of the methods. An export holds values only, never the text that the user typed. */
export function exportTrace(answer: Answer, reported: Reported, format: ExportFormat): Export {
  if (format === 'json') return { text: json(answer, reported) };
  const tables = reportTables(answer, reported);
  return format === 'markdown'
    ? { text: markdown(tables) }
    : { latex, csv, spreadsheet: spreadsheetCsv }[format](tables);
}

/** One method alone. Only the formats for programs need the `answer`, which can take longer than the run. */
export function exportRun(run: TracedRun & Pick<Working, 'start'>, format: ExportFormat, answer: () => Answer): Export {
  if (format === 'markdown') return { text: solutionMarkdown(solutionOf(run)) };
  if (format === 'latex') return solutionLatex(solutionOf(run));
  return exportTrace(answer(), { start: run.start, traces: [run.trace] }, format);
}

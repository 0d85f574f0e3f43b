// A worked solution as LaTeX. It needs no package and defines no command, so any part can be pasted into an article.

import type { MethodCost } from '../../../core';
import { latexDocument, type Exported } from '../../exported';
import type { PowerTest } from '../../facts';
import { isTable, testDocument, type Block } from '../power/document';
import type { Solution, SolutionSteps } from '../root/solution';
import { tableOf } from '../root/table';
import { totalWidth, type Room, type Table } from './table';
import { IN_PARAGRAPH, proseAsTex } from './texFormula';

/** An article's line holds so many digits in small print. The lines fill eight pages. */
const ROOM: Room = { width: 80, gap: 3, lines: 320 };
const DIGITS_IN_NORMAL_SIZE = 68;
/** A tabular cannot break across pages, so a long table is several. Two of them fit on a page. */
const ROWS_IN_TABULAR = 20;

const LEFT_OUT = 'The run is too long to set, so its middle steps are left out. The other formats have every step.';

export function solutionLatex({ name, question, working, answer }: Solution): Exported {
  const table = working && working.count > 0 ? tableOf(working, ROOM) : undefined;
  const body = [
    `\\section*{${name}: an integer root, step by step}`,
    proseAsTex(question),
    ...(working ? sectionsOf(working, table) : []),
    `\\medskip\n${proseAsTex(answer)}`,
  ];
  return article(body, table ? [table] : []);
}

export function testLatex(test: PowerTest, cost: readonly MethodCost[]): Exported {
  const { title, question, sections } = testDocument(test, cost, ROOM);
  const print = (block: Block): string[] => (isTable(block) ? tabulars(block) : [proseAsTex(block)]);
  const body = sections.flatMap(([heading, blocks]) => [`\\subsection*{${heading}}`, ...blocks.flatMap(print)]);
  const tables = sections.flatMap(([, blocks]) => blocks.filter(isTable));
  return article([`\\section*{${title}}`, proseAsTex(question), ...body], tables);
}

function article(paragraphs: readonly string[], tables: readonly Table[]): Exported {
  const isCut = tables.some(({ rows }) => rows.some((row) => typeof row === 'string'));
  const document = latexDocument('\\documentclass{article}\n', `\\raggedright\n${paragraphs.join('\n\n')}\n`);
  return { ...document, warning: isCut ? LEFT_OUT : undefined };
}

function sectionsOf({ source, rule, example, ending }: SolutionSteps, table: Table | undefined): string[] {
  const method = [
    proseAsTex(source),
    '\\begin{description}',
    `\\item[Start.] ${proseAsTex(rule.Start)}`,
    `\\item[Step.] ${proseAsTex(rule.Step, { ...IN_PARAGRAPH, isDisplay: true })}`,
    `\\item[Stop.] ${proseAsTex(rule.Stop)}`,
    '\\end{description}',
  ];
  const inFull = [
    'The first step in full:',
    '\\begin{quote}',
    example.map((line) => proseAsTex(line)).join(' \\\\\n'),
    '\\end{quote}',
    'The run as a table:',
  ];
  return [
    `\\subsection*{The method}\n${method.join('\n')}`,
    '\\subsection*{The steps}',
    ...(table ? [inFull.join('\n'), ...tabulars(table)] : []),
    `\\subsection*{The result}\n${proseAsTex(ending)}`,
  ];
}

function tabulars(table: Table): string[] {
  const { head, rows } = table;
  const line = (row: Table['rows'][number]): string =>
    typeof row === 'string'
      ? `\\multicolumn{${head.length}}{c}{\\emph{${row}}} \\\\`
      : `${row.map((cell) => proseAsTex(cell, table)).join(' & ')} \\\\`;
  const size = totalWidth(table, ROOM) > DIGITS_IN_NORMAL_SIZE ? '\\footnotesize' : '';
  const parts = Math.ceil(rows.length / ROWS_IN_TABULAR);
  return Array.from({ length: parts }, (_, part) =>
    [
      `\\begin{center}${size}`,
      `\\begin{tabular}{@{}${'r'.repeat(head.length)}@{}}`,
      `${line(head)}[2pt] \\hline\\noalign{\\smallskip}`,
      ...rows.slice(part * ROWS_IN_TABULAR, (part + 1) * ROWS_IN_TABULAR).map(line),
      '\\end{tabular}',
      '\\end{center}',
    ].join('\n'),
  );
}

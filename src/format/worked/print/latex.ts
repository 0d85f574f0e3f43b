// A worked solution as LaTeX. It needs no package and defines no command, so any part can be pasted into an article.

import type { Export } from '../../frozen/comparison/tables';
import { abridger } from '../../number/quantity';
import { LINE_WIDTH } from '../../number/width';
import type { Prose } from '../formula';
import type { Solution, SolutionSteps } from '../root/solution';
import { tableOf, totalWidth, type Room, type Table } from '../root/table';
import { proseAsTex } from './texFormula';

/** An article's line holds so many digits in small print. The lines fill eight pages. */
const ROOM: Room = { width: 80, gap: 3, lines: 320 };
const DIGITS_IN_NORMAL_SIZE = 68;
/** A tabular cannot break across pages, so a long table is several. Two of them fit on a page. */
const ROWS_IN_TABULAR = 20;

const LEFT_OUT = 'The run is too long to set, so its middle steps are left out. The other formats have every step.';

export function solutionLatex({ name, question, working, answer }: Solution): Export {
  const table = working && working.count > 0 ? tableOf(working, ROOM) : undefined;
  const body = [
    `\\section*{${name}: an integer root, step by step}`,
    paragraph(question),
    ...(working ? sections(working, table) : []),
    `\\medskip\n${paragraph(answer)}`,
  ];
  return {
    text: `\\documentclass{article}\n\\begin{document}\n\\raggedright\n${body.join('\n\n')}\n\\end{document}\n`,
    warning: table?.rows.some((row) => typeof row === 'string') ? LEFT_OUT : undefined,
  };
}

const paragraph = (prose: Prose): string => proseAsTex(prose, abridger(LINE_WIDTH));

function sections({ source, rule, example, ending }: SolutionSteps, table: Table | undefined): string[] {
  const method = [
    paragraph(source),
    '\\begin{description}',
    `\\item[Start.] ${paragraph(rule.start)}`,
    `\\item[Step.] ${proseAsTex(rule.step, abridger(LINE_WIDTH), true)}`,
    `\\item[Stop.] ${paragraph(rule.stop)}`,
    '\\end{description}',
  ];
  const inFull = [
    'The first step in full:',
    '\\begin{quote}',
    example.map(paragraph).join(' \\\\\n'),
    '\\end{quote}',
    'The run as a table:',
  ];
  return [
    `\\subsection*{The method}\n${method.join('\n')}`,
    '\\subsection*{The steps}',
    ...(table ? [inFull.join('\n'), ...tabulars(table)] : []),
    `\\subsection*{The result}\n${paragraph(ending)}`,
  ];
}

function tabulars(table: Table): string[] {
  const { head, rows, abridge } = table;
  const line = (row: Table['rows'][number]): string =>
    typeof row === 'string'
      ? `\\multicolumn{${head.length}}{c}{\\emph{${row}}} \\\\`
      : `${row.map((cell) => proseAsTex(cell, abridge)).join(' & ')} \\\\`;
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

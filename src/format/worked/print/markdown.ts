// A worked solution as Markdown. Its formulas are plain Unicode, which reads well as source and needs no escapes.

import type { Solution, SolutionSteps } from '../root/solution';
import { tableOf } from '../root/table';
import { asText } from './inlineFormula';
import { cellText, type Room } from './table';

const ROOM: Room = { width: 100, gap: 3, lines: Infinity };

export function solutionMarkdown({ name, question, working, answer }: Solution): string {
  const blocks = [`# ${name}: an integer root, step by step`, asText(question), ...(working ? sections(working) : [])];
  return `${[...blocks, `**${asText(answer)}**`].join('\n\n')}\n`;
}

function sections(working: SolutionSteps): string[] {
  const rule = Object.entries(working.rule).map(([label, prose]) => `- **${label}:** ${asText(prose)}`);
  const example = working.example.map((line) => `- ${asText(line)}`).join('\n');
  return [
    '## The method',
    asText(working.source),
    rule.join('\n'),
    '## The steps',
    ...(working.count > 0 ? ['The first step in full:', example, 'The run as a table:', grid(working)] : []),
    '## The result',
    asText(working.ending),
  ];
}

function grid(steps: SolutionSteps): string {
  const table = tableOf(steps, ROOM);
  // The bars of |y| would end a cell.
  const texts = [table.head, ...table.rows].map((row) =>
    typeof row === 'string' ? [row] : row.map((cell) => cellText(cell, table).replaceAll('|', '\\|')),
  );
  const widths = table.head.map((_, i) => Math.max(3, ...texts.map((row) => row[i]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${widths.map((width, i) => (cells[i] ?? '').padStart(width)).join(' | ')} |`;
  const [head = [], ...rows] = texts;
  return [head, widths.map((width) => ':'.padStart(width, '-')), ...rows].map(line).join('\n');
}

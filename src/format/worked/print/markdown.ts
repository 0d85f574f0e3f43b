// A worked solution as Markdown. Its formulas are plain Unicode, which reads well as source and needs no escapes.

import type { MethodCost } from '../../../core';
import type { PowerTest } from '../../facts';
import { isTable, testDocument, type Block } from '../power/document';
import type { Solution, SolutionSteps } from '../root/solution';
import { tableOf } from '../root/table';
import { asText } from './inlineFormula';
import { cellText, type Room, type Table } from './table';

const ROOM: Room = { width: 100, gap: 3, lines: Infinity };

export function solutionMarkdown({ name, question, working, answer }: Solution): string {
  const blocks = [
    `# ${name}: an integer root, step by step`,
    asText(question),
    ...(working ? sectionsOf(working) : []),
  ];
  return `${[...blocks, `**${asText(answer)}**`].join('\n\n')}\n`;
}

export function testMarkdown(test: PowerTest, cost: readonly MethodCost[]): string {
  const { title, question, sections } = testDocument(test, cost, ROOM);
  const print = (block: Block): string => (isTable(block) ? grid(block) : asText(block));
  const body = sections.flatMap(([heading, blocks]) => [`## ${heading}`, ...blocks.map(print)]);
  return `${[`# ${title}`, asText(question), ...body].join('\n\n')}\n`;
}

function sectionsOf(working: SolutionSteps): string[] {
  const rule = Object.entries(working.rule).map(([label, prose]) => `- **${label}:** ${asText(prose)}`);
  const example = working.example.map((line) => `- ${asText(line)}`).join('\n');
  return [
    '## The method',
    asText(working.source),
    rule.join('\n'),
    '## The steps',
    ...(working.count > 0
      ? ['The first step in full:', example, 'The run as a table:', grid(tableOf(working, ROOM))]
      : []),
    '## The result',
    asText(working.ending),
  ];
}

function grid(table: Table): string {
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

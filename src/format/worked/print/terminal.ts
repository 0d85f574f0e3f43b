// Worked solutions as plain text, within the width of a terminal.

import type { MethodCost } from '../../../core';
import type { PowerTest } from '../../facts';
import { count } from '../../phrase/count';
import { stopNotice } from '../../phrase/method';
import type { Prose } from '../formula';
import { isTable, testDocument } from '../power/document';
import { solutionOf, type Solution, type TracedRun } from '../root/solution';
import { tableOf } from '../root/table';
import { asText } from './inlineFormula';
import { cellText, type Room, type Table } from './table';

const ROOM: Room = { width: 80, gap: 2, lines: Infinity };
const LABEL_WIDTH = 'Step 1  '.length;

/** Runs of one question. Beside other methods, binary search gets only its count, since it has a step for each bit. */
export function terminal(runs: readonly [TracedRun, ...TracedRun[]]): string {
  const { question, answer } = solutionOf(runs[0]);
  const methods = runs.flatMap((run) => {
    if (run.y === 0n) return [];
    return runs.length > 1 && run.trace.method === 'binarySearch' ? [tally(run)] : paragraphs(solutionOf(run));
  });
  return `${[wrapped(question), ...methods, wrapped(answer)].join('\n\n')}\n`;
}

export function testInTerminal(test: PowerTest, cost: readonly MethodCost[]): string {
  const { question, sections } = testDocument(test, cost, ROOM);
  const blocks = [question, ...sections.flatMap(([, each]) => each)];
  return `${blocks.map((block) => (isTable(block) ? aligned(block) : wrapped(block))).join('\n\n')}\n`;
}

function tally({ trace }: TracedRun): string {
  const steps = count(trace.steps.length, 'step');
  return stopNotice(trace)
    ? `Binary search was stopped by its budget after ${steps}.`
    : `Binary search takes ${steps}.`;
}

function paragraphs({ name, working }: Solution): string[] {
  if (!working) return [];
  const rule = [name, ...Object.entries(working.rule).map(([label, prose]) => wrapped(prose, label))].join('\n');
  const example = working.example.map((line, i) => wrapped(line, i === 0 ? 'Step 1' : ' ')).join('\n');
  return [rule, ...(working.count > 0 ? [example, aligned(tableOf(working, ROOM))] : []), wrapped(working.ending)];
}

function aligned(table: Table): string {
  const line = (row: readonly Prose[] | string): string =>
    typeof row === 'string'
      ? row
      : row
          .map((cell, i) => cellText(cell, table).padStart(table.widths[i] ?? 0))
          .join(' '.repeat(ROOM.gap))
          .trimEnd();
  return [table.head, ...table.rows].map(line).join('\n');
}

const UNBREAKABLE = '\u00a0';

/** A formula is broken only if it is longer than a line. */
function wrapped(prose: Prose, label = ''): string {
  const indent = label ? LABEL_WIDTH : 0;
  const room = ROOM.width - indent;
  const pieces = prose.map((part) => {
    const text = asText([part]);
    // The 2 leaves room for the punctuation that may follow.
    return typeof part === 'string' || text.length + 2 > room ? text : text.replaceAll(' ', UNBREAKABLE);
  });
  const lines: string[] = [];
  for (const word of pieces.join('').split(' ')) {
    const longer = `${lines.at(-1) ?? ''} ${word}`;
    if (lines.length > 0 && longer.length <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return label.padEnd(indent) + lines.join(`\n${' '.repeat(indent)}`).replaceAll(UNBREAKABLE, ' ');
}

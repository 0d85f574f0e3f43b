// Whole outputs as text. In each file of expected/, a line that starts with "## " asks for what stands below it.
// To add a case, add such a line. `npm run expected` then rewrites the rest, and the diff shows what changed.
import { readFileSync, writeFileSync } from 'node:fs';
import { perform } from '../../../src/compute/threads/perform.ts';
import { traceRoot } from '../../../src/core/index.ts';
import { asText } from '../../../src/format/worked/print/inlineFormula.ts';
import { boardOf } from '../../../src/format/worked/root/board.ts';
import { rowsOf } from '../../../src/format/worked/root/rows.ts';
import { parseInteger } from '../../../src/syntax/index.ts';

/** "python: 1 << 20", with the mouse on the first digit. */
function hover(heading) {
  const [languageId, text] = heading.split(/: (.*)/);
  const start = text.search(/\d/);
  const place = { text, start, end: start, languageId, expressions: true, names: true };
  const input = { place, degrees: [2, 3], minimum: 0, withDetails: true };
  return perform({ name: 'describeHover', input }).output.lines.join('\n');
}

/** "algorithm2, 130, 3", for each row as the panel works it. */
function steps(heading) {
  const [method, ...numbers] = heading.split(', ');
  const [y, m] = numbers.map(parseInteger);
  const boards = rowsOf(traceRoot(y, m, method)).map((row) => boardOf({ y, m, method }, row));
  return boards
    .map(({ title, lines, decision }) => [title, ...lines, decision].map((prose) => asText(prose)).join('\n  '))
    .join('\n');
}

const OUTPUTS = { 'hovers.txt': hover, 'steps.txt': steps };

export const FILES = Object.keys(OUTPUTS);

const pathOf = (file) => new URL(`expected/${file}`, import.meta.url);

export const expectedText = (file) => readFileSync(pathOf(file), 'utf8');

export function actualText(file) {
  const headings = expectedText(file).match(/(?<=^## ).*/gm);
  return headings.map((heading) => `## ${heading}\n${OUTPUTS[file](heading)}\n`).join('\n');
}

if (process.argv.includes('--rewrite')) for (const file of FILES) writeFileSync(pathOf(file), actualText(file));

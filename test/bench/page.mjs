import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../../scripts/lib/project.mjs';

const PAGE = join(ROOT, 'docs', 'benchmark.md');

/** A row for each table that ends with the line of `summarize`. */
function summaryRows(tables) {
  return tables.split(/^## /m).flatMap((section) => {
    const figures = /^Ours is (.+) in the geometric mean, and (.+) in the worst row \((.*)\)\.$/m.exec(section);
    return figures ? `| ${[section.split('\n')[0], ...figures.slice(1)].join(' | ')} |` : [];
  });
}

export async function writePage(machine, tables) {
  const page = [
    '# Benchmark',
    '',
    '`npm run bench` writes this page. [Performance](performance.md) explains the method and sums up the results.',
    '“Ours” is Integer Root, y is the number, and m is the degree of the root. A dash means that there is no figure.',
    '',
    `The figures were measured with ${machine}.`,
    '',
    '| Table | Ours, in the geometric mean | Ours, in the worst row | The worst row |',
    '| --- | --: | --: | --- |',
    ...summaryRows(tables),
    tables,
  ].join('\n');
  writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
}

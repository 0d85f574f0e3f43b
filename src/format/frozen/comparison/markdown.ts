import { escapeMarkdown } from '../../escape';
import { TITLE, type ReportTable } from './tables';

export function markdown(tables: readonly ReportTable[]): string {
  const row = (cells: readonly string[]): string => `| ${cells.map(escapeMarkdown).join(' | ')} |`;
  const sections = tables.flatMap(({ title, columns, rows, notes }) => [
    `## ${title}`,
    [columns, columns.map(() => '---'), ...rows].map(row).join('\n'),
    ...notes.map(escapeMarkdown),
  ]);
  return `${[`# ${TITLE}`, ...sections].join('\n\n')}\n`;
}

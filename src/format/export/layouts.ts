import { escapeMarkdown } from '../lines';
import type { Table } from './report';

const TITLE = 'Integer root trace';

export function markdown(tables: readonly Table[]): string {
  const row = (cells: readonly string[]): string => `| ${cells.map(escapeMarkdown).join(' | ')} |`;
  const sections = tables.flatMap(({ title, columns, rows, notes }) => [
    `## ${title}`,
    [columns, columns.map(() => '---'), ...rows].map(row).join('\n'),
    ...notes.map(escapeMarkdown),
  ]);
  return `${[`# ${TITLE}`, ...sections].join('\n\n')}\n`;
}

const LATEX_PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{array,longtable}
% \digits lets a long number break after any digit.
\newcommand{\digits}[1]{\nextdigit#1\relax}
\newcommand{\nextdigit}[1]{\ifx#1\relax\else#1\allowbreak\expandafter\nextdigit\fi}
\renewcommand{\arraystretch}{1.15}
\begin{document}`;

/** In characters. A column with a longer cell wraps. */
const NARROW_COLUMN = 14;

export function latex(tables: readonly Table[]): string {
  const text = (plain: string): string =>
    plain
      .replace(/\^(\d+|m)/g, '$$^{$1}$$')
      .replace(/[<>|*]|(?<![a-z])-/g, '$$$&$$')
      .replace(/(?<!\{)\b\d{15,}/g, '\\digits{$&}')
      .replaceAll('$$', '');
  const row = (cells: readonly string[]): string => `${cells.map(text).join(' & ')} \\\\`;
  const sections = tables.flatMap(({ title, columns, rows, notes }) => {
    const isWide = columns.map((_, i) => rows.some((cells) => (cells[i]?.length ?? 0) > NARROW_COLUMN));
    const share = (0.58 / isWide.filter(Boolean).length).toFixed(2);
    const layout = isWide.map((wide) => (wide ? `>{\\raggedright\\arraybackslash}p{${share}\\linewidth}` : 'l'));
    return [
      `\\subsection*{${title}}`,
      `\\begin{longtable}[l]{${layout.join('')}}`,
      `${row(columns)} \\hline \\endhead`,
      ...rows.map(row),
      '\\end{longtable}',
      ...notes.map((note) => `${text(note)}\\par`),
    ];
  });
  return [LATEX_PREAMBLE, `\\section*{${TITLE}}`, ...sections, '\\end{document}\n'].join('\n');
}

/** One rectangular table: each row names its section, and fills the columns that the section has. */
export function csv(tables: readonly Table[]): string {
  const header = ['section', ...new Set(tables.flatMap(({ columns }) => columns)), 'note'];
  const records = tables.flatMap(({ title, columns, rows, notes }) => [
    ...rows.map((cells) => [title, ...header.slice(1).map((name) => cells[columns.indexOf(name)] ?? '')]),
    ...notes.map((note) => [title, ...header.slice(2).fill(''), note]),
  ]);
  return [header, ...records].map((cells) => `${cells.map(csvField).join(',')}\r\n`).join('');
}

function csvField(text: string): string {
  // A spreadsheet shows, and saves, a number of 12 digits rounded. An apostrophe makes it text.
  const safe = /^-?\d{12}/.test(text) && !/\D/.test(text.slice(1)) ? `'${text}` : text;
  return /[,;]/.test(safe) ? `"${safe}"` : safe;
}

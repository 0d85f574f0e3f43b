// Every length here is in digits, which all have one width. So the layout is settled before TeX sees it.

import { latexDocument, type Exported } from '../../exported';
import { LINE_WIDTH } from '../../number/width';
import { TITLE, type ReportTable } from './tables';

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{array,longtable}
% \digits lets a long number break after any digit.
\newcommand{\digits}[1]{\nextdigit#1\relax}
\newcommand{\nextdigit}[1]{\ifx#1\relax\else#1\allowbreak\expandafter\nextdigit\fi}
% D{n} is a column as wide as n digits.
\newlength{\digitwidth}
\newcolumntype{D}[1]{>{\raggedright\arraybackslash}p{#1\digitwidth}}
% A chunk must hold the head, and many tall rows in one take minutes.
\setcounter{LTchunksize}{4}
\setlength{\extrarowheight}{2pt}
`;
const SETTINGS = String.raw`\small\raggedright
\settowidth{\digitwidth}{0}
\setlength{\tabcolsep}{\digitwidth}`;

/** Both hold on A4 and on letter paper. A row cannot break across pages, so no cell may be taller. */
const PAGE = { width: 104, lines: 50 };
const COLUMN_GAP = 2;
/** No column that wraps is as narrow as this, so a shorter number need not break. */
const BREAKABLE_DIGITS = 15;

const SHORTENED =
  'Numbers too long for a page are shortened to their ends and their length. The JSON export has every digit.';

export function latex(tables: readonly ReportTable[]): Exported {
  const sections = tables.map(section);
  const warning = sections.some(({ isShortened }) => isShortened) ? SHORTENED : undefined;
  const body = sections.flatMap(({ lines }) => lines);
  return { ...latexDocument(PREAMBLE, [SETTINGS, `\\section*{${TITLE}}`, ...body, ''].join('\n')), warning };
}

function section(table: ReportTable): { lines: string[]; isShortened: boolean } {
  const { title, columns, rows, notes } = table;
  const widths = columnWidths(table);
  const overflows = (text: string, width = PAGE.width): boolean => text.length > width * PAGE.lines;
  const fit = (text: string, width?: number): string => typeset(overflows(text, width) ? shorten(text) : text);
  const row = (cells: readonly string[]): string => `${cells.map((cell, i) => fit(cell, widths[i])).join(' & ')} \\\\`;
  const isShortened =
    rows.some((cells) => cells.some((cell, i) => overflows(cell, widths[i]))) || notes.some((note) => overflows(note));
  const lines = [
    `\\begin{longtable}[l]{${widths.map((width) => `D{${width}}`).join('')}}`,
    // In the head, the title cannot be left behind on the page before a tall row.
    `\\rlap{\\large\\bfseries ${title}} \\\\[1ex]`,
    ...(isShortened ? [`\\rlap{\\emph{${SHORTENED}}} \\\\[1ex]`] : []),
    `${row(columns)} \\hline \\endhead`,
    ...rows.map(row),
    '\\end{longtable}',
    ...notes.map((note) => `${fit(note)}\\par`),
  ];
  return { lines, isShortened };
}

/** Each column takes what it needs, the narrowest first, but no more than an even share of what is left. */
function columnWidths({ columns, rows }: ReportTable): number[] {
  // One to spare, for a minus sign and some letters are wider than a digit.
  const needs = columns.map((name, i) => 1 + Math.max(name.length, ...rows.map((cells) => cells[i]?.length ?? 0)));
  let room = PAGE.width - COLUMN_GAP * columns.length;
  const widths: number[] = [];
  for (const [rank, [i, need]] of [...needs.entries()].sort(([, a], [, b]) => a - b).entries()) {
    widths[i] = Math.min(need, Math.floor(room / (columns.length - rank)));
    room -= widths[i];
  }
  return widths;
}

function shorten(text: string): string {
  const { longestInFull, ends } = LINE_WIDTH;
  return text.replace(/\d+/g, (digits) =>
    digits.length > longestInFull
      ? `${digits.slice(0, ends)}…${digits.slice(-ends)} (${digits.length} digits)`
      : digits,
  );
}

function typeset(text: string): string {
  return text.replace(/\^(?:m|\d{1,14}(?![\d…]))|\d+|(?<![a-z])-|[<>|*^…]/g, typesetPiece).replaceAll('$$', '');
}

function typesetPiece(piece: string): string {
  if (/^\d/.test(piece)) return piece.length < BREAKABLE_DIGITS ? piece : `\\digits{${piece}}`;
  if (piece === '…') return '\\dots\\allowbreak ';
  // A long exponent stays on the line, where it can break.
  if (piece === '^') return '\\textasciicircum ';
  return piece.startsWith('^') ? `$^{${piece.slice(1)}}$` : `$${piece}$`;
}

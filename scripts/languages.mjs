// Writes the table of docs/languages.md from the dialect data: npx tsx scripts/languages.mjs

import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { DIALECTS } from '../src/syntax/dialects/index.ts';
import { entries, lexiconOf } from '../src/syntax/dialects/lexicon.ts';
import { UNKNOWN } from '../src/syntax/dialects/text.ts';
import { findLiteral } from '../src/syntax/index.ts';

export const PAGE = new URL('../docs/languages.md', import.meta.url);
const TABLE = /(?<=<!-- prettier-ignore-start -->\n)[^]*(?=<!-- prettier-ignore-end -->)/;
const HEADINGS = ['Language and ids', 'Literals', 'Separator', '`0755`', 'Operators', 'Casts and calls'];

/** Forms and suffixes are patterns, so the table shows those of these samples that a language reads. */
const SAMPLES = entries(
  "0xFF 0o17 0b11 0d15 16#FF 16#FF# 16rFF 16^^FF #xFF #16rFF &HFF &17 %11 $0FF 8'hFF x'FF' x\"FF\" 0FFh 17q 11b " +
    '1E6 1e3L 3*^9 4kb 9u 9L 9UL 9LL 9n 9N 9I 9G 9u8 9uy 9_int64',
);
const SEPARATORS = { "'": "`'`", _: '`_`', __: '`_`' };
const ZERO = { octal: '493', legacy: '493', decimal: '755', unread: '' };
const CASTS = { prefix: '(T)x', call: 'T(x)', braces: 'T{x}' };
/** For the operations that a symbol alone does not tell. */
const GLOSSES = {
  divide: 'exact',
  floatDivide: 'exact',
  truncate: 'trunc',
  remainder: 'trunc',
  floor: 'floor',
  modulo: 'floor',
  euclid: 'Euclid',
  naturalDivide: '≥ 0',
  naturalRemainder: '≥ 0',
  naturalSubtract: '≥ 0',
  xor: 'xor',
};

export function withTable(page) {
  const rows = [HEADINGS, HEADINGS.map(() => '---'), ...rowsOf([...DIALECTS, UNKNOWN])];
  return page.replace(TABLE, () => rows.map((cells) => `| ${cells.join(' | ')} |\n`).join(''));
}

/** Dialects of one name, as TypeScript and TSX are, differ in nothing that the table shows, and share a row. */
function rowsOf(dialects) {
  return [...new Set(dialects.map(({ name }) => name))].map((name) => {
    const namesakes = dialects.filter((dialect) => dialect.name === name);
    return cellsOf({ ...namesakes[0], ids: namesakes.map(({ ids }) => ids).join(' ') });
  });
}

function cellsOf(dialect) {
  const { name, ids, numerals } = dialect;
  return [
    `**${name}** ${codes(entries(ids))}`.trim(),
    codes(SAMPLES.filter((sample) => isRead(sample, entries(ids)[0] ?? ''))),
    SEPARATORS[numerals.separator] ?? '',
    ZERO[dialect.topLevel === 'prose' ? 'unread' : numerals.zero],
    operatorsOf(dialect),
    codes(castsAndCalls(dialect)),
  ];
}

function isRead(sample, languageId) {
  const literal = findLiteral(sample, 0, languageId);
  return literal?.start === 0 && literal.end === sample.length;
}

function operatorsOf({ grammar, topLevel }) {
  if (topLevel) return lexiconOf(grammar).infix.size > 0 ? 'as in prose' : '';
  const levels = grammar.levels.map((level) => levelOf(level, lexiconOf(grammar)));
  return levels.filter(Boolean).join(' › ');
}

function levelOf([fixity, symbols], lexicon) {
  const rules = lexicon[fixity] ?? lexicon.infix;
  const computing = entries(symbols).filter((symbol) => rules.get(symbol).operation);
  const shown = computing.map((symbol) => {
    const gloss = GLOSSES[rules.get(symbol).operation];
    const written =
      { prefix: /\w$/.test(symbol) ? `${symbol} x` : `${symbol}x`, postfix: `x${symbol}` }[fixity] ?? symbol;
    return code(written) + (gloss && gloss !== symbol ? ` (${gloss})` : '');
  });
  return shown.join(' ') + (fixity === 'right' && shown.length > 0 ? ' (right)' : '');
}

function castsAndCalls({ grammar, arithmetic }) {
  const types = arithmetic?.names ?? {};
  const casts = Object.keys(types).length > 0 ? (grammar.casts ?? []) : [];
  // Rust has u8::pow and the like for every type.
  const calls = Object.keys(grammar.calls ?? {}).map((name) =>
    name.replace(/^\w+(?=::)/, (type) => (type in types ? 'T' : type)),
  );
  return [...casts.map((cast) => CASTS[cast]), ...new Set(calls)];
}

function code(text) {
  const inCell = text.replaceAll('|', '\\|');
  return text.includes('`') ? `\`\` ${inCell} \`\`` : `\`${inCell}\``;
}

function codes(texts) {
  return texts.map(code).join(' ');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, withTable(readFileSync(PAGE, 'utf8')));

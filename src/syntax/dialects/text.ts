// Prose and data.

import { anyOf } from '../patterns';
import type { Dialect, Enclosure, Grammar } from './dialect';
import { DOUBLE_QUOTES, ESCAPE, lineComment, opaque, SLASH_STAR, SLASHES, string } from './enclosures';
import { ANY_POINT, DECIMAL, ZERO_X, ZERO_XOB } from './forms';
import { ANY_OPERAND, left, prefix, right } from './operators';

/** In text a caret may be xor. It is a power where it touches both operands, or has a base of 2 or 10. */
export const CARET_WITHOUT_EVIDENCE = anyOf(
  /\^(?:(?<=\s\^)|(?=\s))(?<!(?<![\w.]|\^\s{1,9})(?:2|10)\s{0,9}\^)/,
  /\^(?:(?<=\b0\w{1,64} ?\^)|(?= ?0\w)|(?<=\b[01]\^)(?=[01]\b))/, // beside bits: 0xF0^3, 1010^0101, 1^1
);

/** Arithmetic as it is printed. It also reads every comment and string. */
export const PROSE_GRAMMAR: Grammar = {
  levels: [
    right('^ **'),
    prefix('- √ \\sqrt \\log \\lg \\ln'),
    left('* × · ⋅ x \\times \\cdot / ÷ \\div'),
    left('+ - ± \\pm'),
    left('<< >>'),
  ],
  meanings: {
    ...Object.fromEntries(['×', '·', '⋅', 'x', '\\times', '\\cdot'].map((symbol) => [symbol, 'multiply'])),
    '^': 'power',
    '**': 'power',
    '/': 'divide',
  },
  brackets: 'touchingCall',
  lines: 'end',
  signAfter: ANY_OPERAND,
  notComputing: CARET_WITHOUT_EVIDENCE,
};

/** Where the operators are not known, only a sign is read. */
const SIGNS: Grammar = { levels: [prefix('-')] };

export const PLAIN_TEXT: Dialect = {
  name: 'Plain text',
  ids: 'plaintext text txt restructuredtext asciidoc git-commit',
  topLevel: 'prose',
  enclosures: [],
  numerals: { forms: [ZERO_XOB], separator: '_', zero: 'decimal' },
  grammar: PROSE_GRAMMAR,
  cells: 'line',
};

const FENCE: Enclosure = {
  kind: 'code',
  open: /^\ufeff?[ \t]*(?:(?:[-*+]|\d+\.) +)?(?:`{3,}[^`\r\n]*|~{3,}.*)$/,
  close: (opener) => new RegExp(`^[ \\t]*${/`+|~+/.exec(opener)?.[0] ?? ''}+[ \\t]*$`),
  language(opener) {
    const name = /[`~][\s{.]*([\w#+-]+)/.exec(opener)?.[1] ?? 'text';
    return MARKDOWN.ids.split(' ').includes(name.toLowerCase()) ? 'text' : name;
  },
};

const MARKDOWN: Dialect = { ...PLAIN_TEXT, name: 'Markdown', ids: 'markdown md mdx rmd quarto', enclosures: [FENCE] };

const TEX: Dialect = {
  name: 'TeX',
  ids: 'latex tex math',
  topLevel: 'prose',
  // A parameter, a length, and \frac12, which is a half.
  enclosures: [opaque(/#\d+|\b\d+\\[a-z]*(?:width|height|skip)|\\.?frac\d+/)],
  numerals: { forms: [ZERO_XOB], zero: 'decimal' },
  grammar: {
    ...PROSE_GRAMMAR,
    levels: [left('_'), ...PROSE_GRAMMAR.levels],
    // Without braces, an exponent is one digit.
    notComputing: /\^(?= ?\d\d)|x/,
    word: /\\[a-z]+|[a-z][a-z\d]*/i,
    variable: /^(?:[a-zA-Z]|\\(?:pi|alpha|beta|lambda|ell))$/,
  },
};

const JSON_DATA: Dialect = {
  name: 'JSON',
  ids: 'json jsonc jsonl json5',
  enclosures: [SLASHES, SLASH_STAR, DOUBLE_QUOTES],
  // Programs that keep numbers as doubles write 1048576.0.
  numerals: {
    forms: [ZERO_X, { ...DECIMAL, postfix: /\.0+(?![\de])/i, isOnlyInCode: true }],
    zero: 'unread',
    point: ANY_POINT,
  },
  grammar: SIGNS,
  cells: 'scalar',
};

const YAML: Dialect = {
  name: 'YAML, TOML',
  ids: 'yaml yml toml dockercompose github-actions-workflow',
  topLevel: 'data',
  enclosures: [lineComment(/#(?<!\S#)/), string(/"(?<!\w")/, /"/, ESCAPE), string(/'(?<!\w')/, /'/)],
  numerals: { forms: [ZERO_XOB], separator: '_', zero: 'unread' },
  grammar: PROSE_GRAMMAR,
  cells: 'scalar',
};

const CSV: Dialect = {
  name: 'CSV',
  ids: 'csv',
  topLevel: 'data',
  enclosures: [{ kind: 'prose', open: /"(?<=(?:^|[,;\t|=\ufeff]) {0,40}")/, close: /"(?!")/, inner: [{ open: /""/ }] }],
  numerals: { forms: [ZERO_X], zero: 'decimal' },
  grammar: PROSE_GRAMMAR,
  cells: 'table',
};

const TSV: Dialect = { ...CSV, name: 'TSV', ids: 'tsv tab' };

const CSS: Dialect = {
  name: 'CSS',
  ids: 'css scss sass less stylus postcss',
  topLevel: 'data',
  // A colour, a variable, a name with a hyphen, and a percentage.
  enclosures: [SLASH_STAR, lineComment(/\/\/(?<!:\/\/)/), DOUBLE_QUOTES, opaque(/(?:[#@]|-(?<=[\w-]-))\d\w*|\b\d+%/)],
  numerals: { forms: [], zero: 'decimal' },
  grammar: { ...SIGNS, signAfter: ANY_OPERAND },
};

/** The forms that mean the same everywhere. They also count in every comment and string. */
export const UNKNOWN: Dialect = {
  name: 'Any other',
  ids: '',
  isUnlisted: true,
  topLevel: 'data',
  enclosures: [],
  numerals: { forms: [ZERO_XOB], separator: '_', zero: 'unread' },
  grammar: SIGNS,
};

const LOG: Dialect = {
  ...UNKNOWN,
  name: 'Log',
  ids: 'log',
  isUnlisted: false,
  grammar: { ...SIGNS, signAfter: ANY_OPERAND },
};

/** POSIX, diff: Diff -u Output Format. Each line after its marker is in a language that we do not know. */
const DIFF: Dialect = {
  ...UNKNOWN,
  name: 'Diff',
  ids: 'diff patch udiff',
  enclosures: [
    opaque(/^(?:@@ .*?@@|(?:index|diff|---|\+\+\+|\*\*\*) .*|[\d,]+[acd][\d,]+$)/),
    { kind: 'data', open: /^[-+<>!]/, close: /$/ },
  ],
};

const HTML: Dialect = {
  ...UNKNOWN,
  name: 'HTML',
  isUnlisted: false,
  ids: 'html vue svelte',
  enclosures: [
    {
      kind: 'code',
      open: /<script\b[^<>]*>/,
      close: /<\/script/,
      language: (tag) => /json|\bts\b/.exec(tag)?.[0] ?? 'js',
    },
  ],
  grammar: LOG.grammar,
};

/** An attribute may hold an expression in any language. */
const XML: Dialect = { ...UNKNOWN, name: 'XML', ids: 'xml xhtml svg xsl', grammar: LOG.grammar };

/** So may a value. */
const INI: Dialect = { ...XML, name: 'INI', ids: 'ini properties dotenv' };

export const TEXTS = [JSON_DATA, YAML, INI, CSV, TSV, CSS, HTML, XML, LOG, DIFF, MARKDOWN, TEX, PLAIN_TEXT];

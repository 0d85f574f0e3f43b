import * as form from '../forms';
import { memoize } from '../match';
import type { Dialect } from './dialect';

const { ZERO_X, ZERO_XB, ZERO_XB_, ZERO_XOB, ZERO_XOB_ } = form;

// Comments. A line that starts with a star is taken for the inside of a block comment.
const SLASHES = /\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\* .*/;
const HASH = /(?<![$\w{])#.*/;
const SLASHES_OR_HASH = /\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\* .*|#(?!\[).*/;
const DASHES = /--.*|\/\*.*?(?:\*\/|$)|\{-.*?(?:-\}|$)/;
const STARRED = /\/\/.*|\(\*(?!\)).*?(?:\*\)|$)/;
const BRACED = /\/\/.*|\(\*.*?(?:\*\)|$)|\{.*?(?:\}|$)/;

// Strings. Where an apostrophe has other uses, only a character literal counts.
const QUOTES = /"(?:\\.|[^"])*"?|'(?:\\.|[^'])*'?|`[^`]*`?/;
const DOUBLE_QUOTES = /"(?:\\.|[^"])*"?|(?<!\w)'\\?.'/;

// Points that make a float: any, any but a range, and any but a range or a member.
const ANY = /\./;
const NO_RANGE = /\.(?!\.)/;
const NO_MEMBER = /\.(?![.a-z_])/i;

const CHARACTER = /'(?=\d')/;
const PRIME = /\w'|'(?=\d')/;
const ARROW = /<-/;

/** The forms that mean the same everywhere: for an unknown language, and in any comment or string. */
export const COMMON: Dialect = { forms: [ZERO_XOB], separator: '_', zero: 'unread', ground: 'data' };

const BRACES = { prose: SLASHES, strings: DOUBLE_QUOTES, notAfter: CHARACTER };
const SCRIPT = { prose: HASH, strings: QUOTES };
const ML = { prose: STARRED, strings: DOUBLE_QUOTES, notAfter: PRIME, notSign: ARROW, point: NO_RANGE };
const DATA = { ground: 'data', spacedSign: true } as const;
const PROSE = { forms: [ZERO_XOB], separator: '_', zero: 'decimal', ground: 'prose' } as const;

/** One row for each language, under the ids that VS Code and common extensions give it. */
// prettier-ignore
const DIALECTS: Record<string, Dialect> = {
  'c cpp cuda-cpp objective-c objective-cpp': { ...BRACES, forms: [ZERO_XOB], separator: "'", zero: 'octal', point: NO_RANGE, suffix: /u?(?:ll?|z|wb|i(?:8|16|32|64))|(?:ll?|z|wb)?u/i },
  'csharp': { ...BRACES, forms: [ZERO_XB_], separator: '__', zero: 'decimal', suffix: /ul?|lu?/i },
  'java': { ...BRACES, forms: [ZERO_XB], separator: '__', zero: 'octal', point: ANY, suffix: /l/i },
  'groovy': { prose: SLASHES, strings: QUOTES, forms: [ZERO_XB], separator: '__', zero: 'octal', suffix: /[lig]/i },
  'kotlin kotlinscript': { ...BRACES, forms: [ZERO_XB], separator: '__', zero: 'unread', suffix: /ul?|l/i },
  'scala': { ...BRACES, forms: [ZERO_XB_], separator: '__', zero: 'decimal', suffix: /l/i, notSign: ARROW },
  'go': { ...BRACES, strings: QUOTES, forms: [ZERO_XOB_], separator: '_', zero: 'octal', point: ANY, notSign: ARROW },
  'rust': { ...BRACES, forms: [ZERO_XOB_], separator: '__', zero: 'decimal', point: NO_MEMBER, suffix: /_*[iu](?:8|16|32|64|128|size)|_+/i },
  'zig': { ...BRACES, forms: [ZERO_XOB], separator: '_', zero: 'unread', point: NO_MEMBER },
  'swift': { ...BRACES, forms: [ZERO_XOB], separator: '__', zero: 'decimal' },
  'dart': { prose: SLASHES, strings: QUOTES, forms: [ZERO_X], separator: '__', zero: 'decimal' },
  'javascript javascriptreact typescript typescriptreact': { prose: SLASHES, strings: QUOTES, forms: [ZERO_XOB], separator: '_', zero: 'legacy', point: ANY, suffix: /n/, doubles: true },
  'solidity': { prose: SLASHES, strings: QUOTES, forms: [ZERO_X, form.SCIENTIFIC], separator: '_', zero: 'unread', notAfter: /hex["']/ },
  'python cython': { ...SCRIPT, forms: [ZERO_XOB_], separator: '_', zero: 'unread', point: ANY, suffix: /l/i },
  'ruby': { ...SCRIPT, forms: [ZERO_XOB, form.ZERO_D], separator: '_', zero: 'octal', notAfter: /(?<![^\s(,[=])\?(?=\d\b)/ },
  'perl': { ...SCRIPT, forms: [ZERO_XOB_], separator: '__', zero: 'octal', point: NO_RANGE },
  'php': { prose: SLASHES_OR_HASH, strings: QUOTES, forms: [ZERO_XOB], separator: '_', zero: 'octal', point: ANY },
  'lua': { prose: DASHES, strings: QUOTES, forms: [ZERO_XB], separator: '', zero: 'decimal', point: NO_RANGE, suffix: /u?ll/i },
  'r': { ...SCRIPT, forms: [ZERO_X, form.SCIENTIFIC_L], separator: '', zero: 'decimal', point: ANY, suffix: /L/, notSign: ARROW },
  'julia': { prose: HASH, strings: DOUBLE_QUOTES, forms: [ZERO_XOB], separator: '_', zero: 'decimal', point: NO_RANGE, notAfter: CHARACTER, spacedSign: true },
  'haskell': { prose: DASHES, strings: DOUBLE_QUOTES, forms: [ZERO_XOB_], separator: '__', zero: 'decimal', notAfter: PRIME, notSign: ARROW },
  'ocaml ocaml.interface': { ...ML, forms: [ZERO_XOB], separator: '__', zero: 'decimal', suffix: /_*[lLn]|_+/ },
  'fsharp': { ...ML, forms: [ZERO_XOB], separator: '__', zero: 'decimal', suffix: /u?[ysln]|[uU]?L|[uI]/, spacedSign: true },
  'erlang': { prose: /%.*/, strings: QUOTES, forms: [form.HASH_RADIX], separator: '_', zero: 'decimal', notSign: ARROW },
  'elixir': { ...SCRIPT, forms: [ZERO_XOB], separator: '_', zero: 'decimal', notAfter: /(?<!&)&|\?/, notSign: ARROW, spacedSign: true },
  'clojure': { prose: /;.*/, strings: DOUBLE_QUOTES, forms: [ZERO_X, form.R_RADIX], separator: '', zero: 'octal', point: ANY, suffix: /N/, notAfter: /[\w*!?<>=]-|[%/:*<>=!?]/, notBefore: /\//, spacedSign: true },
  'sql mysql postgres pgsql plsql sqlite': { prose: DASHES, strings: QUOTES, forms: [ZERO_XOB_, form.QUOTED], separator: '_', zero: 'decimal', point: NO_RANGE, notAfter: /[?@]|(?<![\w\]]):/ },
  'shellscript': { ...SCRIPT, ground: 'data', code: /\(\(.*?(?:\)\)|$)/, forms: [ZERO_X, form.HASH_RADIX], separator: '', zero: 'octal', notAfter: /\$\{|[<>]&/, notSign: /[\w@*\]]:-/ },
  'powershell': { ...SCRIPT, forms: [ZERO_XB, ...form.MULTIPLIED], separator: '', zero: 'decimal', point: NO_MEMBER, suffix: /u?[ysl]|[un]/i },
  'vb vba': { prose: /'.*/, strings: /"[^"]*"?|#[\d/: -]+#/, forms: [form.AMPERSAND], separator: '__', zero: 'decimal', suffix: /u?[sil]|[%&]/i, notBefore: /[!#@]/ },
  'pascal objectpascal': { prose: BRACED, strings: /'[^']*'?/, forms: [form.SIGIL], separator: '__', zero: 'decimal', notAfter: /#/ },
  'ada': { prose: DASHES, strings: DOUBLE_QUOTES, forms: [form.BASED, form.EXPONENT], separator: '_', zero: 'decimal', notAfter: CHARACTER },
  'vhdl': { prose: DASHES, strings: DOUBLE_QUOTES, forms: [form.BASED, form.EXPONENT, form.BIT_STRING], separator: '_', zero: 'decimal', notAfter: /'(?=\d')|"(?=[01_-]+")|"[\w-]{0,64}-/ },
  'verilog systemverilog': { ...BRACES, forms: [form.SIZED], separator: '__', zero: 'decimal', notAfter: /'|[\d?]\?(?![^:]{1,64}:)/, notBefore: /(?<='s?[boh] ?\w{1,999})\?/i, fineAfter: /#/ },
  'fortran fortran-modern fortran_fixed-form FortranFreeForm FortranFixedForm': { prose: /!.*/, strings: QUOTES, forms: [form.QUOTED], separator: '', zero: 'decimal', point: /\.(?![a-z]{2,4}\.)/i, suffix: /_\w+/, fineAfter: /\.[a-z]{2,4}\./i },
  'asm assembly nasm masm gas arm arm64 mips riscv asm-intel-x86-generic asm-collection': { prose: /;.*|\/\/.*|# .*/, strings: QUOTES, forms: form.ASSEMBLY, separator: '_', zero: 'unread', point: ANY, notAfter: /%/, fineAfter: /#|\$(?=0[xb]|\d+ *, *[-\d]*\(?%)/i, spacedSign: true },
  'json jsonc jsonl': { ...DATA, prose: SLASHES, strings: DOUBLE_QUOTES, forms: [ZERO_X], separator: '', zero: 'unread', point: ANY },
  'yaml dockercompose github-actions-workflow': { ...DATA, ...SCRIPT, forms: [ZERO_XOB], separator: '_', zero: 'unread' },
  'toml': { ...DATA, ...SCRIPT, forms: [ZERO_XOB], separator: '_', zero: 'unread' },
  'csv tsv': { ...DATA, prose: /"[^"]*"?/, forms: [ZERO_X], separator: '', zero: 'decimal' },
  'css scss sass less stylus postcss': { ...DATA, prose: SLASHES, strings: QUOTES, forms: [], separator: '', zero: 'decimal', notAfter: /[#@]|[\w-]-/, notBefore: /%/ },
  'plaintext markdown mdx restructuredtext asciidoc git-commit': { ...PROSE, fineAfter: /(?<!\w)__?/ },
  'latex tex': { ...PROSE, separator: '', notAfter: /#/, notBefore: /\\[a-z]*(?:width|height|skip)/, fineAfter: /\\[a-z]+|\\\\|_/i },
};

export const dialectOf = memoize(
  (languageId: string): Dialect =>
    Object.entries(DIALECTS).find(([ids]) => ids.split(' ').includes(languageId))?.[1] ?? COMMON,
);

// prettier-ignore
import {
  AMPERSAND, ASSEMBLY, BASED, BIT_STRING, EXPONENT, HASH_RADIX, MULTIPLIED, QUOTED, R_RADIX, SCIENTIFIC,
  SCIENTIFIC_L, SHELL_RADIX, SIGIL, SIZED, ZERO_D, ZERO_X, ZERO_XB, ZERO_XB_, ZERO_XOB, ZERO_XOB_,
} from '../forms';
import { memoize } from '../match';
import type { Dialect, Surroundings } from './dialect';
import * as like from './surroundings';

/** The forms that mean the same everywhere: for an unknown language, and in any comment or string. */
export const COMMON: Dialect = { ...like.UNKNOWN, forms: [ZERO_XOB], separator: '_', zero: 'unread' };

type Row = readonly [Dialect['forms'], Dialect['separator'], Dialect['zero'], Surroundings, Dialect['suffix']?];

// prettier-ignore
const DIALECTS: Readonly<Record<string, Row>> = {
  // id         forms                          sep.  0755       surroundings     suffix
  c:           [[ZERO_XOB],                    "'",  'octal',   like.C,          /u?(?:ll?|z|wb|i8|i16|i32|i64)|(?:ll?|z|wb)?u/i],
  csharp:      [[ZERO_XB_],                    '__', 'decimal', like.CSHARP,     /ul?|lu?/i],
  java:        [[ZERO_XB],                     '__', 'octal',   like.C,          /l/i],
  groovy:      [[ZERO_XB],                     '__', 'octal',   like.DART,       /[lig]/i],
  kotlin:      [[ZERO_XB],                     '__', 'unread',  like.CSHARP,     /ul?|l/i],
  scala:       [[ZERO_XB_],                    '__', 'decimal', like.SCALA,      /l/i],
  go:          [[ZERO_XOB_],                   '_',  'octal',   like.GO],
  rust:        [[ZERO_XOB_],                   '__', 'decimal', like.RUST,       /_*[iu](?:8|16|32|64|128|size)|_+/i],
  zig:         [[ZERO_XOB],                    '_',  'unread',  like.RUST],
  swift:       [[ZERO_XOB],                    '__', 'decimal', like.CSHARP,     /_+/],
  dart:        [[ZERO_X],                      '__', 'decimal', like.DART],
  javascript:  [[ZERO_XOB],                    '_',  'legacy',  like.JAVASCRIPT, /n/],
  solidity:    [[ZERO_X, SCIENTIFIC],          '_',  'unread',  like.SOLIDITY],
  python:      [[ZERO_XOB_],                   '_',  'unread',  like.PYTHON,     /l/i],
  ruby:        [[ZERO_XOB, ZERO_D],            '_',  'octal',   like.RUBY],
  perl:        [[ZERO_XOB_],                   '__', 'octal',   like.PERL],
  php:         [[ZERO_XOB],                    '_',  'octal',   like.PHP],
  lua:         [[ZERO_XB],                     '',   'decimal', like.LUA,        /u?ll/i],
  r:           [[ZERO_X, SCIENTIFIC_L],        '',   'decimal', like.R,          /L/],
  julia:       [[ZERO_XOB],                    '_',  'decimal', like.JULIA],
  haskell:     [[ZERO_XOB_],                   '__', 'decimal', like.HASKELL],
  ocaml:       [[ZERO_XOB],                    '__', 'decimal', like.OCAML,      /_*[lLn]|_+/],
  fsharp:      [[ZERO_XOB],                    '__', 'decimal', like.FSHARP,     /u?[ysln]|[uU]?L|[uI]/],
  erlang:      [[HASH_RADIX],                  '_',  'decimal', like.ERLANG],
  elixir:      [[ZERO_XOB],                    '_',  'decimal', like.ELIXIR],
  clojure:     [[ZERO_X, R_RADIX],             '',   'octal',   like.CLOJURE,    /N/],
  sql:         [[ZERO_XOB_, QUOTED],           '_',  'decimal', like.SQL],
  shellscript: [[ZERO_X, SHELL_RADIX],         '',   'octal',   like.SHELL],
  powershell:  [[ZERO_XB, ...MULTIPLIED],      '',   'decimal', like.POWERSHELL, /u?[ysl]|[un]/i],
  vb:          [[AMPERSAND],                   '__', 'decimal', like.BASIC,      /u?[sil]|[%&]/i],
  pascal:      [[SIGIL],                       '__', 'decimal', like.PASCAL],
  ada:         [[BASED, EXPONENT],             '_',  'decimal', like.ADA],
  vhdl:        [[BASED, EXPONENT, BIT_STRING], '_',  'decimal', like.VHDL],
  verilog:     [[SIZED],                       '__', 'decimal', like.VERILOG,    /_+/],
  fortran:     [[QUOTED],                      '',   'decimal', like.FORTRAN,    /_\w+/],
  asm:         [ASSEMBLY,                      '_',  'unread',  like.ASSEMBLY],
  json:        [[ZERO_X],                      '',   'unread',  like.JSON_DATA],
  yaml:        [[ZERO_XOB],                    '_',  'unread',  like.CONFIG],
  csv:         [[ZERO_X],                      '',   'decimal', like.CSV],
  css:         [[],                            '',   'decimal', like.CSS],
  markdown:    [[ZERO_XOB],                    '_',  'decimal', like.MARKDOWN],
  latex:       [[ZERO_XOB],                    '',   'decimal', like.LATEX],
};

/** The other ids that VS Code and common extensions give to these languages and their close relatives. */
const ALIASES: Readonly<Record<string, string>> = {
  c: 'cpp cuda-cpp objective-c objective-cpp',
  kotlin: 'kotlinscript',
  javascript: 'javascriptreact typescript typescriptreact',
  python: 'cython',
  ocaml: 'ocaml.interface',
  sql: 'mysql postgres pgsql plsql sqlite',
  vb: 'vba',
  pascal: 'objectpascal',
  verilog: 'systemverilog',
  fortran: 'fortran-modern fortran_fixed-form FortranFreeForm FortranFixedForm',
  asm: 'assembly nasm masm gas arm arm64 mips riscv asm-intel-x86-generic asm-collection',
  json: 'jsonc jsonl',
  yaml: 'toml dockercompose github-actions-workflow',
  csv: 'tsv',
  css: 'scss sass less stylus postcss',
  markdown: 'plaintext mdx restructuredtext asciidoc git-commit',
  latex: 'tex',
};

export const dialectOf = memoize((languageId: string): Dialect => {
  const row = Object.entries(DIALECTS).find(
    ([id]) => id === languageId || ALIASES[id]?.split(' ').includes(languageId),
  );
  if (!row) return COMMON;
  const [forms, separator, zero, surroundings, suffix] = row[1];
  return { ...surroundings, forms, separator, zero, ...(suffix && { suffix }) };
});

// Functional languages, where a name before an operand is often a call.

import type { Dialect, Grammar } from './dialect';
import * as enclose from './enclosures';
import { BRACKET_STAR, CHARACTER, ESCAPE, LONG_DOUBLE_QUOTES } from './enclosures';
import { ANY_POINT, HASH_RADIX, NO_RANGE, R_RADIX, ZERO_X, ZERO_XOB, ZERO_XOB_ } from './forms';
import { BIG, BY_CONTEXT, DOUBLE, INT, native, signed, unsigned } from './numberTypes';
import { ADDITIVE, ANY_OPERAND, COMPARISONS, left, MULTIPLICATIVE, prefix, right } from './operators';

const { delimited, hole, lineComment, longString, nestingComment, opaque } = enclose;

/** Users define their own operators from these marks. */
const ANY_SYMBOL = /[-+*/%<>=!&|^~?:$@.#\\]+/;
const APPLICATION = left('␣');

const HASKELL: Dialect = {
  name: 'Haskell',
  ids: 'haskell hs',
  enclosures: [
    lineComment(/--(?<!---)-*(?![-!#$%&*+./<=>?@^|~:])/),
    nestingComment(/\{-/, /-\}/),
    enclose.DOUBLE_QUOTES,
    CHARACTER,
  ],
  numerals: { forms: [ZERO_XOB_], separator: '__', zero: 'decimal' },
  /** The Haskell 98 Report, Fixity Declarations, and Data.Bits. */
  grammar: {
    levels: [
      APPLICATION,
      right('^ ^^ **'),
      left('`shiftL` `shiftR`'),
      left('* / `div` `mod` `quot` `rem`'),
      prefix('-'),
      ADDITIVE,
    ],
    meanings: {
      '^': 'power',
      '/': 'divide',
      '`div`': 'floor',
      '`mod`': 'modulo',
      '`quot`': 'truncate',
      '`rem`': 'remainder',
      '`shiftL`': 'shiftLeft',
      '`shiftR`': 'shiftRight',
    },
    separators: 'if then else case of let in where do :: <- | $ /= ++',
    brackets: 'separate',
    lines: 'layout',
    symbol: new RegExp(`\`[\\w.']+\`|${ANY_SYMBOL.source}`),
  },
  arithmetic: BY_CONTEXT,
  joins: '++ <>',
};

const OCAML_INT = signed(63, 'int');

const OCAML: Dialect = {
  name: 'OCaml',
  ids: 'ocaml ocaml.interface ml mli',
  enclosures: [BRACKET_STAR, LONG_DOUBLE_QUOTES, longString(/\{\|/, /\|\}/), CHARACTER],
  numerals: { forms: [ZERO_XOB], separator: '__', zero: 'decimal', suffix: /_*[lLn]|_+/, point: NO_RANGE },
  /** The OCaml library manual, Ocaml_operators. */
  grammar: {
    levels: [APPLICATION, prefix('-'), right('** lsl lsr asr'), left('* / mod land lor lxor'), ADDITIVE],
    meanings: {
      '/': 'truncate',
      mod: 'remainder',
      lsl: 'shiftLeft',
      lsr: 'logicalShift',
      asr: 'shiftRight',
      land: 'and',
      lor: 'or',
      lxor: 'xor',
    },
    separators:
      'if then else match with when let and in do done to downto begin end val type open module :: <- | |> @ @@',
    brackets: 'separate',
    symbol: ANY_SYMBOL,
  },
  arithmetic: { literals: { '': [{ ...OCAML_INT, varies: true }] }, hasBitPatterns: true, longShift: 'undefined' },
  joins: '^',
};

const FSHARP: Dialect = {
  name: 'F#',
  ids: 'fsharp fs fsx f#',
  enclosures: [
    enclose.SLASHES,
    BRACKET_STAR,
    longString(/"""/),
    longString(/@"/, /"/),
    LONG_DOUBLE_QUOTES,
    CHARACTER,
    enclose.QUOTED_NAME,
  ],
  numerals: { ...OCAML.numerals, suffix: /u?[ysln]|[uU]?L|[uI]/ },
  /** The F# language reference, Symbol and operator reference. */
  grammar: {
    levels: [
      APPLICATION,
      prefix('+ - ~~~'),
      right('**'),
      MULTIPLICATIVE,
      ADDITIVE,
      right('^^^'),
      left(`<<< >>> &&& ||| <> |> <| ${COMPARISONS}`),
    ],
    meanings: {
      '/': 'truncate',
      '%': 'remainder',
      '**': 'power',
      '<<<': 'shiftLeft',
      '>>>': 'shiftRight',
      '&&&': 'and',
      '|||': 'or',
    },
    separators: 'if then elif else match with when let in do to downto yield return :: <- |',
    lines: 'layout',
    signAfter: ANY_OPERAND,
    symbol: ANY_SYMBOL,
  },
  arithmetic: {
    literals: {
      '': [INT],
      l: [INT],
      y: [signed(8, 'sbyte')],
      uy: [unsigned(8, 'byte')],
      s: [signed(16, 'int16')],
      us: [unsigned(16, 'uint16')],
      u: [unsigned(32, 'uint32')],
      ul: [unsigned(32, 'uint32')],
      n: [native(signed(64, 'nativeint'))],
      un: [native(unsigned(64, 'unativeint'))],
      L: [signed(64, 'int64')],
      UL: [unsigned(64, 'uint64')],
      uL: [unsigned(64, 'uint64')],
      I: [BIG],
    },
    hasBitPatterns: true,
    float: DOUBLE,
    longShift: 'masks',
  },
  joins: '+',
};

const ERLANG: Dialect = {
  name: 'Erlang',
  ids: 'erlang erl',
  enclosures: [opaque(/\$\\?./), lineComment(/%/), LONG_DOUBLE_QUOTES, enclose.SINGLE_QUOTES],
  numerals: { forms: [HASH_RADIX], separator: '_', zero: 'decimal' },
  /** The Erlang Reference Manual, Expressions: Operator Precedence. */
  grammar: {
    levels: [prefix('+ - bnot not'), left('* / div rem band and'), left('+ - bor bxor bsl bsr or xor')],
    meanings: {
      '/': 'floatDivide',
      div: 'truncate',
      rem: 'remainder',
      band: 'and',
      bor: 'or',
      bxor: 'xor',
      bsl: 'shiftLeft',
      bsr: 'shiftRight',
    },
    complement: 'bnot',
    separators: 'if case of when after andalso orelse <- =< /= =:= =/= | ! . << >> ++',
    calls: { 'math:pow': ['power', DOUBLE] },
    word: /math:pow/,
  },
  arithmetic: { literals: { '': [BIG] }, float: DOUBLE },
  joins: '␣ ++',
};

const ELIXIR: Dialect = {
  name: 'Elixir',
  ids: 'elixir ex exs',
  enclosures: [
    opaque(/\?(?<!\w\?)\\?\S|&(?<!&&)\d+/), // ?7 is a character, and &1 an argument
    enclose.HASH,
    longString(/(?:~[a-zA-Z])?"""/, /"""/, ESCAPE),
    ...delimited(/~[a-zA-Z]/, `/|"'`),
    ...[/"/, /'/].map((quote) => longString(quote, quote, ESCAPE, hole(/#\{/))),
  ],
  numerals: { forms: [ZERO_XOB], separator: '_', zero: 'decimal' },
  /** The Elixir documentation, Operators reference. */
  grammar: {
    levels: [
      prefix('+ - ! ^ not'),
      left('**'),
      left('* /'),
      ADDITIVE,
      right('++ -- .. <>'),
      left('in'),
      left('<<< >>> |>'),
      left(`${COMPARISONS} === !==`),
      left('&&& && and'),
      left('||| || or'),
    ],
    meanings: { '**': 'power', '/': 'floatDivide', '<<<': 'shiftLeft', '>>>': 'shiftRight', '&&&': 'and', '|||': 'or' },
    separators: 'do else when <- | << >> :: \\\\',
    calls: { div: ['truncate'], rem: ['remainder'], 'Integer.pow': ['power'] },
    lines: 'layout',
    signAfter: /[a-z]/,
    word: /@\w+/,
  },
  arithmetic: { literals: { '': [BIG] }, float: DOUBLE },
  joins: '<>',
};

/** A name may hold most marks. A sign belongs to a numeral only at a word's start. */
const LISP_GRAMMAR: Grammar = {
  levels: [prefix('+ -')],
  brackets: 'lisp',
  threading: /[-~]<?>>?$|^(?:doto|thread-(?:first|last))$/,
  word: /(?![-+]\d)[^\s()[\]{}"',;`]+/,
};
const LISP_CALLS = { '+': ['add'], '-': ['subtract'], '*': ['multiply'], '/': ['divide'], mod: ['modulo'] } as const;

/** The functions as SBCL and Guile compute them. */
const LISP: Dialect = {
  name: 'Common Lisp, Scheme, Racket, Emacs Lisp',
  ids: 'lisp commonlisp common-lisp scheme racket elisp emacs-lisp scm rkt el',
  enclosures: [opaque(/#\\.\w*|\?\\?["();]/), lineComment(/;/), nestingComment(/#\|/, /\|#/), LONG_DOUBLE_QUOTES],
  numerals: { forms: [{ prefix: /#([xobd])/i }, { prefix: /#(\d\d?)r/i }], zero: 'decimal' },
  grammar: {
    ...LISP_GRAMMAR,
    calls: {
      ...LISP_CALLS,
      expt: ['power'],
      ash: ['shiftLeft'],
      'arithmetic-shift': ['shiftLeft'],
      isqrt: ['squareRoot'],
    },
  },
};

/** The functions as Clojure 1.11 computes them on the JVM. */
const CLOJURE: Dialect = {
  name: 'Clojure',
  ids: 'clojure clj cljs edn',
  enclosures: [opaque(/\\.\w*/), enclose.continuation(/,/), lineComment(/;/), LONG_DOUBLE_QUOTES],
  numerals: { forms: [ZERO_X, R_RADIX], zero: 'octal', suffix: /N/, point: ANY_POINT },
  grammar: {
    ...LISP_GRAMMAR,
    calls: { ...LISP_CALLS, 'bit-shift-left': ['shiftLeft'], 'Math/pow': ['power', DOUBLE] },
  },
  arithmetic: { literals: { '': [signed(64, 'long'), BIG], N: [BIG] }, overflow: 'error', longShift: 'masks' },
};

export const FUNCTIONAL = [HASKELL, OCAML, FSHARP, ERLANG, ELIXIR, LISP, CLOJURE];

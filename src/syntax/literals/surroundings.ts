import type { Surroundings } from './dialect';

// Comments. A line that starts with a star is taken for the inside of a block comment.
const SLASHES = /\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\* .*/;
const HASH = /(?<![$\w{])#.*/;
const DASHES = /--.*|\/\*.*?(?:\*\/|$)/;

// Strings. Where the apostrophe has other uses, it quotes only a single character.
const QUOTES = /"(?:\\.|[^"])*"?|'(?:\\.|[^'])*'?|`[^`]*`?/;
const DOUBLE_QUOTES = /"(?:\\.|[^"])*"?|(?<!\w)'\\?.'/;

// Points that make a float: any, any but a range, and any but a range or a member.
const ANY_POINT = /\./;
const NO_RANGE = /\.(?!\.)/;
const NO_MEMBER = /\.(?![.a-z_])/i;

const CHARACTER = /'(?=\d')/; // '7' is not 7
const PRIME = /\w'|'(?=\d')/; // x'1 is a name
const ARROW = /<-/;
const ANYTHING = /\S/;

export const CSHARP: Surroundings = { prose: SLASHES, strings: DOUBLE_QUOTES, notAfter: CHARACTER };
export const C: Surroundings = { ...CSHARP, point: NO_RANGE };
export const SCALA: Surroundings = { ...CSHARP, notSign: ARROW };
export const GO: Surroundings = { ...SCALA, strings: QUOTES, point: ANY_POINT };
export const RUST: Surroundings = { ...CSHARP, point: NO_MEMBER, notSign: /\? ?-/ };
export const DART: Surroundings = { prose: SLASHES, strings: QUOTES };
export const JAVASCRIPT: Surroundings = { ...DART, point: ANY_POINT, doubles: true };
export const SOLIDITY: Surroundings = { ...DART, notAfter: /hex["']/ };
export const PHP: Surroundings = { ...DART, prose: /\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\* .*|#(?!\[).*/, point: ANY_POINT };

const SCRIPT: Surroundings = { prose: HASH, strings: QUOTES };
export const PYTHON: Surroundings = { ...SCRIPT, point: ANY_POINT };
export const PERL: Surroundings = { ...SCRIPT, point: NO_RANGE };
export const R: Surroundings = { ...PYTHON, notSign: ARROW };
export const LUA: Surroundings = { prose: DASHES, strings: QUOTES, point: NO_RANGE, notBefore: /\.[a-f]/i };
// ?7 is a character, and &1 an argument.
export const RUBY: Surroundings = { ...SCRIPT, notAfter: /(?<![^\s(,[=])\?(?=\d\b)/ };
export const ELIXIR: Surroundings = { ...SCRIPT, notAfter: /(?<!&)&|\?/, notSign: ARROW, signAfter: /[a-z]/ };
export const ERLANG: Surroundings = { prose: /%.*/, strings: QUOTES, notSign: ARROW };
export const JULIA: Surroundings = {
  ...PERL,
  strings: DOUBLE_QUOTES,
  notAfter: /'(?=\d')|[\d.]f[-+]/, // 1f-3 is a float
  signAfter: /\[[^\]]{1,200}/, // [1 -2] is a row
};

export const HASKELL: Surroundings = { ...SCALA, prose: /--.*|\{-.*?(?:-\}|$)/, notAfter: PRIME };
export const OCAML: Surroundings = { ...HASKELL, prose: /\/\/.*|\(\*(?!\)).*?(?:\*\)|$)/, point: NO_RANGE };
export const FSHARP: Surroundings = { ...OCAML, signAfter: ANYTHING };
export const CLOJURE: Surroundings = {
  prose: /;.*/,
  strings: DOUBLE_QUOTES,
  point: ANY_POINT,
  notAfter: /[\w*!?<>=]-|[%/:*<>=!?]/, // names may hold most marks
  notBefore: /\//, // a ratio
  signAfter: ANYTHING,
};

export const SQL: Surroundings = { ...LUA, notAfter: /[?@]|(?<![\w\]]):/ }; // parameters
export const SHELL: Surroundings = {
  ...SCRIPT,
  ground: 'data',
  code: /\(\(.*?(?:\)\)|$)/,
  notAfter: /\$\{|[<>]&/, // a parameter, a file descriptor
  notSign: /[\w@*\]]:-/, // ${count:-8} has the default 8
};
export const POWERSHELL: Surroundings = { ...SCRIPT, point: NO_MEMBER, signAfter: /(?<![$\w.:])[a-z]\w*/i };

export const BASIC: Surroundings = { prose: /'.*/, strings: /"[^"]*"?|#[\d/: -]+(?:[AP]M)?#/, notBefore: /[!#@]/ };
export const PASCAL: Surroundings = {
  prose: /\/\/.*|\(\*.*?(?:\*\)|$)|\{.*?(?:\}|$)/,
  strings: /'[^']*'?/,
  notAfter: /#/, // a character
};
export const FORTRAN: Surroundings = {
  prose: /!.*/,
  strings: QUOTES,
  point: /\.(?![a-z]{2,4}\.)/i, // not the point of 1.eq.n
  fineAfter: /\.[a-z]{2,4}\./i,
  notAfter: /(?<![\w.])[\d.]+[dq][-+]|'(?=\w+'[bozx])/i, // an exponent, and '10'X
};
export const ADA: Surroundings = { ...CSHARP, prose: DASHES };
// "0101" and x"1-0" are patterns of bits.
export const VHDL: Surroundings = { ...ADA, notAfter: /'(?=\d')|"(?=[01_-]+")|"[\w-]{0,64}-/ };
export const VERILOG: Surroundings = {
  ...CSHARP,
  notAfter: /'|'s?[boh] ?[\w?]{0,256}\?/i, // '1 fills a vector, and a ? among digits matches any
  notBefore: /(?=\?)(?<='s?[boh] ?\w+)\?/i,
  fineAfter: /#/, // a delay
};
export const ASSEMBLY: Surroundings = {
  prose: /;.*|\/\/.*|# .*/,
  strings: QUOTES,
  point: ANY_POINT,
  notAfter: /%|'(?=\d')/,
  fineAfter: /#|\$(?=0[xb]|\d+ *, *[-\d]*\(?%)/i, // an immediate of ARM or AT&T
  signAfter: ANYTHING,
};

export const UNKNOWN: Surroundings = { ground: 'data', strings: /"[^"]*"|(?<!\w)'[^']*'/ };
const DATA: Surroundings = { ground: 'data', signAfter: ANYTHING };
export const CONFIG: Surroundings = { ...DATA, ...SCRIPT };
export const JSON_DATA: Surroundings = { ...DATA, prose: SLASHES, strings: DOUBLE_QUOTES, point: ANY_POINT };
export const CSV: Surroundings = { ...DATA, prose: /"[^"]*"?/ }; // quotes protect the commas of "1,000"
export const CSS: Surroundings = { ...DATA, ...DART, notAfter: /[#@]|[\w-]-/, notBefore: /%/ };

export const MARKDOWN: Surroundings = { ground: 'prose', fineAfter: /(?<!\w)__?/ }; // _emphasis_
export const LATEX: Surroundings = {
  ground: 'prose',
  notAfter: /#/,
  notBefore: /\\[a-z]*(?:width|height|skip)/, // a length
  fineAfter: /\\(?!.?frac)[a-z]+|\\\\|_/i, // \times10, but \frac12 is a half
};

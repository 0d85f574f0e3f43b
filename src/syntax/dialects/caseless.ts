// Languages whose keywords may be in either case.

import type { Dialect, Grammar, NumberType, Operand, Operation } from './dialect';
import * as enclose from './enclosures';
import { CHARACTER, DASHES } from './enclosures';
import { AMPERSAND, BASED, BIT_STRING, EXPONENT, NO_RANGE, QUOTED, ZERO_XOB_ } from './forms';
import { BY_CONTEXT, DECIMAL_96, DOUBLE, holdingBothSigns, signed, unsigned } from './numberTypes';
import { ADDITIVE, left, prefix, right, SHIFTS } from './operators';

const { blockComment, continuation, lineComment, longString, opaque, string } = enclose;

const PLAIN_DOUBLE_QUOTES = string(/"/);
const PLAIN_SINGLE_QUOTES = string(/'/);
/** The quotes of x'FF' start no string. */
const QUOTED_NUMERAL = { open: /\b[bBoOzZxX](?:'[\da-fA-F]+'|"[\da-fA-F]+")/ };

const SQL: Dialect = {
  name: 'SQL',
  ids: 'sql mysql postgres pgsql plsql sqlite',
  enclosures: [
    DASHES,
    enclose.SLASH_STAR,
    QUOTED_NUMERAL,
    lineComment(/^# /),
    // Only MySQL has escapes. Elsewhere 'C:\' is a whole string, but no letter follows it.
    longString(/'/, /'/, { open: /\\(?:\\|'(?=\w))/ }),
    PLAIN_DOUBLE_QUOTES,
    enclose.QUOTED_NAME,
    opaque(/\[(?<![\w\])]\[)[^\]\r\n,]{1,128}\]/), // a name in T-SQL, and no subscript
    opaque(/(?:[?@]|(?<![\w\]]):)\d+/),
  ],
  numerals: { forms: [ZERO_XOB_, QUOTED], separator: '_', zero: 'decimal', point: NO_RANGE },
  /** SQLite, SQL Language Expressions, less what databases disagree on: bit operators, and a division with a rest. */
  grammar: {
    levels: [left('|| :: div mod'), prefix('+ -'), left('* / %'), ADDITIVE],
    meanings: { '/': 'divide', '%': 'naturalRemainder' },
    separators: 'select where between and or not when then else default limit offset values return by is',
    calls: { power: ['power'], pow: ['power'] },
    isCaseless: true,
  },
  arithmetic: BY_CONTEXT,
  joins: '||',
};

const [SHORT, INTEGER, LONG] = [signed(16, 'Short'), signed(32, 'Integer'), signed(64, 'Long')];

/** The Visual Basic language reference, Data Types of Operator Results. */
function typeInBasic(operation: Operation, { type: a }: Operand, { type: b }: Operand): NumberType | undefined {
  if (operation === 'floatPower' || operation === 'floatDivide') return undefined;
  if (SHIFTS.includes(operation)) return a === DOUBLE || a === DECIMAL_96 ? LONG : undefined;
  const type = holdingBothSigns(a, operation === 'negate' ? SHORT : b, [SHORT, INTEGER, LONG, DECIMAL_96]);
  return operation === 'truncate' && [type, a, b].some((each) => each === DOUBLE || each === DECIMAL_96) ? LONG : type;
}

const BASIC: Dialect = {
  name: 'Visual Basic',
  ids: 'vb vba vbnet',
  enclosures: [
    lineComment(/'|\b(?:REM|Rem)\b/),
    PLAIN_DOUBLE_QUOTES,
    continuation(/ _[ \t]*\r?\n/),
    opaque(/#[\d/: -]+(?:[AP]M)?#|\b\d+[!#@]/), // a date, a float
  ],
  numerals: { forms: [AMPERSAND], separator: '__', zero: 'decimal', suffix: /u?[sil]|[%&]/i },
  /** The Visual Basic language reference, Operator Precedence. */
  grammar: {
    levels: [left('^'), prefix('+ -'), left('* /'), left('\\'), left('mod'), ADDITIVE, left('&'), left('<< >>')],
    meanings: {
      '^': 'floatPower',
      '/': 'floatDivide',
      '\\': 'truncate',
      mod: 'remainder',
      '<<': 'shiftLeft',
      '>>': 'shiftRight',
    },
    separators: 'return if elseif then else while until case is to step not and or xor andalso orelse',
    lines: 'end',
    isCaseless: true,
  },
  arithmetic: {
    literals: {
      ...{ '': [INTEGER, LONG], s: [SHORT], i: [INTEGER], '%': [INTEGER], l: [LONG], '&': [LONG] },
      ...{ us: [unsigned(16, 'UShort')], ui: [unsigned(32, 'UInteger')], ul: [unsigned(64, 'ULong')] },
    },
    hasBitPatterns: true,
    ownRule: typeInBasic,
    float: DOUBLE,
    overflow: 'error',
    longShift: 'masks',
  },
  joins: '& +',
};

const PASCAL: Dialect = {
  name: 'Pascal',
  ids: 'pascal objectpascal delphi pas',
  enclosures: [
    enclose.SLASHES,
    blockComment(/\(\*/, /\*\)/),
    blockComment(/\{/, /\}/),
    PLAIN_SINGLE_QUOTES,
    opaque(/#\$?\w+/),
  ],
  numerals: { forms: [{ prefix: /([$%&])/ }], separator: '__', zero: 'decimal' },
  /** The Free Pascal Reference Guide, Precedence of operators. Compilers disagree on a negative operand. */
  grammar: {
    levels: [prefix('+ - not @'), left('* / div mod and shl shr'), left('+ - or xor')],
    meanings: {
      '/': 'divide',
      div: 'truncate',
      mod: 'naturalRemainder',
      and: 'and',
      or: 'or',
      xor: 'xor',
      shl: 'shiftLeft',
      shr: 'logicalShift',
    },
    separators: 'if then else while until case of to downto do in',
    isCaseless: true,
  },
  arithmetic: BY_CONTEXT,
  joins: '+',
};

/** The Ada Reference Manual, 4.5 Operators and Expression Evaluation. GHDL reads VHDL in the same way. */
const ADA_GRAMMAR: Grammar = {
  levels: [prefix('abs not'), left('**'), left('* / mod rem'), prefix('+ -'), left('+ - &')],
  meanings: { '**': 'power', '/': 'truncate', mod: 'modulo', rem: 'remainder' },
  separators: 'return if elsif then else while when range in is to downto and or xor /= |',
  isCaseless: true,
};

const ADA: Dialect = {
  name: 'Ada',
  ids: 'ada adb ads',
  enclosures: [DASHES, CHARACTER, PLAIN_DOUBLE_QUOTES],
  numerals: { forms: [BASED, EXPONENT], separator: '_', zero: 'decimal' },
  grammar: ADA_GRAMMAR,
  joins: '&',
};

const VHDL: Dialect = {
  ...ADA,
  name: 'VHDL',
  ids: 'vhdl vhd',
  enclosures: [
    { open: /\b\d{0,9}[uUsS]?[bBoOxXdD]"[\da-fA-F_]+"/ },
    opaque(/(?:\b\d{0,9}[uUsS]?[bBoOxX]"[^"\r\n]*|"[01_UXZWLH-]+)"/), // a pattern of bits
    enclose.SLASH_STAR,
    ...ADA.enclosures,
  ],
  numerals: { ...ADA.numerals, forms: [BASED, EXPONENT, BIT_STRING] },
};

const FORTRAN_ENCLOSURES = [
  lineComment(/!/),
  QUOTED_NUMERAL,
  opaque(/'\w+'[bBoOzZxX]\b/),
  PLAIN_DOUBLE_QUOTES,
  PLAIN_SINGLE_QUOTES,
];

const FORTRAN_LONG = signed(64, 'integer(8)');

const FORTRAN: Dialect = {
  name: 'Fortran',
  ids: 'fortran fortran-modern fortranfreeform f90',
  enclosures: [continuation(/&[ \t]*(?:!.*)?\r?\n(?:[ \t]*&)?/), ...FORTRAN_ENCLOSURES],
  numerals: { forms: [QUOTED], zero: 'decimal', suffix: /_\w+/, point: /\.(?![a-z]{2,4}\.)/i, exponent: /[edq]/i },
  /** Fortran 2003, rules R704 to R706. A sign may follow an operator, as in gfortran, so it binds before * and /. */
  grammar: {
    levels: [right('**'), prefix('+ -'), left('* /'), ADDITIVE],
    meanings: { '**': 'power', '/': 'truncate' },
    separators: ':: /= // .eq. .ne. .lt. .le. .gt. .ge. .and. .or. .not.',
    lines: 'end',
    // The slashes around an array's or a DATA statement's values, and its repeat counts.
    notComputing: /[*/](?<=^[ \t]*data\b.{0,400})/im,
    isCaseless: true,
  },
  arithmetic: {
    literals: { '': [signed(32, 'integer')], 8: [FORTRAN_LONG], int64: [FORTRAN_LONG] },
    overflow: 'error',
    ownRule: (operation, _base, { type }) => (operation === 'power' && type === FORTRAN_LONG ? type : undefined),
  },
  joins: '//',
};

const FIXED_FORTRAN: Dialect = {
  ...FORTRAN,
  name: 'Fortran, fixed form',
  ids: 'fortranfixedform fortran_fixed-form f77',
  enclosures: [lineComment(/^[cC*]/), continuation(/\r?\n {5}[^\s0]/), enclose.SPACED_DIGITS, ...FORTRAN_ENCLOSURES],
};

export const CASELESS = [SQL, BASIC, PASCAL, ADA, VHDL, FORTRAN, FIXED_FORTRAN];

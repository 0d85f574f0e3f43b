// C, and the languages that took its operator table.

import type { Arithmetic, Dialect, Enclosure, Grammar, Level, NumberType, Operand, Operation } from './dialect';
import { C_CONSTANTS, CSHARP_CONSTANTS, JAVA_CONSTANTS, JAVASCRIPT_CONSTANTS } from './constants';
import * as enclose from './enclosures';
import { CHARACTER, DOLLAR_BRACES, DOUBLE_QUOTES, ESCAPE, SLASH_STAR, SLASHES } from './enclosures';
import { ANY_POINT, NO_RANGE, ZERO_XB, ZERO_XB_, ZERO_XOB } from './forms';
import { entries } from './lexicon';
import { BIG, DOUBLE, holdingBothSigns, INT, LONG, native, signed, sizedTypes, unsigned } from './numberTypes';
import {
  ADDITIVE,
  BIT_LEVELS,
  C_MEANINGS,
  COMPARISONS,
  left,
  MULTIPLICATIVE,
  postfix,
  prefix,
  right,
  SHIFTS,
} from './operators';

const { hole, longString, string } = enclose;

const binaryLevels = (shifts: string): Level[] => [
  MULTIPLICATIVE,
  ADDITIVE,
  left(shifts),
  left(COMPARISONS),
  ...BIT_LEVELS,
];

/** cppreference, C Operator Precedence and C++ Operator Precedence. */
export const C_GRAMMAR: Grammar = {
  levels: [postfix('++ --'), prefix('+ - ~ ! * & ++ -- sizeof not compl co_await'), ...binaryLevels('<< >>')],
  meanings: C_MEANINGS,
  complement: '~',
  separators: 'return case else do throw co_return co_yield and or',
  conditionKeywords: 'if while for',
  calls: { pow: ['power', DOUBLE], 'std::pow': ['power', DOUBLE] },
  casts: ['prefix', 'call'],
  hasMacros: true,
};

const [UINT, C_LONG, C_ULONG] = [unsigned(32, 'unsigned int'), native(LONG), native(unsigned(64, 'unsigned long'))];
const [LLONG, ULLONG] = [signed(64, 'long long'), unsigned(64, 'unsigned long long')];
const C_UNSIGNED = { u: [UINT, ULLONG], ul: [C_ULONG], lu: [C_ULONG], ull: [ULLONG], llu: [ULLONG] };

export const C_ARITHMETIC: Arithmetic = {
  literals: { '': [INT, LLONG], l: [C_LONG], ll: [LLONG], ...C_UNSIGNED },
  basedLiterals: { '': [INT, UINT, LLONG, ULLONG], l: [C_LONG, C_ULONG], ll: [LLONG, ULLONG] },
  float: DOUBLE,
  names: {
    ...sizedTypes('int#_t', 'uint#_t'),
    ...Object.fromEntries([INT, C_LONG, LLONG, UINT, C_ULONG, ULLONG].map((type) => [type.name, type])),
    short: signed(16, 'short'),
    unsigned: UINT,
    'unsigned short': unsigned(16, 'unsigned short'),
    'signed char': signed(8, 'signed char'),
    'unsigned char': unsigned(8, 'unsigned char'),
    size_t: native(unsigned(64, 'size_t')),
    __int128: signed(128, '__int128'),
    'unsigned __int128': unsigned(128, 'unsigned __int128'),
    __int128_t: signed(128, '__int128'),
    INT64_C: LLONG,
    UINT64_C: ULLONG,
    UINT32_C: UINT,
  },
  promotion: INT,
  overflow: 'undefined',
  longShift: 'undefined',
};

/** A directive's expression ends with its line, and a macro's name is no operand of its body. */
export const DIRECTIVE: Enclosure = {
  kind: 'code',
  open: /#(?<=^[ \t]*#)[ \t]*(?:define[ \t]+\w+(?:\([^)\r\n]*\))?|[a-z]*)/,
  close: /(?=[\r\n])/,
  inner: [ESCAPE],
};

/** These take words, and no expression. */
const TEXT_DIRECTIVE: Enclosure = {
  kind: 'comment',
  open: /#(?<=^[ \t]*#)[ \t]*(?:pragma[ \t]+)?(?:(?:end)?region|mark|error|warning|include|import)\b/,
  close: /(?=[\r\n]|\/\*)/,
};

const C: Dialect = {
  name: 'C',
  ids: 'c objective-c objc',
  enclosures: [SLASHES, SLASH_STAR, DOUBLE_QUOTES, CHARACTER, TEXT_DIRECTIVE, DIRECTIVE],
  numerals: {
    forms: [ZERO_XOB],
    separator: "'",
    zero: 'octal',
    suffix: /u?(?:ll?|z|wb|i8|i16|i32|i64)|(?:ll?|z|wb)?u/i,
    point: NO_RANGE,
  },
  grammar: C_GRAMMAR,
  arithmetic: { ...C_ARITHMETIC, checks: ['shiftLeft'] },
  constants: C_CONSTANTS,
  joins: '␣',
};

export const CPP: Dialect = {
  ...C,
  name: 'C++',
  ids: 'cpp cuda-cpp objective-cpp c++ cc cxx hpp h cuda',
  enclosures: [
    longString(/"(?<=\b(?:u8|[uUL])?R")\w{0,16}\(/, (opener) => new RegExp(`\\)${opener.slice(1, -1)}"`)),
    ...C.enclosures,
  ],
  grammar: {
    ...C_GRAMMAR,
    casts: ['prefix', 'call', 'braces'],
    word: /static_cast<[\w: ]+>|std::numeric_limits<[\w: ]+>::(?:min|max)\(\)/,
    hasGenerics: true,
  },
  arithmetic: C_ARITHMETIC,
};

const [CS_UINT, CS_ULONG] = [unsigned(32, 'uint'), unsigned(64, 'ulong')];
const CS_HOLE = [{ open: /\{\{/ }, hole(/\{/, enclose.BRACES, enclose.opaque(/:[\w#.,%-]*(?=\})/))];

/** A uint becomes a long where it is negated, or meets a signed operand other than an int that it can hold. */
function typeInCSharp(operation: Operation, a: Operand, b: Operand): NumberType | undefined {
  const staysSigned = ({ type, value }: Operand): boolean => !type.isUnsigned && (value < 0n || type.bits !== 32);
  const isWidened = operation === 'negate' || (!SHIFTS.includes(operation) && [a, b].some(staysSigned));
  return isWidened && holdingBothSigns(a.type, operation === 'negate' ? INT : b.type, [INT, LONG]) === LONG
    ? LONG
    : undefined;
}

const CSHARP: Dialect = {
  name: 'C#',
  constants: CSHARP_CONSTANTS,
  ids: 'csharp cs c#',
  enclosures: [
    SLASHES,
    SLASH_STAR,
    longString(/"{3,}/, (opener) => new RegExp(opener)),
    longString(/\$@"|@\$"/, /"(?!")/, { open: /""/ }, ...CS_HOLE),
    longString(/@"/, /"(?!")/, { open: /""/ }),
    string(/\$"(?!"")/, /"/, ESCAPE, ...CS_HOLE),
    DOUBLE_QUOTES,
    CHARACTER,
    TEXT_DIRECTIVE,
    DIRECTIVE,
  ],
  numerals: { forms: [ZERO_XB_], separator: '__', zero: 'decimal', suffix: /ul?|lu?/i },
  /** The C# language reference, C# operators. */
  grammar: {
    ...C_GRAMMAR,
    levels: [
      postfix('++ -- !'),
      prefix('+ - ~ ! ^ * & ++ -- await'),
      left('.. switch with'),
      ...binaryLevels('<< >> >>>'),
    ],
    separators: 'return case else do throw is and or not in when',
    calls: { 'Math.Pow': ['power', DOUBLE], 'BigInteger.Pow': ['power', BIG] },
    casts: ['prefix'],
    hasMacros: false,
    hasGenerics: true,
  },
  arithmetic: {
    literals: {
      '': [INT, CS_UINT, LONG, CS_ULONG],
      u: [CS_UINT, CS_ULONG],
      l: [LONG, CS_ULONG],
      ul: [CS_ULONG],
      lu: [CS_ULONG],
    },
    float: DOUBLE,
    names: {
      int: INT,
      long: LONG,
      uint: CS_UINT,
      ulong: CS_ULONG,
      short: signed(16, 'short'),
      byte: unsigned(8, 'byte'),
      ushort: unsigned(16, 'ushort'),
      sbyte: signed(8, 'sbyte'),
      ...sizedTypes('Int#', 'UInt#', [16, 32, 64]),
      BigInteger: BIG,
    },
    promotion: INT,
    // A constant that overflows compiles only where it is unchecked, and there it wraps.
    longShift: 'masks',
    signedLiterals: 'bare',
    ownRule: typeInCSharp,
  },
  joins: '+',
};

export const JVM_ARITHMETIC: Arithmetic = {
  literals: { '': [INT], l: [LONG] },
  float: DOUBLE,
  names: {
    int: INT,
    long: LONG,
    short: signed(16, 'short'),
    byte: signed(8, 'byte'),
    char: unsigned(16, 'char'),
    'BigInteger.valueOf': BIG,
    BigInt: BIG,
  },
  hasBitPatterns: true,
  promotion: INT,
  longShift: 'masks',
};

const JAVA: Dialect = {
  name: 'Java',
  constants: JAVA_CONSTANTS,
  ids: 'java',
  enclosures: [SLASHES, SLASH_STAR, longString(/"""/, /"""/, ESCAPE), DOUBLE_QUOTES, CHARACTER],
  numerals: { forms: [ZERO_XB], separator: '__', zero: 'octal', suffix: /l/i, point: NO_RANGE },
  /** As javac 17 computes, and the Java Language Specification, 15.19 Shift Operators. */
  grammar: {
    ...C_GRAMMAR,
    levels: [postfix('++ --'), prefix('+ - ~ ! ++ --'), ...binaryLevels('<< >> >>>')],
    separators: 'return case else do throw assert yield',
    calls: {
      'Math.pow': ['power', DOUBLE],
      '.pow': ['power'],
      '.shiftLeft': ['shiftLeft'],
      '.multiply': ['multiply'],
      '.add': ['add'],
      '.subtract': ['subtract'],
    },
    modularPowers: '.modPow',
    hasMacros: false,
    hasGenerics: true,
  },
  arithmetic: JVM_ARITHMETIC,
  joins: '+',
};

const GROOVY: Dialect = {
  name: 'Groovy',
  ids: 'groovy gradle',
  enclosures: [
    SLASHES,
    SLASH_STAR,
    longString(/"""/, /"""/, ESCAPE, DOLLAR_BRACES),
    longString(/'''/, /'''/, ESCAPE),
    string(/"/, /"/, ESCAPE, DOLLAR_BRACES),
    enclose.SINGLE_QUOTES,
    enclose.REGULAR_EXPRESSION,
  ],
  numerals: { forms: [ZERO_XB], separator: '__', zero: 'octal', suffix: /[lig]/i },
  /** The Groovy language documentation, Operators: Operator precedence. */
  grammar: {
    ...JAVA.grammar,
    levels: [
      postfix('++ --'),
      prefix('~ !'),
      left('**'),
      prefix('+ - ++ --'),
      MULTIPLICATIVE,
      ADDITIVE,
      left('<< >> >>> .. ..<'),
      left(`${COMPARISONS} in as`),
      ...BIT_LEVELS,
    ],
    meanings: { ...C_MEANINGS, '/': 'divide', '**': 'wideningPower' },
    lines: 'end',
    freeInside: '([',
  },
  arithmetic: { literals: { '': [INT, LONG, BIG], i: [INT], l: [LONG], g: [BIG] }, longShift: 'masks' },
  joins: '+',
};

const JSX_END = /\/>|<\/[\w.:-]*\s*>/;
/** An element is text, with its tags. It does not start at the parameters of a generic function: <T,>, <T>(x). */
const JSX_ELEMENT = enclose.asOperand({
  kind: 'prose',
  open: /<(?<!<<)(?=>|[a-zA-Z][\w.:-]*[\s/<>])(?!\w+ (?:extends|=) |[A-Z]\w*>\()/,
  close: JSX_END,
  inner: [
    hole(/\{/),
    longString(/"(?<==")/, /"/),
    longString(/'(?<==')/, /'/),
    enclose.blockComment(/\/\/(?<=^[ \t]*\/\/)/, /$/),
    { open: /<(?<!<[\w.]{1,80}<)(?=[a-zA-Z>])/, close: JSX_END },
  ],
});

const SCRIPT_ENCLOSURES = [
  SLASHES,
  SLASH_STAR,
  DOUBLE_QUOTES,
  enclose.SINGLE_QUOTES,
  longString(/`/, /`/, ESCAPE, DOLLAR_BRACES),
  enclose.REGULAR_EXPRESSION,
];

/** A sign before the base of a power is a syntax error. */
const SIGNED_BASE = /\*\*(?<=(?:^|[=(,:?[]|return)\s*[-+~]\w+\s*\*\*)/;

/** The READMEs of bn.js and of ethers 5's BigNumber. The two disagree on the remainder of a negative number. */
const BIG_METHODS = Object.fromEntries(
  Object.entries({
    add: 'add addn',
    subtract: 'sub subn',
    multiply: 'mul muln',
    truncate: 'div divn',
    naturalRemainder: 'mod umod',
    power: 'pow',
    shiftLeft: 'shl shln ushln',
    logicalShift: 'shr shrn ushrn',
  }).flatMap(([operation, names]) =>
    entries(names).map((name) => [`.${name}`, [operation as Operation, BIG] as const]),
  ),
);

const JAVASCRIPT: Dialect = {
  name: 'JavaScript',
  constants: JAVASCRIPT_CONSTANTS,
  ids: 'javascript javascriptreact js jsx mjs cjs',
  enclosures: [...SCRIPT_ENCLOSURES, JSX_ELEMENT],
  numerals: { forms: [ZERO_XOB], separator: '_', zero: 'legacy', suffix: /n/, point: ANY_POINT },
  /** As Node.js 20 computes, and ECMA-262 from ExponentiationExpression to RelationalExpression. */
  grammar: {
    levels: [
      postfix('++ -- !'),
      right('**'),
      prefix('+ - ~ ! ++ -- typeof void delete await'),
      MULTIPLICATIVE,
      ADDITIVE,
      left('<< >> >>>'),
      left(`${COMPARISONS} === !== in instanceof as satisfies`),
      ...BIT_LEVELS,
    ],
    meanings: { ...C_MEANINGS, '**': 'power' },
    complement: '~',
    separators: 'return case else do throw yield default extends',
    conditionKeywords: 'if while for',
    calls: { 'Math.pow': ['power', DOUBLE], ...BIG_METHODS },
    casts: ['call'],
    lines: 'loose',
    word: /new BN\b/,
    notComputing: SIGNED_BASE,
  },
  arithmetic: {
    literals: { '': [DOUBLE], n: [BIG] },
    float: DOUBLE,
    names: Object.fromEntries(
      ['BigInt', 'new BN', 'BN', 'toBN', 'web3.utils.toBN', 'BigNumber.from', 'ethers.BigNumber.from'].map((name) => [
        name,
        BIG,
      ]),
    ),
    bitwise: signed(32, '32 bits'),
    forbidsMixing: true,
    longShift: 'masks',
  },
  joins: '+',
};

const TYPESCRIPT: Dialect = {
  ...JAVASCRIPT,
  name: 'TypeScript',
  ids: 'typescript ts mts cts',
  enclosures: SCRIPT_ENCLOSURES,
  grammar: {
    ...JAVASCRIPT.grammar,
    alternatives: { patternAfter: ': => as satisfies const let var', typeAfter: 'type extends <', areUnmarked: true },
    hasGenerics: true,
  },
};

const TSX: Dialect = { ...TYPESCRIPT, ids: 'typescriptreact tsx', enclosures: JAVASCRIPT.enclosures };

export const C_FAMILY = [C, CPP, CSHARP, JAVA, GROOVY, JAVASCRIPT, TYPESCRIPT, TSX];

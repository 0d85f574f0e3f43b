// Compiled languages that chose an operator table of their own.

import { JVM_ARITHMETIC } from './cFamily';
import { GO_CONSTANTS, KOTLIN_CONSTANTS, RUST_CONSTANTS, SOLIDITY_CONSTANTS, SWIFT_CONSTANTS } from './constants';
import type { Dialect, NumberType, Operand, Operation } from './dialect';
import * as enclose from './enclosures';
import { CHARACTER, DOLLAR_BRACES, DOUBLE_QUOTES, ESCAPE, NESTING_SLASH_STAR, SLASH_STAR, SLASHES } from './enclosures';
import { ANY_POINT, DECIMAL, NO_MEMBER, ZERO_X, ZERO_XB, ZERO_XB_, ZERO_XOB, ZERO_XOB_ } from './forms';
import { BIG, BY_CONTEXT, DOUBLE, native, signed, sizedTypes, unsigned, UNTYPED } from './numberTypes';
import { ADDITIVE, ANY_OPERAND, BIT_LEVELS, C_MEANINGS, MULTIPLICATIVE } from './operators';
import { left, postfix, prefix, right } from './operators';

const { hashed, hole, longString, opaque, string } = enclose;

const GO: Dialect = {
  name: 'Go',
  constants: GO_CONSTANTS,
  ids: 'go golang',
  enclosures: [SLASHES, SLASH_STAR, DOUBLE_QUOTES, longString(/`/), opaque(/'(?:\\.)?[^'\r\n]{0,9}'/)],
  numerals: { forms: [ZERO_XOB_], separator: '_', zero: 'octal', point: ANY_POINT },
  /** The Go Programming Language Specification, Operator precedence. */
  grammar: {
    levels: [postfix('++ --'), prefix('+ - ^ ! * &'), left('* / % << >> & &^'), left('+ - | ^')],
    meanings: { ...C_MEANINGS, '&^': 'andNot' },
    complement: '^',
    separators: 'return case if for switch range <-',
    calls: { 'math.Pow': ['power', DOUBLE] },
    casts: ['call'],
    lines: 'end',
  },
  arithmetic: {
    literals: { '': [UNTYPED] },
    float: { ...UNTYPED, isFloat: true },
    names: {
      ...sizedTypes('int#', 'uint#'),
      int: native(signed(64, 'int')),
      uint: native(unsigned(64, 'uint')),
      uintptr: native(unsigned(64, 'uintptr')),
      byte: unsigned(8, 'byte'),
      rune: signed(32, 'rune'),
    },
    overflow: 'error',
    checks: ['shiftLeft', 'cast'],
  },
  joins: '+',
};

const RUST_TYPES = {
  ...sizedTypes('i#', 'u#', [8, 16, 32, 64, 128]),
  isize: native(signed(64, 'isize')),
  usize: native(unsigned(64, 'usize')),
};

const RUST: Dialect = {
  name: 'Rust',
  constants: RUST_CONSTANTS,
  ids: 'rust rs',
  enclosures: [SLASHES, NESTING_SLASH_STAR, hashed(/r(?<=\b[bc]?r)#*"/), enclose.LONG_DOUBLE_QUOTES, CHARACTER],
  numerals: {
    forms: [ZERO_XOB_],
    separator: '__',
    zero: 'decimal',
    suffix: /_*[iu](?:8|16|32|64|128|size)|_+/i,
    point: NO_MEMBER,
  },
  /** The Rust Reference, Expression precedence. */
  grammar: {
    levels: [postfix('? !'), prefix('- ! * &'), left('as'), MULTIPLICATIVE, ADDITIVE, left('<< >>'), ...BIT_LEVELS],
    meanings: { ...C_MEANINGS, as: 'cast' },
    complement: '!',
    separators: 'return break if while match in mut ..= @',
    calls: {
      '.pow': ['power'],
      ...Object.fromEntries(Object.values(RUST_TYPES).map((type) => [`${type.name}::pow`, ['power', type]])),
    },
    alternatives: { patternAfter: 'let matches assert_matches debug_assert_matches', areUnmarked: true },
    hasGenerics: true,
  },
  arithmetic: {
    literals: Object.fromEntries(Object.values(RUST_TYPES).map((type) => [type.name, [type]])),
    float: DOUBLE,
    names: RUST_TYPES,
    overflow: 'error',
    longShift: 'error',
  },
  joins: '␣',
};

const ZIG: Dialect = {
  name: 'Zig',
  ids: 'zig',
  enclosures: [SLASHES, DOUBLE_QUOTES, string(/\\\\/, /$/), CHARACTER],
  numerals: { forms: [ZERO_XOB], separator: '_', zero: 'unread', point: NO_MEMBER },
  /** The Zig Language Reference, Operators: Precedence. */
  grammar: {
    levels: [
      prefix('- ~ ! & -% try'),
      left('* / % ** *% *| ||'),
      left('+ - ++ +% -% +| -|'),
      left('<< >> <<|'),
      left('& ^ | orelse catch'),
    ],
    meanings: { ...C_MEANINGS, '/': 'naturalDivide', '%': 'naturalRemainder' },
    separators: 'return break else and or comptime',
    conditionKeywords: 'if while for',
  },
  joins: '++',
};

const SWIFT_HOLE = hole(/\\\(/, enclose.PARENTHESES);

const SWIFT: Dialect = {
  name: 'Swift',
  constants: SWIFT_CONSTANTS,
  ids: 'swift',
  enclosures: [
    SLASHES,
    NESTING_SLASH_STAR,
    hashed(/#{1,9}"/),
    longString(/"""/, /"""/, SWIFT_HOLE, ESCAPE),
    string(/"/, /"/, SWIFT_HOLE, ESCAPE),
    longString(/#\//, /\/#/),
    enclose.REGULAR_EXPRESSION,
  ],
  numerals: { forms: [ZERO_XOB], separator: '__', zero: 'decimal', suffix: /_+/ },
  /** The Swift standard library, Policy.swift. The context may make 16 / 9 a float. */
  grammar: {
    levels: [postfix('!'), prefix('+ - ~ ! &'), left('<< >> &<< &>>'), left('* / % & &*'), left('+ - | ^ &+ &-')],
    meanings: { ...C_MEANINGS, '/': 'divide' },
    complement: '~',
    separators: 'return case if while guard switch in where throw try await ..<',
    casts: ['call'],
    lines: 'loose',
    signAfter: ANY_OPERAND,
    symbol: /\.\.[.<]|[-+*/%<>=!&|^~?]+/,
    hasGenerics: true,
  },
  arithmetic: {
    ...BY_CONTEXT,
    float: DOUBLE,
    names: { ...sizedTypes('Int#', 'UInt#'), Int: native(signed(64, 'Int')), UInt: native(unsigned(64, 'UInt')) },
    overflow: 'error',
    checks: ['cast'],
  },
  joins: '+',
};

const [KOTLIN_INT, KOTLIN_LONG] = [signed(32, 'Int'), signed(64, 'Long')];
const KOTLIN_TYPES = [
  KOTLIN_INT,
  KOTLIN_LONG,
  signed(16, 'Short'),
  signed(8, 'Byte'),
  unsigned(32, 'UInt'),
  unsigned(64, 'ULong'),
];

const KOTLIN: Dialect = {
  name: 'Kotlin',
  constants: KOTLIN_CONSTANTS,
  ids: 'kotlin kotlinscript kt kts',
  enclosures: [
    SLASHES,
    NESTING_SLASH_STAR,
    longString(/"""/, /"{3,}/, DOLLAR_BRACES),
    string(/"/, /"/, ESCAPE, DOLLAR_BRACES),
    CHARACTER,
    enclose.QUOTED_NAME,
    enclose.continuation(/@(?<=\breturn@)\w+/),
  ],
  numerals: { forms: [ZERO_XB], separator: '__', zero: 'unread', suffix: /ul?|l/i },
  /** The Kotlin grammar, Expressions: Precedence. Any name between two operands is an infix function. */
  grammar: {
    levels: [
      postfix('++ -- !!'),
      prefix('+ - ! ++ --'),
      left('as'),
      MULTIPLICATIVE,
      ADDITIVE,
      left('.. ..<'),
      left('shl shr ushr and or xor to until downTo step ␣'),
    ],
    meanings: {
      ...C_MEANINGS,
      shl: 'shiftLeft',
      shr: 'shiftRight',
      ushr: 'logicalShift',
      and: 'and',
      or: 'or',
      xor: 'xor',
    },
    separators: 'return else in is throw',
    conditionKeywords: 'if while for',
    calls: { 'Math.pow': ['power', DOUBLE], '.pow': ['power'] },
    lines: 'end',
    freeInside: '([',
    hasGenerics: true,
  },
  arithmetic: {
    literals: {
      '': [KOTLIN_INT, KOTLIN_LONG],
      l: [KOTLIN_LONG],
      u: [unsigned(32, 'UInt'), unsigned(64, 'ULong')],
      ul: [unsigned(64, 'ULong')],
    },
    names: Object.fromEntries(KOTLIN_TYPES.map((type) => [type.name, type])),
    promotion: KOTLIN_INT,
    signedLiterals: 'bracketed',
    float: DOUBLE,
    longShift: 'masks',
  },
  joins: '+',
};

const SCALA: Dialect = {
  name: 'Scala',
  ids: 'scala sbt',
  enclosures: [
    SLASHES,
    NESTING_SLASH_STAR,
    longString(/"""(?<=\w""")/, /"{3,}/, DOLLAR_BRACES),
    longString(/"""/, /"{3,}/),
    string(/"(?<=\w")/, /"/, ESCAPE, DOLLAR_BRACES),
    DOUBLE_QUOTES,
    CHARACTER,
    enclose.QUOTED_NAME,
  ],
  numerals: { forms: [ZERO_XB_], separator: '__', zero: 'decimal', suffix: /l/i },
  /** The Scala Language Specification, Infix Operations. */
  grammar: {
    levels: [
      prefix('+ - ~ !'),
      MULTIPLICATIVE,
      ADDITIVE,
      left('<< >> >>> < > <= >='),
      left('== !='),
      left('& &&'),
      left('^'),
      left('| ||'),
      left('to until by'),
    ],
    meanings: C_MEANINGS,
    complement: '~',
    separators: 'return case else then yield throw <-',
    conditionKeywords: 'if while',
    calls: { 'math.pow': ['power', DOUBLE], 'Math.pow': ['power', DOUBLE], '.pow': ['power'] },
    casts: ['call'],
    lines: 'layout',
    alternatives: { patternAfter: 'case :', typeAfter: 'type' },
    symbol: /<-|[-+*/%<>=!&|^~?:#@\\]+/,
  },
  arithmetic: JVM_ARITHMETIC,
  joins: '+',
};

const DART: Dialect = {
  name: 'Dart',
  ids: 'dart',
  enclosures: [
    SLASHES,
    NESTING_SLASH_STAR,
    longString(/\br(?:"""|'''|"|')/, (opener) => new RegExp(opener.slice(1))),
    ...[/"""/, /'''/].map((quote) => longString(quote, quote, ESCAPE, DOLLAR_BRACES)),
    ...[/"/, /'/].map((quote) => string(quote, quote, ESCAPE, DOLLAR_BRACES)),
  ],
  numerals: { forms: [ZERO_X], separator: '__', zero: 'decimal' },
  /** The Dart language documentation, Operators. Caveats are for native code. */
  grammar: {
    levels: [
      postfix('++ -- !'),
      prefix('- ~ ! ++ -- await'),
      left('* / % ~/'),
      ADDITIVE,
      left('<< >> >>>'),
      ...BIT_LEVELS,
    ],
    meanings: { ...C_MEANINGS, '/': 'floatDivide', '~/': 'truncate', '%': 'euclid' },
    complement: '~',
    separators: 'return case else throw yield in',
    conditionKeywords: 'if while for',
    calls: { pow: ['power'], 'math.pow': ['power'], '.pow': ['power'] },
    casts: ['call'],
    hasGenerics: true,
  },
  arithmetic: {
    literals: { '': [native(signed(64, 'int'))] },
    float: DOUBLE,
    names: { 'BigInt.from': BIG },
    hasBitPatterns: true,
    // It divides as doubles, and then cuts the quotient to an int.
    ownRule: (operation, a, b) =>
      operation === 'truncate' && (a.type.isFloat ?? b.type.isFloat) ? 'unread' : undefined,
  },
  joins: '+ ␣',
};

/** The Solidity documentation, Units and Globally Available Variables. Older versions have the last three. */
const UNITS = {
  ...{ wei: 1n, gwei: 10n ** 9n, ether: 10n ** 18n, seconds: 1n, minutes: 60n, hours: 3600n, days: 86400n },
  ...{ weeks: 7n * 86400n, years: 365n * 86400n, szabo: 10n ** 12n, finney: 10n ** 15n },
};
const FRACTION = String.raw`(?:\.(?<fraction>\d[\d_]*))?`;
const EXPONENT = String.raw`[eE](?<exponent>-?\d[\d_]*)`;
const SOLIDITY_TYPES = sizedTypes(
  'int#',
  'uint#',
  Array.from({ length: 32 }, (_, index) => 8 * index + 8),
);

/** A literal that does not fit the other operand's type takes the smallest that it does fit. */
function widenedByLiteral(operation: Operation, a: Operand, b: Operand): NumberType | undefined {
  const [literal, { bits, isUnsigned }] = a.type.isUntyped ? [a, b.type] : [b, a.type];
  if (!literal.type.isUntyped || !bits || ['power', 'shiftLeft', 'shiftRight'].includes(operation)) return undefined;
  const fit = (width: number): bigint =>
    isUnsigned ? BigInt.asUintN(width, literal.value) : BigInt.asIntN(width, literal.value);
  return Object.values(SOLIDITY_TYPES).find(
    (type) => type.isUnsigned === isUnsigned && (type.bits ?? 0) >= bits && fit(type.bits ?? 0) === literal.value,
  );
}

const SOLIDITY: Dialect = {
  name: 'Solidity',
  constants: SOLIDITY_CONSTANTS,
  ids: 'solidity sol',
  enclosures: [SLASHES, SLASH_STAR, opaque(/\bhex["']\w*["']/), DOUBLE_QUOTES, enclose.SINGLE_QUOTES],
  numerals: {
    forms: [
      ZERO_X,
      { ...DECIMAL, postfix: new RegExp(FRACTION + EXPONENT) },
      {
        ...DECIMAL,
        postfix: new RegExp(`${FRACTION}(?:${EXPONENT})?\\s+(?<unit>${Object.keys(UNITS).join('|')})\\b`),
        units: UNITS,
        isOnlyInCode: true,
      },
    ],
    separator: '_',
    zero: 'unread',
  },
  /** The Solidity documentation, Order of Precedence of Operators. Literals divide exactly. */
  grammar: {
    levels: [
      postfix(`++ -- ${Object.keys(UNITS).join(' ')}`),
      prefix('- ~ ! ++ --'),
      right('**'),
      MULTIPLICATIVE,
      ADDITIVE,
      left('<< >>'),
      ...BIT_LEVELS,
    ],
    meanings: { ...C_MEANINGS, '/': 'divide', '**': 'power' },
    complement: '~',
    separators: 'return else',
    conditionKeywords: 'if while for',
    casts: ['call'],
    word: /type\(\w+\)\.(?:min|max)\b/,
  },
  arithmetic: {
    literals: { '': [UNTYPED] },
    names: {
      ...SOLIDITY_TYPES,
      int: signed(256, 'int'),
      uint: unsigned(256, 'uint'),
    },
    ownRule: widenedByLiteral,
    overflow: 'error',
  },
  joins: '␣',
};

export const COMPILED = [GO, RUST, ZIG, SWIFT, KOTLIN, SCALA, DART, SOLIDITY];

// Languages for mathematics, where ^ is the power.

import type { Dialect, NumberType, Operand, Operation } from './dialect';
import * as enclose from './enclosures';
import { CHARACTER, ESCAPE, HASH, LONG_DOUBLE_QUOTES, SLASH_STAR } from './enclosures';
import { ANY_POINT, DECIMAL, NO_RANGE, ZERO_X, ZERO_XB, ZERO_XOB } from './forms';
import { BIG, BY_CONTEXT, DOUBLE, native, signed, sizedTypes, unsigned } from './numberTypes';
import { ADDITIVE, BIT_MEANINGS, left, MULTIPLICATIVE, postfix, prefix, right } from './operators';
import { PYTHON } from './scripts';

const { hole, lineComment, longString, nestingComment, opaque } = enclose;

const WOLFRAM_RADIX = { prefix: /(\d\d?)\^\^/ }; // 16^^ff
const WOLFRAM_EXPONENT = /\*\^(?<exponent>-?\d+)/; // 3*^9

const WOLFRAM: Dialect = {
  name: 'Wolfram',
  ids: 'wolfram mathematica wl wls',
  enclosures: [
    enclose.BRACKET_STAR,
    LONG_DOUBLE_QUOTES,
    opaque(/[#%]\d+/), // a slot, an earlier result
    opaque(/\b(?:\d\d?\^\^\w*|\d+)(?:\.(?!\.)\w*(?:`+[\d.]*)?|`+[\d.]*)(?:\*\^-?\d+)?/), // a real number
  ],
  numerals: {
    forms: [WOLFRAM_RADIX, { ...WOLFRAM_RADIX, postfix: WOLFRAM_EXPONENT }, { ...DECIMAL, postfix: WOLFRAM_EXPONENT }],
    zero: 'decimal',
  },
  /** Wolfram's CodeParser, Precedence.wl. */
  grammar: {
    levels: [postfix('++ -- ! !!'), right('^'), left('** .'), prefix('+ -'), left('/'), left('* ␣'), ADDITIVE],
    meanings: { '^': 'power', '/': 'divide', '!': 'factorial' },
    separators: '// /. :> ;; & |',
    calls: { Power: ['power'], Mod: ['modulo'] },
    modularPowers: 'PowerMod',
    lines: 'end',
    freeInside: '([{',
  },
  joins: '<>',
};

const RATIONAL: NumberType = { name: 'a rational' };
const FIELD_OPERATIONS: readonly Operation[] = ['plus', 'negate', 'add', 'subtract', 'multiply', 'divide', 'power'];

/** A quotient is a rational even where it is whole. Rationals and reals have their own //, % and shifts. */
function typeInSage(operation: Operation, a: Operand, b: Operand): NumberType | 'unread' | undefined {
  const [isReal, isRational] = [DOUBLE, RATIONAL].map((type) => a.type === type || b.type === type);
  if (!FIELD_OPERATIONS.includes(operation)) return isReal || isRational ? 'unread' : undefined;
  return !isReal && (isRational || operation === 'divide') ? RATIONAL : undefined;
}

const SAGE: Dialect = {
  ...PYTHON,
  name: 'Sage',
  ids: 'sage sagemath',
  // A real with more digits than a double has gets a precision of its own.
  enclosures: [
    ...PYTHON.enclosures,
    opaque(/\b(?=[\d_.]{17})\d[\d_]*(?:\.(?![a-z_.])[\d_]*|(?=e[-+]?\d))(?:e[-+]?\d+)?/),
  ],
  numerals: { forms: PYTHON.numerals.forms, separator: '_', zero: 'decimal', point: /\.(?![.a-z_])/i },
  /** Python's, as changed by sage.repl.preparse. */
  grammar: {
    ...PYTHON.grammar,
    levels: [
      right('** ^'),
      prefix('+ -'),
      left('* / // % @'),
      ADDITIVE,
      left('<< >>'),
      left('&'),
      left('^^'),
      left('|'),
    ],
    meanings: { ...PYTHON.grammar.meanings, '^': 'power', '^^': 'xor', '/': 'divide' },
    modularPowers: 'pow power_mod',
  },
  arithmetic: {
    literals: { '': [BIG] },
    float: DOUBLE,
    names: { Integer: BIG, ZZ: BIG },
    hasRationals: true,
    ownRule: typeInSage,
  },
};

const GP: Dialect = {
  name: 'PARI/GP',
  ids: 'gp parigp pari pari-gp',
  enclosures: [
    lineComment(/\\\\/),
    SLASH_STAR,
    enclose.DOUBLE_QUOTES,
    enclose.SPACED_DIGITS,
    opaque(/%(?<![\w)\]] ?%)\d+/),
  ],
  numerals: { forms: [ZERO_XB], zero: 'decimal', point: NO_RANGE },
  /** The User's Guide to PARI/GP, GP operators. */
  grammar: {
    levels: [postfix('++ -- ! ~'), prefix('! #'), right('^'), prefix('+ -'), left('* / % \\ \\/ << >>'), ADDITIVE],
    meanings: {
      '^': 'power',
      '!': 'factorial',
      '/': 'divide',
      '\\': 'naturalDivide',
      '%': 'euclid',
      '<<': 'shiftLeft',
      '>>': 'logicalShift',
    },
    calls: { sqrtint: ['squareRoot'] },
    lines: 'end',
    freeInside: '([{',
  },
};

const MAGMA: Dialect = {
  name: 'Magma',
  ids: 'magma mag',
  enclosures: [enclose.SLASHES, SLASH_STAR, LONG_DOUBLE_QUOTES],
  numerals: { forms: [ZERO_XOB], zero: 'decimal', point: NO_RANGE },
  /** The Magma Handbook, Appendix A: Precedence. */
  grammar: {
    levels: [prefix('#'), right('!'), right('^'), prefix('+ -'), left('* / div mod'), ADDITIVE],
    meanings: { '^': 'power', '/': 'divide', div: 'floor', mod: 'modulo' },
    separators: 'return if elif then else select while until to by do in eq ne lt le gt ge and or not print |',
    calls: { Isqrt: ['squareRoot'] },
  },
  joins: 'cat *',
};

const LEAN: Dialect = {
  name: 'Lean',
  ids: 'lean lean4',
  enclosures: [enclose.DASHES, nestingComment(/\/-/, /-\//), LONG_DOUBLE_QUOTES, CHARACTER],
  numerals: { forms: [ZERO_XOB], separator: '_', zero: 'decimal' },
  /** Lean 4, Init.Notation. A numeral may be a fraction, or a natural number, whose subtraction stops at zero. */
  grammar: {
    levels: [
      left('␣'),
      right('^'),
      left('<<< >>>'),
      prefix('-'),
      MULTIPLICATIVE,
      ADDITIVE,
      left('&&&'),
      left('^^^'),
      left('|||'),
    ],
    meanings: {
      '^': 'power',
      '-': 'naturalSubtract',
      '/': 'divide',
      '%': 'naturalRemainder',
      '<<<': 'shiftLeft',
      '>>>': 'shiftRight',
      '&&&': 'and',
      '^^^': 'xor',
      '|||': 'or',
    },
    separators: 'if then else by with from return in #eval #check | ≤ ≥ ≠ ≡ ∣ ∧ ∨ → ↔ ← ↦ ⟨ ⟩',
    brackets: 'separate',
    lines: 'layout',
    symbol: /#[a-z]+/,
  },
  arithmetic: BY_CONTEXT,
  joins: '++',
};

const JULIA_TYPES = sizedTypes('Int#', 'UInt#', [8, 16, 32, 64, 128]);
const JULIA_WIDTHS = Object.values(JULIA_TYPES);
const JULIA_HOLE = hole(/\$\(/, enclose.PARENTHESES);

/** Julia's base/int.jl and base/gmp.jl. */
function typeInJulia(operation: Operation, a: Operand, b: Operand): NumberType | 'unread' | undefined {
  const hasFloat = operation === 'floatDivide' || a.type === DOUBLE || b.type === DOUBLE;
  // Beside a BigInt, a float is a BigFloat.
  if (a.type === BIG || b.type === BIG) return hasFloat ? 'unread' : operation === 'power' ? BIG : undefined;
  const isDivision = operation === 'truncate' || operation === 'remainder';
  if (!isDivision || hasFloat || a.type.isUnsigned === b.type.isUnsigned) return undefined;
  // These divide the magnitudes, and the result is signed where the dividend is.
  const bits = Math.max(a.type.bits ?? 0, b.type.bits ?? 0);
  return a.value < 0n || b.value < 0n ? 'unread' : JULIA_TYPES[`${a.type.isUnsigned ? 'U' : ''}Int${bits}`];
}

const JULIA: Dialect = {
  name: 'Julia',
  ids: 'julia jl',
  enclosures: [
    nestingComment(/#=/, /=#/),
    lineComment(/#(?!=)/),
    ...[/"""/, /"/].map((quote) => longString(quote, quote, ESCAPE, JULIA_HOLE)),
    CHARACTER,
  ],
  numerals: { forms: [ZERO_XOB], separator: '_', zero: 'decimal', point: NO_RANGE, exponent: /[ef]/i },
  /** The Julia manual, Operator Precedence and Associativity. */
  grammar: {
    levels: [
      left('::'),
      right('^'),
      prefix('+ - ~ ! √'),
      left('<< >> >>>'),
      left('//'),
      left('* / % & \\ ÷'),
      left('+ - | ⊻'),
    ],
    meanings: { ...BIT_MEANINGS, '^': 'power', '/': 'floatDivide', '÷': 'truncate', '%': 'remainder', '⊻': 'xor' },
    complement: '~',
    separators: 'return if elseif else while in |> ≤ ≥ ≠ ∈',
    calls: { isqrt: ['squareRoot'] },
    casts: ['call'],
    lines: 'end',
    freeInside: '(',
    rowBrackets: '[',
    modularPowers: 'powermod',
    word: /@\w+/,
    symbol: /\.[-+*/^%÷<>=&|]+/,
  },
  arithmetic: {
    literals: { '': [...JULIA_WIDTHS.filter(({ bits = 0, isUnsigned }) => bits >= 64 && !isUnsigned), BIG] },
    basedLiterals: { '': [...JULIA_WIDTHS.filter(({ isUnsigned }) => isUnsigned), BIG] },
    isSizedByDigits: true,
    signedLiterals: 'bare',
    ownRule: typeInJulia,
    float: DOUBLE,
    names: {
      ...JULIA_TYPES,
      Int: native(signed(64, 'Int')),
      UInt: native(unsigned(64, 'UInt')),
      big: BIG,
      BigInt: BIG,
    },
    checks: ['cast'],
  },
  joins: '*',
};

const R: Dialect = {
  name: 'R',
  ids: 'r',
  enclosures: [HASH, LONG_DOUBLE_QUOTES, enclose.LONG_SINGLE_QUOTES, enclose.QUOTED_NAME],
  numerals: {
    forms: [ZERO_X, { ...DECIMAL, postfix: /(?:\.(?<fraction>\d*))?e(?<exponent>[-+]?\d+)(?=L)/i }], // 1e3L
    zero: 'decimal',
    suffix: /L/,
    point: ANY_POINT,
  },
  /** The R documentation, Operator Syntax and Precedence. */
  grammar: {
    levels: [right('^ **'), prefix('+ -'), left(':'), left('%% %/% %in% |>'), left('* /'), ADDITIVE],
    meanings: { '^': 'floatPower', '**': 'floatPower', '/': 'floatDivide', '%%': 'modulo', '%/%': 'floor' },
    separators: 'else in <- <<- & | ! ~',
    conditionKeywords: 'if while for function',
    lines: 'end',
    freeInside: '([',
    symbol: /%[^%\r\n]{0,20}%/,
  },
  arithmetic: {
    literals: { '': [DOUBLE], L: [signed(32, 'integer'), DOUBLE] },
    float: DOUBLE,
    overflow: 'undefined',
    // R loses the remainder of so large a dividend.
    ownRule: (operation, { value }) =>
      operation === 'modulo' && BigInt.asIntN(66, value) !== value ? 'unread' : undefined,
  },
};

export const MATHEMATICS = [WOLFRAM, SAGE, GP, MAGMA, LEAN, JULIA, R];

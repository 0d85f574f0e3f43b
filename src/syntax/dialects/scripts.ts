// Scripting languages and shells.

import { escaped } from '../patterns';
import { PYTHON_CONSTANTS } from './constants';
import type { Dialect, Enclosure, NumberType, Operand, Operation } from './dialect';
import * as enclose from './enclosures';
import {
  DOUBLE_QUOTES,
  ESCAPE,
  HASH,
  LONG_DOUBLE_QUOTES,
  LONG_SINGLE_QUOTES,
  PARENTHESES,
  SINGLE_QUOTES,
} from './enclosures';
import { ANY_POINT, DECIMAL, HASH_RADIX, NO_MEMBER, NO_RANGE, ZERO_X, ZERO_XB, ZERO_XOB, ZERO_XOB_ } from './forms';
import { BIG, DECIMAL_96, DOUBLE, holdingBothSigns, INT, LONG, signed, unsigned, WORD } from './numberTypes';
import { ADDITIVE, BIT_LEVELS, BIT_MEANINGS, BITWISE, C_MEANINGS, COMPARISONS, MULTIPLICATIVE } from './operators';
import { left, postfix, prefix, right, SHIFTS } from './operators';
import { PROSE_GRAMMAR } from './text';

const { asOperand, delimited, heredoc, hole, lineComment, longString, opaque, string } = enclose;

/** A backslash hides no brace, and a doubled brace is text. What follows a colon is a format. */
const F_STRING_INNER = [
  { open: /\\(?:\r\n|[^{])|\{\{/ },
  hole(/\{/, enclose.BRACES, opaque(/:[^{}()[\]\r\n]{0,80}(?=\})/)),
];
const afterF = ({ source }: RegExp): RegExp => new RegExp(`${source}(?<=\\b(?:[fFtT][rR]?|[rR][fFtT])${source})`);

export const PYTHON: Dialect = {
  name: 'Python',
  constants: PYTHON_CONSTANTS,
  ids: 'python py python3 pyi',
  enclosures: [
    HASH,
    ...[/"""/, /'''/].flatMap((quote) => [
      longString(afterF(quote), quote, ...F_STRING_INNER),
      longString(quote, quote, ESCAPE),
    ]),
    ...[/"/, /'/].flatMap((quote) => [string(afterF(quote), quote, ...F_STRING_INNER), string(quote, quote, ESCAPE)]),
  ],
  numerals: {
    forms: [ZERO_XOB_],
    separator: '_',
    zero: 'unread',
    suffix: /l/i,
    point: ANY_POINT,
    longestDecimal: 4300,
  },
  /** The Python Language Reference, Operator precedence. */
  grammar: {
    levels: [prefix('await'), right('**'), prefix('+ - ~'), left('* / // % @'), ADDITIVE, left('<< >>'), ...BIT_LEVELS],
    meanings: { ...C_MEANINGS, '**': 'power', '/': 'floatDivide', '//': 'floor', '%': 'modulo' },
    complement: '~',
    separators: 'return yield if elif else while in is not and or assert raise from with except',
    calls: { pow: ['power'], 'math.pow': ['power', DOUBLE], isqrt: ['squareRoot'], 'math.isqrt': ['squareRoot'] },
    casts: ['call'],
    lines: 'end',
    freeInside: '([{',
    signAfter: /^[ \t]*case/m,
    alternatives: { patternAfter: 'case' },
    modularPowers: 'pow',
    // As an operator it would join the next line to its statement.
    word: /\*(?<=\bimport ?\s{0,40}\*)/,
  },
  arithmetic: { literals: { '': [BIG], l: [BIG] }, float: DOUBLE, names: { int: BIG } },
  joins: '+ ␣',
};

const CYTHON: Dialect = {
  ...PYTHON,
  name: 'Cython',
  ids: 'cython pyx pxd',
  // A cast, which takes the operand after it.
  grammar: { ...PYTHON.grammar, symbol: /<[a-z_][\w *.]{0,40}>/i },
  numerals: { ...PYTHON.numerals, suffix: /u?ll?|l?l?u/i },
  // A suffix makes a C type.
  arithmetic: { literals: { '': [BIG] }, float: DOUBLE },
};

/** Where Perl expects an operand, a slash starts a pattern, which may span lines. */
const PATTERN_START =
  /\/(?<=(?:[=~(,;!&|{[]|=>|[?:] |\b(?:if|elsif|unless|while|when|and|or|not|return|split))\s{0,40}\/)/;
const pattern = (open: RegExp, close: RegExp, ...inner: Enclosure[]): Enclosure => ({
  ...longString(open, close, ESCAPE, ...inner),
  kind: 'opaque',
});
const END_OF_CODE = enclose.blockComment(/^__(?:END|DATA)__$/, /(?![^])/);

const RUBY_MARKS = `/|!"'%@#^~`;
const RUBY_HOLE = hole(/#\{/);
/** At a line's start, or as a command's argument: `assert_match /it's/`. */
const RUBY_PATTERN_START = /\/(?<=^[ \t]{0,40}\/)|\/(?<=[a-z] \/)(?=[^\s\d=][^/\r\n]{0,200}\/)/;

const RUBY: Dialect = {
  name: 'Ruby',
  ids: 'ruby rb',
  enclosures: [
    opaque(/\$[^\w\s{]|[:.][/%](?<!::.)|\?(?<![^\s(,[=]\?)\\?[\d"'#`/](?![\w"'])/), // $" is a variable, and ?7 a character
    HASH,
    enclose.blockComment(/^=begin\b/, /^=end\b/),
    END_OF_CODE,
    // Directly after an operand it is a shift.
    heredoc(/<<(?<![\w)\]]<<|class <<)(?:[~-]["'`]?[a-zA-Z_]\w*|["'`]\w+|[A-Z_]\w*)["'`]?/, RUBY_HOLE),
    ...delimited(/%(?:[qQwWiIrx]|(?<=(?:^|[a-z][?!]? )[ \t]{0,40}%))/, RUBY_MARKS),
    ...delimited(/%/, RUBY_MARKS).map(asOperand),
    longString(/"/, /"/, ESCAPE, RUBY_HOLE),
    string(/`(?<![:.]`|def `)/, /`/, ESCAPE, RUBY_HOLE),
    LONG_SINGLE_QUOTES,
    pattern(RUBY_PATTERN_START, /\//, RUBY_HOLE),
    asOperand(pattern(/\//, /\//, RUBY_HOLE)),
  ],
  numerals: { forms: [ZERO_XOB, { prefix: /0(d)/i }], separator: '_', zero: 'octal' },
  /** The Ruby documentation, Syntax: Precedence. */
  grammar: {
    levels: [
      prefix('! ~ +'),
      right('**'),
      prefix('-'),
      MULTIPLICATIVE,
      ADDITIVE,
      left('<< >>'),
      left('&'),
      left('| ^'),
    ],
    meanings: { ...C_MEANINGS, '**': 'power', '/': 'floor', '%': 'modulo' },
    complement: '~',
    separators: 'return break next yield if elsif else unless while until when in then do and or not =~',
    calls: { '.pow': ['power'], 'Integer.sqrt': ['squareRoot'] },
    lines: 'end',
    signAfter: /\b(?:puts|print|pp?|exit)/,
    alternatives: { patternAfter: 'in' },
    modularPowers: '.pow',
    // A method of a negative literal takes the sign along.
    notComputing: /\.(?<=-\w{1,200}\.)/,
    // A variable, and a block's parameters.
    word: /@@?\w+|\|(?<=(?:\bdo|\{) ?\|)[^|\r\n]{0,80}\|/,
  },
  arithmetic: { literals: { '': [BIG] }, float: DOUBLE },
  joins: '+ ␣ <<',
};

/** The name of a quoting operator, and not of a variable, a method or a pattern's flag. */
const quoting = (names: string): string => `\\b(?<![-$@%&>/\\\\}]|\\$#|::|sub )(?:${names})`;
const PERL_MARKS = '/|!#,';
const SUBSTITUTION = quoting('s|tr|y');

/** `s/…/…/`, whose first part counts as the opener. */
function markedSubstitution(mark: string): Enclosure {
  return pattern(new RegExp(`${SUBSTITUTION}${mark}(?:\\\\.|[^${mark}\\\\]){0,2000}${mark}`), new RegExp(mark));
}

/** `s{…}{…}`, which goes on where a bracket follows its first part. */
function bracketedSubstitution({ open, close }: typeof PARENTHESES): Enclosure {
  const second = `\\s{0,80}${open.source}`;
  const [start, end] = [new RegExp(SUBSTITUTION + open.source), new RegExp(`${close.source}(?!${second})`)];
  return pattern(start, end, { open: new RegExp(close.source + second) }, { open, close });
}

/** It is signed or unsigned as needed, which takes one bit more. */
const PERL_INTEGER = { ...signed(65, '64 bits'), least: -(2n ** 63n) };

function typeInPerl(operation: Operation, a: Operand, b: Operand): NumberType | undefined {
  const { value } = a;
  // A power is a double, even 2**62, unless the base is no power of two and its bits show that the result fits.
  if (operation === 'floatPower')
    return (value & (value - 1n)) > 0n && BigInt(value.toString(2).length) * b.value <= 64n ? a.type : undefined;
  // A double that is surely whole goes into a sum or a product as an integer.
  const isWhole = (each: Operand): boolean => !each.type.isFloat || BigInt.asIntN(54, each.value) === each.value;
  return operation === 'modulo' || (isWhole(a) && isWhole(b)) ? PERL_INTEGER : undefined;
}

const PERL: Dialect = {
  name: 'Perl',
  ids: 'perl pl pm',
  enclosures: [
    opaque(/\$[#"'`]/),
    HASH,
    enclose.blockComment(/^=[a-z]/, /^=cut\b/),
    END_OF_CODE,
    heredoc(/<<(?<![\w)\]](?<!print)<<)~?(?: ?["']\w+["']|[a-zA-Z_]\w*)/),
    ...PERL_MARKS.split('').map(escaped).map(markedSubstitution),
    ...enclose.BRACKET_PAIRS.map(bracketedSubstitution),
    ...delimited(new RegExp(quoting('q[qwrx]? ?(?!,)|m')), PERL_MARKS),
    LONG_DOUBLE_QUOTES,
    LONG_SINGLE_QUOTES,
    pattern(PATTERN_START, /\//),
  ],
  numerals: { forms: [ZERO_XOB_], separator: '__', zero: 'octal', point: NO_RANGE },
  /** perlop, Operator Precedence and Associativity. A name before an operand may be a named unary operator. */
  grammar: {
    levels: [
      postfix('++ --'),
      right('**'),
      prefix('+ - ~ ! \\ ++ --'),
      left('=~ !~'),
      left('* / % x'),
      left('+ - .'),
      left('<< >>'),
      left('␣'),
      left(`${COMPARISONS} <=> lt gt le ge eq ne cmp`),
      left('&'),
      left('| ^'),
    ],
    meanings: { ...C_MEANINGS, '**': 'floatPower', '/': 'divide', '%': 'modulo' },
    separators: 'return if elsif unless while until for foreach and or not xor //',
    signAfter: /\b(?:print|say|exit)/,
    word: /@\w+/,
  },
  arithmetic: {
    literals: { '': [PERL_INTEGER] },
    float: DOUBLE,
    bitwise: unsigned(64, '64 bits'),
    overflow: 'float',
    ownRule: typeInPerl,
  },
  joins: '.',
};

const PHP_INT = signed(64, 'int');

const PHP: Dialect = {
  name: 'PHP',
  ids: 'php',
  enclosures: [
    // A file starts as text. A snippet without any tag is taken for code.
    { kind: 'data', open: /\?>|(?<![^])(?!<\?)(?=\s*[<@{]|[^]*?<\?(?:php|=))/, close: /<\?(?:php|=)?/ },
    { kind: 'comment', open: /\/\/|#(?!\[)/, close: /(?=[\r\n]|\?>)/ },
    enclose.SLASH_STAR,
    heredoc(/<<< ?["']?\w+["']?/),
    LONG_DOUBLE_QUOTES,
    LONG_SINGLE_QUOTES,
  ],
  numerals: { forms: [ZERO_XOB], separator: '_', zero: 'octal', point: ANY_POINT },
  /** The PHP manual, Operator Precedence, as of PHP 8. */
  grammar: {
    levels: [
      postfix('++ --'),
      right('**'),
      prefix('+ - ~ @ ! ++ --'),
      MULTIPLICATIVE,
      ADDITIVE,
      left('<< >>'),
      left('.'),
      left(`${COMPARISONS} === !== <> <=>`),
      ...BIT_LEVELS,
    ],
    meanings: { ...C_MEANINGS, '**': 'power', '/': 'divide' },
    complement: '~',
    separators: 'return case else echo print yield and or xor',
    conditionKeywords: 'if elseif while for',
    calls: { pow: ['power'] },
    casts: ['prefix'],
  },
  arithmetic: { literals: { '': [PHP_INT] }, float: DOUBLE, names: { int: PHP_INT }, overflow: 'float' },
  joins: '.',
};

const closingBrackets = (opener: string): RegExp => new RegExp(`\\]${opener.replace(/[^=]/g, '')}\\]`);

const LUA: Dialect = {
  name: 'Lua',
  ids: 'lua',
  enclosures: [
    { kind: 'comment', open: /--\[=*\[/, close: closingBrackets },
    lineComment(/--(?!\[=*\[)/),
    longString(/\[=*\[/, closingBrackets),
    DOUBLE_QUOTES,
    SINGLE_QUOTES,
    opaque(/\b0[xX]\w*\.(?!\.)\w*(?:(?<=[pP])[-+]\d+)?/),
  ],
  numerals: { forms: [ZERO_XB], zero: 'decimal', suffix: /u?ll/i, point: NO_RANGE },
  /** The Lua 5.4 Reference Manual, 3.4.8 Precedence. */
  grammar: {
    levels: [
      right('^'),
      prefix('- ~ # not'),
      left('* / // %'),
      ADDITIVE,
      right('..'),
      left('<< >>'),
      left('&'),
      left('~'),
      left('|'),
    ],
    meanings: {
      ...BIT_MEANINGS,
      '^': 'floatPower',
      '/': 'floatDivide',
      '//': 'floor',
      '%': 'modulo',
      '~': 'xor',
      '>>': 'logicalShift',
    },
    complement: '~',
    separators: 'return if elseif else then while until do in and or ~=',
    calls: { 'math.pow': ['power', DOUBLE] },
  },
  arithmetic: {
    literals: { '': [WORD, DOUBLE] },
    basedLiterals: { '': [WORD] },
    wrapsLiterals: true,
    float: DOUBLE,
    bitwise: WORD,
  },
  joins: '..',
};

const SHELL_FORMS = [ZERO_X, { ...HASH_RADIX, maxRadix: 64 }];
const inArithmetic = { kind: 'code', language: () => 'shell-arithmetic' } as const;
const DOUBLE_PARENTHESES: Enclosure = { ...inArithmetic, open: /\$?\(\(/, close: /\)\)?/, inner: [PARENTHESES] };

const SHELL: Dialect = {
  name: 'Shell',
  ids: 'shellscript sh bash zsh shell',
  topLevel: 'data',
  enclosures: [
    ESCAPE,
    lineComment(/#(?<![^\s;]#)/),
    DOUBLE_PARENTHESES,
    { ...inArithmetic, open: /\$\[/, close: /\]/ },
    {
      ...inArithmetic,
      open: /\b(?<=(?:^|[;&|{]|then|do)[ \t]*)(?:let|(?:declare|typeset|local) +-\w*i\w*) /,
      close: /(?=[\r\n;]| #|&&|\|\|)/,
    },
    // Outside arithmetic, a leading zero is octal only in a file's mode.
    { ...inArithmetic, open: /0(?<=(?:(?:chmod|umask| -m) (?:-\w+ )?|(?:mode|MODE|perms?|PERMS?)=)0)[0-7]+\b/ },
    heredoc(/<<(?<!<<<)-? ?["'\\]?[a-zA-Z_]\w*["']?/, DOUBLE_PARENTHESES),
    longString(
      /"/,
      /"/,
      ESCAPE,
      { ...DOUBLE_PARENTHESES, open: /\$\(\(/ },
      { open: /\$\(/, close: /\)/, inner: [ESCAPE, { open: /'[^'\r\n]*'/ }, LONG_DOUBLE_QUOTES, PARENTHESES] },
    ),
    longString(/\$'/, /'/, ESCAPE),
    longString(/'/),
    opaque(/\$\{\d+|[<>]&\d+|:-(?<=[\w@*\]]:-)/), // a parameter, a file descriptor, and the mark of a default
  ],
  numerals: { forms: SHELL_FORMS, zero: 'unread' },
  grammar: { ...PROSE_GRAMMAR, signAfter: /\s-(?:eq|ne|lt|le|gt|ge)|\b(?:echo|exit|return)/ },
};

const SHELL_ARITHMETIC: Dialect = {
  name: 'Shell arithmetic',
  ids: 'shell-arithmetic',
  enclosures: [opaque(/\$\{[^{}]*\}|\$[#?@*$!]/)],
  numerals: { forms: SHELL_FORMS, zero: 'octal' },
  /** The Bash Reference Manual, Shell Arithmetic. */
  grammar: {
    levels: [prefix('+ - ~ !'), right('**'), MULTIPLICATIVE, ADDITIVE, left('<< >>'), left(COMPARISONS), ...BIT_LEVELS],
    meanings: { ...C_MEANINGS, '**': 'power' },
    complement: '~',
    word: /[a-z_]\w*(?:\+\+|--)/i,
  },
  arithmetic: { literals: { '': [WORD] }, wrapsLiterals: true, longShift: 'masks' },
};

const UNIT = /(?<suffix>u?[ysl]|[un])?(?<unit>[kmgtp])b/i; // 4kb
const IN_BYTES = { postfix: UNIT, units: { k: 2n ** 10n, m: 2n ** 20n, g: 2n ** 30n, t: 2n ** 40n, p: 2n ** 50n } };
const BACKTICK: Enclosure = { open: /`[^]/ };

const ULONG = unsigned(64, 'ulong');

/** 0b10000000 is −128 and 0xFFFFFFFFn is −1, whatever their types could hold. */
function widthInPowerShell(radix: number, digits: number, suffix: string): number | undefined {
  const bits = digits * Math.log2(radix);
  const isWord = radix === 2 ? [8, 16, 32, 64].includes(bits) : radix === 16 && /n/i.test(suffix) && bits % 32 === 0;
  return isWord && !/u/i.test(suffix) ? bits : undefined;
}

/** The same patterns before a unit, as in 0xFFFFFFFFkb. */
const SIGNED_WITH_UNIT = opaque(/\b0[xX][89a-fA-F][\da-fA-F]{7}(?:[\da-fA-F]{8})?[lnLN]?[kmgtpKMGTP][bB]\b/);

function typeInPowerShell(operation: Operation, a: Operand, b: Operand): NumberType | 'unread' | undefined {
  const { bits = Infinity, isUnsigned } = a.type;
  if ([BIG, DOUBLE].every((type) => a.type === type || b.type === type)) return 'unread';
  // A narrow type keeps its width under a shift, but its count is masked as an int's is.
  if (SHIFTS.includes(operation)) return bits >= 32 ? undefined : b.value % 32n < bits ? a.type : 'unread';
  if (operation === 'plus' || (operation === 'negate' && !isUnsigned)) return a.type;
  const isNegative = operation === 'negate' || a.value < 0n || b.value < 0n;
  if (!isNegative || BITWISE.includes(operation)) return undefined;
  return holdingBothSigns(a.type, operation === 'negate' ? INT : b.type, [INT, LONG, DECIMAL_96, BIG]);
}

const POWERSHELL: Dialect = {
  name: 'PowerShell',
  ids: 'powershell ps1 pwsh',
  enclosures: [
    enclose.blockComment(/<#/, /#>/),
    HASH,
    enclose.continuation(/`\r?\n/),
    SIGNED_WITH_UNIT,
    longString(/@["']$/, (opener) => new RegExp(`^${opener.slice(1)}@`)),
    longString(/"/, /"/, BACKTICK, hole(/\$\(/, PARENTHESES)),
    longString(/'/),
    // The words after a command are its arguments, and no expression.
    { kind: 'data', open: /(?<=(?<![$\w-])[A-Za-z]+-[A-Za-z]+ )[^\r\n"'#$(){}|;]+/ },
  ],
  numerals: {
    forms: [ZERO_XB, { ...DECIMAL, ...IN_BYTES }, { ...ZERO_X, ...IN_BYTES }],
    zero: 'decimal',
    suffix: /u?[ysl]|[un]/i,
    point: NO_MEMBER,
  },
  /** about_Operator_Precedence, but the shifts stand where the parser's table of tokens has them. A cast is a ␣. */
  grammar: {
    levels: [
      postfix('++ --'),
      left('␣'),
      prefix('+ - ! -not -bnot'),
      left(', .. -f'),
      MULTIPLICATIVE,
      ADDITIVE,
      left('-eq -ne -lt -le -gt -ge -shl -shr'),
      left('-band -bor -bxor'),
    ],
    meanings: {
      '/': 'divide',
      '%': 'remainder',
      '-shl': 'shiftLeft',
      '-shr': 'shiftRight',
      '-band': 'and',
      '-bor': 'or',
      '-bxor': 'xor',
    },
    separators: 'return in exit -and -or |',
    lines: 'end',
    signAfter: /(?<![$\w.:])[a-z][\w-]*/i,
    word: /[a-z]+(?:-[a-z]+){1,4}/i,
    symbol: /-[a-z]+/i,
    isCaseless: true,
  },
  arithmetic: {
    literals: {
      ...{ '': [INT, LONG, DECIMAL_96], y: [signed(8, 'sbyte')], s: [signed(16, 'short')], l: [LONG], n: [BIG] },
      ...{ uy: [unsigned(8, 'byte')], us: [unsigned(16, 'ushort')], u: [unsigned(32, 'uint'), ULONG], ul: [ULONG] },
    },
    hasBitPatterns: true,
    isSizedByDigits: true,
    widthOfPattern: widthInPowerShell,
    signedLiterals: 'bare',
    promotion: INT,
    ownRule: typeInPowerShell,
    float: DOUBLE,
    overflow: 'float',
    longShift: 'masks',
  },
  joins: '+',
};

export const SCRIPTS = [PYTHON, CYTHON, RUBY, PERL, PHP, LUA, SHELL, SHELL_ARITHMETIC, POWERSHELL];

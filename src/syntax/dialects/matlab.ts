// MATLAB and Octave, where a number is a double unless it says otherwise.

import type { Dialect, Enclosure } from './dialect';
import { continuation, ESCAPE, lineComment, nestingComment, opaque, string } from './enclosures';
import { ZERO_XB } from './forms';
import { DOUBLE, signed, unsigned } from './numberTypes';
import { ADDITIVE, left, postfix, prefix } from './operators';

/** Each mark of a block stands alone on its line. Octave's hash is taken in both, since they share a file ending. */
const [BLOCK_START, BLOCK_END] = [/[%#]\{(?<=^[ \t]*..)[ \t]*$/, /[%#]\}(?<=^[ \t]*..)[ \t]*$/];

const ENCLOSURES: Enclosure[] = [
  nestingComment(BLOCK_START, BLOCK_END),
  lineComment(new RegExp(`(?!${BLOCK_START.source})[%#]`)),
  continuation(/\.\.\..*\r?\n?/),
  // A quote that touches an operand transposes it.
  string(/'(?<![\w)\]}.'"]')(?=[^'\r\n]*')/, /'(?!')/, { open: /''/ }),
  // These have integer types, which saturate, so each stands apart from the expression around it.
  { kind: 'code', open: /\b0[xXbB]\w+/ },
  // This literal never becomes a double.
  { kind: 'data', open: /(?<=int64\()-?\d{16,20}(?=\))/ },
];

const KEYWORDS = 'if elseif else while until switch case otherwise';
/** The words after a command are text, as in `cd 2024-01`. */
const IN_COMMAND = String.raw`(?:(?<=\w)|(?=.\s))(?<=^[ \t]*(?!(?:${KEYWORDS.replaceAll(' ', '|')})\b)[a-z]\w*[ \t]+\w[^=,;(\r\n]{0,80})`;
/** The two differ on how `2^-3^2` groups. */
const AFTER_SIGNED_EXPONENT = String.raw`(?=\.?\^)(?<=\^ ?[-+]+ ?[\w.]{1,40} ?)`;

const PRODUCTS = left('* / \\ .* ./ .\\');

const MATLAB: Dialect = {
  name: 'MATLAB',
  ids: 'matlab',
  enclosures: [...ENCLOSURES, string(/"/, /"(?!")/, { open: /""/ }), opaque(/!(?<=^[ \t]*!).*/)], // a shell command
  numerals: {
    forms: [ZERO_XB],
    zero: 'decimal',
    suffix: /(?<=\b0[xb]\w+)_?[su](?:8|16|32|64)/i,
    point: /\.(?![*/\\^'])/,
    exponent: /[ed]/i,
  },
  /** The MATLAB documentation, Operator Precedence, and Hexadecimal and Binary Values. */
  grammar: {
    levels: [postfix("' .'"), left('^ .^'), prefix('+ - ~ !'), PRODUCTS, ADDITIVE],
    meanings: { '^': 'floatPower', '.^': 'floatPower', '.*': 'multiply', '/': 'floatDivide', './': 'floatDivide' },
    separators: `${KEYWORDS} & | ~=`,
    calls: { power: ['floatPower'], mod: ['modulo'], rem: ['remainder'] },
    lines: 'end',
    freeInside: '(',
    signAfter: /@ ?\([^()]{0,80}\)/, // the body of a function
    rowBrackets: '[{',
    notComputing: new RegExp(`(?:${IN_COMMAND}|${AFTER_SIGNED_EXPONENT}).`, 'im'),
  },
  arithmetic: {
    literals: { '': [DOUBLE] },
    basedLiterals: {
      '': [unsigned(64, 'uint64')],
      ...Object.fromEntries([8, 16, 32, 64].map((bits) => [`s${bits}`, [signed(bits, `int${bits}`)]])),
    },
    hasBitPatterns: true,
    float: DOUBLE,
  },
};

const OCTAVE: Dialect = {
  ...MATLAB,
  name: 'Octave',
  ids: 'octave',
  enclosures: [...ENCLOSURES, string(/"/, /"(?!")/, { open: /""/ }, ESCAPE)],
  numerals: { ...MATLAB.numerals, separator: '__' },
  /** Octave's parser, and its manual, Hexadecimal and Binary Integer Constants. */
  grammar: {
    ...MATLAB.grammar,
    levels: [postfix("' .' ++ --"), left('^ .^ ** .**'), prefix('+ - ~ ! ++ --'), PRODUCTS, ADDITIVE],
    meanings: { ...MATLAB.grammar.meanings, '**': 'floatPower', '.**': 'floatPower' },
  },
};

export const MATLAB_FAMILY = [MATLAB, OCTAVE];

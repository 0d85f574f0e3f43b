// What is typed or pasted into an input box.

import type { Dialect, Grammar } from './dialect';
import * as form from './forms';
import { ADDITIVE, BIT_MEANINGS, left, postfix, prefix, right } from './operators';
import { UNKNOWN } from './text';

/** The operator of TeX's \sqrt[m]{y}. */
export const INDEXED_RADICAL = '√[]';

/** The order is Python's, with ^ as the power. `typed/roots.ts` and `typed/floors.ts` complete the roots and floors. */
export const TYPED: Dialect = {
  ...UNKNOWN,
  name: 'Typed input',
  numerals: {
    // $100 is not among them.
    forms: [
      ...[form.HASH_RADIX, form.BASED, form.R_RADIX, form.AMPERSAND, form.SIZED, form.BIT_STRING, form.QUOTED],
      ...[form.TRAILING_H, { prefix: /(\$)(?=0|\d*[a-f])/i }, { prefix: /(\d\d?)\^\^/ }, { prefix: /#([xob])/i }],
    ],
    separator: '__',
    zero: 'decimal',
    // Not i, f, d, m or s, which also mean other things.
    suffix: /(?:_?[iu](?:8|16|32|64|128|size)|_int\d+|[uU]?(?:ll?|LL?|[zZnN]|wb|WB)|(?:ll?|LL?|[zZ])?[uU]|u[ys]|I)\b/,
  },
  grammar: {
    levels: [
      postfix('!'),
      right(`^ ** √ ${INDEXED_RADICAL}`),
      prefix('+ -'),
      left('* x / // % mod'),
      ADDITIVE,
      left('<< >>'),
      left('&'),
      left('⊕'),
      left('|'),
    ],
    meanings: {
      ...BIT_MEANINGS,
      '!': 'factorial',
      '^': 'power',
      '**': 'power',
      x: 'multiply',
      '/': 'divide',
      '//': 'floor',
      '%': 'modulo',
      mod: 'modulo',
      '⊕': 'xor',
      '√': 'exactRoot',
      [INDEXED_RADICAL]: 'exactRoot',
    },
    calls: {
      pow: ['power'],
      isqrt: ['squareRoot'],
      iroot: ['root'],
      sqrt: ['cast'],
      cbrt: ['cast'],
      floor: ['cast'],
      int: ['naturalFloor'],
    },
    modularPowers: 'pow',
    brackets: 'touchingCall',
    // 5!! is no factorial of a factorial, and 2²! may be either.
    notComputing: /!(?<=!\s*!)|(?:!|\^|\*\*)(?<=[⁰¹²³⁴-⁹]\s*(?:!|\^|\*\*))/,
  },
};

/** A spreadsheet applies a sign before a power, and groups powers from the left. */
export const SPREADSHEET_GRAMMAR: Grammar = {
  ...TYPED.grammar,
  levels: [postfix('!'), prefix('+ -'), left(`^ ** √ ${INDEXED_RADICAL}`), ...TYPED.grammar.levels.slice(3)],
};

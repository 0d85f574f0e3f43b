// What operator tables share.

import type { Grammar, Level, Operation } from './dialect';

export const prefix = (symbols: string): Level => ['prefix', symbols];
export const postfix = (symbols: string): Level => ['postfix', symbols];
export const left = (symbols: string): Level => ['left', symbols];
export const right = (symbols: string): Level => ['right', symbols];

/** These bind more loosely than all arithmetic, as does an operator followed by `=`, unless a table lists them. */
export const USUAL_SEPARATORS = ', ; : = ? ?? && || := => -> .. ... < > <= >= == != === !== <> <=>';
export const COMPARISONS = '< > <= >= == !=';

export const BIT_MEANINGS = {
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
  '>>>': 'logicalShift',
  '&': 'and',
  '|': 'or',
} as const satisfies Grammar['meanings'];

export const SHIFTS: readonly Operation[] = ['shiftLeft', 'shiftRight', 'logicalShift'];
export const BITWISE: readonly Operation[] = [...SHIFTS, 'complement', 'and', 'andNot', 'or', 'xor'];

export const C_MEANINGS = { ...BIT_MEANINGS, '^': 'xor', '/': 'truncate', '%': 'remainder' } as const;

export const ADDITIVE = left('+ -');
export const MULTIPLICATIVE = left('* / %');
export const BIT_LEVELS = [left('&'), left('^'), left('|')];

/** As `signAfter`, it makes `x -1` two items. */
export const ANY_OPERAND = /\S/;

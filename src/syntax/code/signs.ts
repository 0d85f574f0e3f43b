// Where a language itself goes by blanks to tell a sign from a subtraction: `f -1` and `[1 -2]`.

import { textAfter, textBefore } from '../patterns';
import { isInside } from './brackets';
import type { Region } from './regions';
import { endsOperand, type Token } from './token';

const BLANKS = /[ \t]+/;
const BLANK = /\s/;

/** `token` is a plus or a minus. It becomes a sign where it starts another item. */
export function judgeSign(token: Token, region: Region, previous: Token | undefined): Token {
  const { text, start, end } = token;
  const blanks = textBefore(BLANKS, region.text, start).length;
  const touchesNext = textAfter(BLANK, region.text, end) === '';
  const isSpacedAsSign = blanks > 0 && touchesNext;
  // After the unknown there is no grammar to go by, so a minus that is spaced in any other way is unknown too.
  if (text === '-' && previous?.kind === 'glue') return { kind: isSpacedAsSign ? 'sign' : 'glue', text, start, end };
  if (!previous || previous.end === start || !touchesNext) return token;

  const { signAfter, rowBrackets } = region.dialect.grammar;
  const startsArgument =
    text === '-' &&
    isSpacedAsSign &&
    endsOperand(previous) &&
    textBefore(signAfter, region.text, start - blanks) !== '';
  return startsArgument || isInside(region, rowBrackets, start) ? { kind: 'sign', text, start, end } : token;
}

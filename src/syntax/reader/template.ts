// How to write another number in place of one that was read, so that the text around it still means what it did.

import type { Node } from '../code/node';
import type { Region } from '../code/regions';
import type { NumberType } from '../dialects/dialect';
import { isEveryNumberFloat } from '../dialects/numberTypes';
import { InputError } from '../limits';
import { ALPHABET, PLAIN, type Literal, type Spelling } from '../numerals/numeral';
import { textAfter, textBefore, type Span } from '../patterns';
import type { Value } from '../value/evaluate';
import { holds } from '../value/types';

export interface Template {
  readonly spelling: Spelling;
  /** A cast that keeps the type. */
  readonly cast?: readonly [before: string, after: string] | undefined;
  readonly brackets: 'always' | 'ifNegative' | 'never';
  /** What the new number must fit. */
  readonly type?: NumberType | undefined;
  readonly longestDecimal?: number | undefined;
}

export const PLAIN_TEMPLATE: Template = { spelling: PLAIN, brackets: 'never' };

export function templateFor(
  region: Region,
  span: Span,
  literal: Literal | undefined,
  { type, typedBy }: Value,
): Template {
  if (region.kind !== 'code') return { ...PLAIN_TEMPLATE, spelling: literal?.spelling ?? PLAIN };
  const { longestDecimal } = region.dialect.numerals;
  const typing = typedBy.kind === 'numeral' ? typedBy.literal : undefined;
  // A float stays one, or a division after it would change its meaning.
  const postfix = type.isFloat && (!typing || typing.isFloat) && !isEveryNumberFloat(region.dialect) ? '.0' : '';
  if (literal)
    return {
      spelling: literal.isFloat ? { ...PLAIN, postfix } : literal.spelling,
      brackets: 'never',
      type: type.isFloat ? type : undefined,
      longestDecimal,
    };
  const spelling = { ...PLAIN, postfix, suffix: typing?.spelling.suffix ?? '' };
  return { spelling, cast: castOf(region.text, typedBy), brackets: bracketsFor(region, span), type, longestDecimal };
}

function castOf(text: string, node: Node): Template['cast'] {
  const [operand] = node.operands;
  if (node.kind !== 'operation' || node.operation !== 'cast' || !operand) return undefined;
  return [text.slice(node.start, operand.start), text.slice(operand.end, node.end)];
}

const WORD_BEFORE = /[\w.]/;
const WORD_AFTER = /[\w.[]/;
const OPENS = /(?:[=([{,:;]|\breturn)\s*|^/;
const CLOSES = /[ \t]*(?:[)\]},;\r\n#]|\/[/*])/;

/** Digits must not run into a name or a point, nor a sign into an operator. */
export function bracketsFor({ text, kind, dialect }: Region, { start, end }: Span): Template['brackets'] {
  if (kind !== 'code' || dialect.grammar.brackets === 'lisp') return 'never';
  if (textBefore(WORD_BEFORE, text, start) || textAfter(WORD_AFTER, text, end)) return 'always';
  const isAlone =
    (start === 0 || textBefore(OPENS, text, start)) && (end === text.length || textAfter(CLOSES, text, end));
  return isAlone ? 'never' : 'ifNegative';
}

/** Throws an `InputError` where the type cannot hold the value. */
export function fillTemplate({ spelling, cast, brackets, type, longestDecimal }: Template, value: bigint): string {
  if (type && !holds(type, value)) throw new InputError(`The root does not fit ${type.name}, so it was not written.`);
  const isTooLong = spelling.radix === 10 && longestDecimal !== undefined && String(value).length > longestDecimal;
  const numeral = spell(value, isTooLong ? { ...spelling, radix: 16, prefix: '0x' } : spelling);
  const typed = cast ? cast[0] + numeral + cast[1] : numeral;
  // A cast such as `1 as u64` binds too loosely to stand just anywhere.
  const isLoose = value < 0n || cast?.[0] === '';
  return brackets === 'always' || (brackets === 'ifNegative' && isLoose) ? `(${typed})` : typed;
}

function spell(value: bigint, { radix, prefix, postfix, suffix, isUpperCase, blocks }: Spelling): string {
  const lower = digitsOf(value < 0n ? -value : value, radix);
  let digits = isUpperCase ? lower.toUpperCase() : lower;
  // In 0FFh, only the first digit says that it is no name.
  if (prefix === '' && postfix !== '' && /^[a-z]/i.test(digits) && /^\w/.test(postfix)) digits = `0${digits}`;
  if (blocks) {
    const padded = digits.padStart(Math.ceil(digits.length / blocks.width) * blocks.width, '0');
    digits = blocks.joint ? padded.replace(new RegExp(`.{${blocks.width}}(?!$)`, 'g'), `$&${blocks.joint}`) : padded;
  }
  return `${value < 0n ? '-' : ''}${prefix}${digits}${postfix}${suffix}`;
}

/** The engine knows the radixes up to 36. */
function digitsOf(value: bigint, radix: number): string {
  if (radix <= 36) return value.toString(radix);
  let digits = '';
  for (let rest = value; rest > 0n; rest /= BigInt(radix))
    digits = ALPHABET.charAt(Number(rest % BigInt(radix))) + digits;
  return digits || '0';
}

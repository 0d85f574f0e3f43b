// A grouped number that is all of a value in JSON or YAML, or all of a line. Any other is left to the lexer.

import type { Region } from '../code/regions';
import { numeralToken, otherToken, type DigitsToken } from '../code/token';
import { numeral, PLAIN } from '../numerals/numeral';
import { matchAt, textAfter, textBefore, trim, widen, type Span } from '../patterns';
import { toPlainCharacters } from './characters';
import { isAddress, isGroupedByOneMark, judgeGroups } from './oneOrList';
import { oncePerRun, type Run } from './runs';

const SCALAR = /[-−\d,.'’ \u00a0\u2009\u202f\uff10-\uff19]+/;
const LIST_ITEM = / *- /;
const AFTER_KEY = /(?<=(?:^\s*- |[:=]\s)\s*|(?<![^])\s*)/m;
const AT_LINE_START = /(?<=^\s*)/m;
const AT_END = /[ \t]*(?:$|#)/m;
const PLURAL_KEY = /s["']?\s*[:=]\s*["']?/;

export function numberOfScalar(region: Region, offset: number): DigitsToken | undefined {
  const mayHoldOne = region.kind === 'string' || region.kind === region.dialect.topLevel;
  return mayHoldOne ? scalarAround(region, { start: offset, end: offset }).token : undefined;
}

const scalarAround = oncePerRun((region, at): Run => {
  const { text, start, end } = region;
  if (region.kind === 'string') return { start, end, token: numberIn(region, trim(text, region)) };
  const run = widen(text, at, SCALAR, SCALAR);
  const span = trim(text, { ...run, start: run.start + textAfter(LIST_ITEM, text, run.start).length });
  const opening = region.dialect.cells === 'line' ? AT_LINE_START : AFTER_KEY;
  const isWholeValue = matchAt(opening, text, span.start) && matchAt(AT_END, text, span.end);
  return { ...run, token: isWholeValue ? numberIn(region, span) : undefined };
});

function numberIn({ text, dialect }: Region, span: Span): DigitsToken | undefined {
  const written = text.slice(span.start, span.end);
  if (/^-?\d*$/.test(written)) return undefined;
  const [, sign, digits = ''] = /^(-?)(\d[\d,.' ]*)$/.exec(toPlainCharacters(written)) ?? [];
  if (!/^\d+$/.test(digits) && !isGroupedByOneMark(digits)) return undefined;
  if (/^\d+\.\d+$/.test(digits) || isAddress(digits)) return otherToken(span, 'point');
  const mayBeList = /[, ]/.test(digits);
  // On a line of prose, commas and blanks mean what they do in any sentence.
  if (mayBeList && dialect.cells === 'line') return undefined;
  const setting = textBefore(PLURAL_KEY, text, span.start) ? 'manyValues' : 'oneValue';
  const verdict = mayBeList ? judgeGroups(digits, setting) : 'number';
  if (verdict !== 'number') return verdict === 'list' ? undefined : otherToken(span, verdict);
  return numeralToken(span, { numeral: { ...numeral(digits), negative: sign === '-' }, spelling: PLAIN });
}

// Text to integer. Offsets count UTF-16 units from the start of the text, and `end` is exclusive.

import { checkObject } from '../core/domain';
import { checkLanguage, checkOffsets, checkText } from './arguments';
import { dialectOf } from './dialects';
import { SLASH_STAR } from './dialects/enclosures';
import { Meter, unlessRefused } from './limits';
import { clamp } from './patterns';
import { ParsedDocument } from './reader/document';
import { readAll } from './reader/all';
import { choicesAt } from './reader/choices';
import type { Options } from './reader/climb';
import { readForHover, type Place } from './reader/questions';
import type { Reading } from './reader/reading';
import { readSpan } from './reader/selection';
import { readTyped } from './typed/input';

export { InputError, MAX_DIGITS } from './limits';

export interface Found {
  value: bigint;
  start: number;
  end: number;
  /** Why the program gets another value than the exact one. */
  caveat?: string;
}

export interface ReadOptions {
  /** Whether the constants that the document declares count, and limits such as INT_MAX. The default is no. */
  names?: boolean;
}

/** What the hover reads: the largest constant expression around the literal at an offset of a whole document. */
export function findInteger(
  text: string,
  offset: number,
  languageId: string,
  options?: ReadOptions,
): Found | undefined {
  checkCall(text, { offset }, languageId, options);
  const reading = find(text, offset, languageId, { expressions: true, names: options?.names });
  return reading && toFound(reading);
}

/** All that `findInteger` finds in a range, by default the whole text: once each, in order, and as they are asked for. */
export function findIntegers(
  text: string,
  languageId: string,
  options?: ReadOptions & { start?: number; end?: number },
): Iterable<Found> {
  checkCall(text, {}, languageId, options);
  const [start, end] = [options?.start ?? 0, options?.end ?? text.length];
  checkOffsets({ 'options.start': start, 'options.end': end });
  return allFound({ text, start: Math.max(0, start), end, languageId, expressions: true, names: options?.names });
}

/** It is a function of its own, or a wrong argument would be reported only at the first item. */
function* allFound(place: Place): Generator<Found> {
  for (const reading of readAll(place)) yield toFound(reading);
}

/** The one literal at a column of a line, with its sign. */
export function findLiteral(line: string, column: number, languageId: string): Omit<Found, 'caveat'> | undefined {
  checkText('line', line);
  checkOffsets({ column });
  checkLanguage(languageId);
  // Seen alone, a line that starts with a star is most likely inside a block comment.
  const opener = /^\s*\* /.test(line) && dialectOf(languageId).enclosures.includes(SLASH_STAR) ? '/* ' : '';
  const reading =
    column >= 0 ? find(opener + line, opener.length + column, languageId, { expressions: false }) : undefined;
  return reading && { value: reading.value, start: reading.start - opener.length, end: reading.end - opener.length };
}

/** The value of a selection, by the rules of the language there. Throws an `InputError` with the cause. */
export function readSelection(
  text: string,
  start: number,
  end: number,
  languageId: string,
  options?: ReadOptions,
): Omit<Found, 'start' | 'end'> {
  checkCall(text, { start, end }, languageId, options);
  const meter = new Meter();
  const { value, caveat } = readSpan(ParsedDocument.of(text, languageId, meter), { start, end }, meter, {
    names: options?.names,
  });
  return { value, ...(caveat && { caveat }) };
}

/** Every possible reading of a selection, or of a cursor where it is empty. The likeliest is first, and so is a sure one. */
export function readChoices(
  text: string,
  start: number,
  end: number,
  languageId: string,
): { value: bigint; label: string }[] {
  checkCall(text, { start, end }, languageId);
  const span = clamp(text, { start, end });
  const choices =
    span.start <= span.end ? choicesAt({ text, ...span, languageId, expressions: true }, new Meter()) : [];
  return choices.map(({ value, label }) => ({ value, label }));
}

/** The value of a number or an exact expression, as typed or pasted. Throws an `InputError` with the cause. */
export function parseInteger(text: string): bigint {
  // Programs in plain JavaScript rely on getting an exact integer back.
  if (typeof text === 'bigint' || Number.isSafeInteger(text)) return BigInt(text);
  checkText('text', text);
  return readTyped(text).value;
}

function checkCall(text: string, offsets: Record<string, number>, languageId: string, options?: ReadOptions): void {
  checkText('text', text);
  checkOffsets(offsets);
  checkLanguage(languageId);
  checkObject(options, 'options', '{ names: true }');
}

function find(text: string, offset: number, languageId: string, options: Options): Reading | undefined {
  return unlessRefused(() => readForHover({ text, start: offset, end: offset, languageId, ...options }));
}

function toFound({ value, start, end, caveat }: Reading): Found {
  return { value, start, end, ...(caveat && { caveat }) };
}

// Text to integer. Offsets count UTF-16 units from the start of the text, and `end` is exclusive.

import { asLanguage, asOffset, asText, digitsOf } from './arguments';
import { dialectOf } from './dialects';
import { SLASH_STAR } from './dialects/enclosures';
import { Meter, unlessRefused } from './limits';
import { clamp } from './patterns';
import { ParsedDocument } from './reader/document';
import { readAll } from './reader/all';
import { choicesAt } from './reader/choices';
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
  const reading = find(placeOf(text, languageId, { offset }, options));
  return reading && toFound(reading);
}

/** All that `findInteger` finds in a range, by default the whole text: once each, in order, and as they are asked for. */
export function findIntegers(
  text: string,
  languageId: string,
  options?: ReadOptions & { start?: number; end?: number },
): Iterable<Found> {
  const offsets = { 'options.start': options?.start ?? 0, 'options.end': options?.end ?? asText('text', text).length };
  const place = placeOf(text, languageId, offsets, options);
  return allFound({ ...place, start: Math.max(0, place.start) });
}

/** It is a function of its own, or a wrong argument would be reported only at the first item. */
function* allFound(place: Place): Generator<Found> {
  for (const reading of readAll(place)) yield toFound(reading);
}

/** The one literal at a column of a line, with its sign. */
export function findLiteral(line: string, column: number, languageId: string): Omit<Found, 'caveat'> | undefined {
  const place = placeOf(digitsOf(line) ?? asText('line', line), languageId, { column });
  // Seen alone, a line that starts with a star is most likely inside a block comment.
  const opener = /^\s*\* /.test(place.text) && dialectOf(place.languageId).enclosures.includes(SLASH_STAR) ? '/* ' : '';
  const start = opener.length + place.start;
  const reading =
    place.start >= 0 ? find({ ...place, text: opener + place.text, start, end: start, expressions: false }) : undefined;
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
  const place = placeOf(text, languageId, { start, end }, options);
  const meter = new Meter();
  const { value, caveat } = readSpan(ParsedDocument.of(place.text, place.languageId, meter), place, meter, place);
  return { value, ...(caveat && { caveat }) };
}

/** Every possible reading of a selection, or of a cursor where it is empty. The likeliest is first, and so is a sure one. */
export function readChoices(
  text: string,
  start: number,
  end: number,
  languageId: string,
): { value: bigint; label: string }[] {
  const place = placeOf(text, languageId, { start, end });
  const span = clamp(place.text, place);
  const choices = span.start <= span.end ? choicesAt({ ...place, ...span }, new Meter()) : [];
  return choices.map(({ value, label }) => ({ value, label }));
}

/** The value of a number or an exact expression, as typed or pasted. Throws an `InputError` with the cause. */
export function parseInteger(text: string): bigint {
  // Programs in plain JavaScript rely on getting an integer back. A long bigint is slow to print, so it is tested first.
  if (typeof text === 'bigint' || digitsOf(text)) return BigInt(text);
  return readTyped(asText('text', text)).value;
}

/** `offsets` has the start, and the end if that differs, by the names that an error gives them. */
function placeOf(text: string, languageId: string, offsets: Record<string, number>, options?: ReadOptions): Place {
  const checkedText = asText('text', text);
  const [start = 0, end = start] = Object.entries(offsets).map(([name, offset]) => asOffset(name, offset));
  return {
    text: checkedText,
    start,
    end,
    languageId: asLanguage(languageId),
    expressions: true,
    names: options?.names,
  };
}

function find(place: Place): Reading | undefined {
  return unlessRefused(() => readForHover(place));
}

function toFound({ value, start, end, caveat }: Reading): Found {
  return { value, start, end, ...(caveat && { caveat }) };
}

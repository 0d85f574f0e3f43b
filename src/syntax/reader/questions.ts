// What the editor asks of a document. The hover, the commands, the hints and the panel all come through here.

import { signOf, type Node } from '../code/node';
import type { Region } from '../code/regions';
import { doubtOf } from '../code/token';
import type { Dialect } from '../dialects/dialect';
import { refusalOf } from '../doubts';
import { attempt, InputError, Meter, unlessRefused } from '../limits';
import { namesFor } from '../names/values';
import { textAfter, textBefore, touches, type Span } from '../patterns';
import { Evaluator } from '../value/evaluate';
import { readingOf, type Options } from './climb';
import { ParsedDocument, type Hit } from './document';
import { obstacle, rulesOf, toReading, type Obstacle, type Reading } from './reading';
import { readSpan, type SelectionOptions } from './selection';

/** A selection, or a cursor where it is empty. */
export interface Place extends Span, Options, SelectionOptions {
  readonly text: string;
  readonly languageId: string;
}

/** What is sure at the place's start. Throws an `InputError` only where the numeral itself is past a limit. */
export function readForHover(place: Place, meter = new Meter()): Reading | undefined {
  const { text, start, languageId, names } = place;
  const document = ParsedDocument.of(text, languageId, meter);
  const hit = document.hitAt(start, meter, names);
  const reading = hit && readingOf(hit, place, meter);
  return reading && touches(reading, start) ? reading : readBetweenOperands(document, hit, place, meter);
}

/** On an operator, a bracket or a function's name: the expression that reaches across from an operand nearby. */
function readBetweenOperands(
  document: ParsedDocument,
  hit: Hit | undefined,
  place: Place,
  meter: Meter,
): Reading | undefined {
  const isOnOperand = hit && (hit.kind !== 'unread' || hit.token.kind !== 'word');
  if (isOnOperand || !place.expressions) return undefined;
  for (const nearby of document.operandsAround(place.start, meter, place.names)) {
    const reading = unlessRefused(() => readingOf(nearby, place, meter));
    if (reading && touches(reading, place.start)) return reading;
  }
  return undefined;
}

const BLANKS = /\s+/;
const CLOSING_QUOTES = /["'`”’]+/;

/** Where a remark can follow a number that ends at `end`, and not seem a part of a string. Undefined in the middle of one. */
export function offsetAfterQuotes({ text, end, languageId }: Place): number | undefined {
  const { region } = ParsedDocument.of(text, languageId, new Meter()).piecesAt(end - 1);
  if (region.kind === 'string')
    return end + textAfter(BLANKS, text, end).length >= region.end ? region.outerEnd : undefined;
  return region.kind === 'code' ? end : end + textAfter(CLOSING_QUOTES, text, end).length;
}

/** The language at a place. In a fenced block, it is not the document's. */
export function dialectAt({ text, start, languageId }: Place, meter: Meter): Dialect {
  return ParsedDocument.of(text, languageId, meter).piecesAt(start).region.dialect;
}

export type ReadingOrObstacle = Reading | Obstacle | undefined;

const FLOAT = /^\d[\d,_]*(?:\.\d*(?:e[-+]?\d+)?|e[-+]?\d+)$/i;
const MINUS = /(?<![\w)\]])[-−]/;

/** What the user means by a selection or a cursor. Where the hover would keep quiet, it gives the cause if it has one. */
export function readForCommand(place: Place, meter = new Meter()): ReadingOrObstacle {
  const { text, start, end, languageId, names } = place;
  const document = ParsedDocument.of(text, languageId, meter);
  const select = (span: Span): ReadingOrObstacle => orObstacle(span, () => readSpan(document, span, meter, place));
  if (/\S/.test(text.slice(start, end))) return select(place);

  const hit = document.hitAt(start, meter, names);
  const across = readBetweenOperands(document, hit, place, meter);
  if (across || !hit) return across?.limit ?? across;
  const { token } = hit;
  const doubt = doubtOf(token);
  if (doubt) return obstacle(token, refusalOf(doubt));
  const outcome = orObstacle(token, () => readingOf(hit, place, meter));
  if (outcome) return outcome;
  // Neither of these gets a hover. But one who asks about a name means its value, and about 1e18 the integer.
  if (hit.kind === 'operand' && token.kind === 'word') return readName(hit.region, hit.leaf, meter);
  return FLOAT.test(text.slice(token.start, token.end)) ? select(withSign(hit)) : undefined;
}

function withSign(hit: Hit): Span {
  const { start, end } = hit.token;
  const isNegative = hit.kind === 'unread' ? textBefore(MINUS, hit.region.text, start) : signOf(hit.leaf);
  return { start: isNegative ? start - 1 : start, end };
}

function readName(region: Region, name: Node, meter: Meter): ReadingOrObstacle {
  const known = namesFor(region, meter);
  return orObstacle(
    name,
    () => known?.constant(name) && toReading(region, name, new Evaluator(rulesOf(region), meter, known)),
  );
}

function orObstacle(span: Span, read: () => Reading | undefined): ReadingOrObstacle {
  const reading = attempt(read);
  return reading instanceof InputError ? obstacle(span, reading) : (reading?.limit ?? reading);
}

// Every reading in a range.

import type { Token } from '../code/token';
import { attempt, InputError, Meter, unlessHeavy } from '../limits';
import { anyOf, type Span } from '../patterns';
import { ParsedDocument, type Hit } from './document';
import type { Place } from './questions';
import { readingOf, type Reading } from './reading';

/** Every numeral has one of these. */
const CANDIDATE = anyOf(
  /[\d\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\uff10-\uff19][\da-z]*/,
  /[a-f](?<=(?<![a-z])(?:s?[hxz])?.)[a-f]*(?![\da-z])/, // hexadecimal letters alone, or after a prefix
  /[a-z](?<=["'`][-+\s]{0,9}.)[a-z]*(?![\da-z])/, // a string in a high radix
);

const NAME = /[a-z_$](?<![\w$].)[a-z_$]*/;

/** Everything that is sure in a span and needs no step of more than `bits`, once each and in order. */
export function* readAll(place: Place, bits = Infinity): Generator<Reading> {
  const held: Reading[] = [];
  let last: Span = { start: -1, end: -1 };
  function* release(): Generator<Reading> {
    for (const reading of held.splice(0).sort(inOrder)) if (inOrder(reading, last) > 0) yield (last = reading);
  }
  let heavy = place.start;
  for (const hit of numeralsIn(place)) {
    if (hit.token.end <= heavy) continue;
    const meter = new Meter(bits);
    const outcome = unlessHeavy(() => attempt(() => readingOf(hit, place, meter)) ?? null);
    // The other numerals of that expression would meet the same step.
    for (
      let node = hit.leaf;
      (outcome === undefined || meter.isSpent) && node && (node.kind !== 'unknown' || node === hit.leaf);
      node = node.parent
    )
      heavy = node.end;
    if (outcome && !(outcome instanceof InputError)) held.push(outcome);
    // A comment may stand inside an expression, before its first numeral.
    if (hit.region.kind !== 'comment') yield* release();
  }
  yield* release();
}

const inOrder = (a: Span, b: Span): number => a.start - b.start || a.end - b.end;

function* numeralsIn({ text, start, end, languageId, names }: Place): Generator<Hit> {
  const meter = new Meter();
  const document = ParsedDocument.of(text, languageId, meter);
  const seen = new WeakSet<Token>();
  const pattern = new RegExp((names ? anyOf(CANDIDATE, NAME) : CANDIDATE).source, 'gi');
  pattern.lastIndex = start;
  for (let offset = start; offset < end; offset = pattern.exec(text)?.index ?? end) {
    // A region may end inside a word.
    const hit = document.hitAt(offset, meter, names) ?? document.hitAt(Math.min(pattern.lastIndex, end) - 1, meter);
    if (!hit?.leaf || seen.has(hit.token)) continue;
    seen.add(hit.token);
    yield hit;
  }
}

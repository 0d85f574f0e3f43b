// Every reading in a range.

import type { Node } from '../code/node';
import type { Token } from '../code/token';
import { Meter, unlessHeavy, unlessRefused } from '../limits';
import { anyOf, type Span } from '../patterns';
import { readingOf } from './climb';
import { ParsedDocument, type OperandHit, type PiecesHit } from './document';
import type { Place } from './questions';
import type { Reading } from './reading';

/** Every numeral has one of these. */
const CANDIDATE = anyOf(
  /[\d\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\uff10-\uff19][\da-z]*/,
  /[a-f](?<=(?<![a-z])(?:s?[hxz])?.)[a-f]*(?![\da-z])/, // hexadecimal letters alone, or after a prefix
  /[a-z](?<=["'`][-+\s]{0,9}.)[a-z]*(?![\da-z])/, // a string in a high radix
);

const NAME = /[a-z_$](?<![\w$].)[a-z_$]*/;

/** Everything that is sure in a span and needs no step of more than `bits`, once each and in order. */
export function* readAll(place: Place, bits = Infinity): Generator<Reading> {
  const sorter = new Sorter();
  let skippedTo = place.start;
  for (const hit of hitsIn(place)) {
    if (hit.token.end <= skippedTo) continue;
    const meter = new Meter(bits);
    const reading = unlessHeavy(() => unlessRefused(() => readingOf(hit, place, meter)));
    if (reading) sorter.hold(reading);
    // The other numerals of that expression would run out in the same way.
    if (meter.hasRunOut) skippedTo = endOfExpression(hit.leaf);
    // A comment may stand inside an expression, before its first numeral.
    if (hit.region.kind !== 'comment') yield* sorter.release();
  }
  yield* sorter.release();
}

function endOfExpression(leaf: Node): number {
  let node = leaf;
  while (node.parent && node.parent.kind !== 'unknown') node = node.parent;
  return node.end;
}

const compare = (a: Span, b: Span): number => a.start - b.start || a.end - b.end;

/** Gives readings back in order, and each only once. */
class Sorter {
  private readonly held: Reading[] = [];
  private last: Span = { start: -1, end: -1 };

  hold(reading: Reading): void {
    this.held.push(reading);
  }

  *release(): Generator<Reading> {
    for (const reading of this.held.splice(0).sort(compare)) {
      if (compare(reading, this.last) <= 0) continue;
      this.last = reading;
      yield reading;
    }
  }
}

function* hitsIn({ text, start, end, languageId, names }: Place): Generator<OperandHit | PiecesHit> {
  const meter = new Meter();
  const document = ParsedDocument.of(text, languageId, meter);
  const seen = new WeakSet<Token>();
  const pattern = new RegExp((names ? anyOf(CANDIDATE, NAME) : CANDIDATE).source, 'gi');
  pattern.lastIndex = start;
  for (let offset = start; offset < end; offset = pattern.exec(text)?.index ?? end) {
    // A region may end inside a word.
    const hit = document.hitAt(offset, meter, names) ?? document.hitAt(Math.min(pattern.lastIndex, end) - 1, meter);
    if (!hit || hit.kind === 'unread' || seen.has(hit.token)) continue;
    seen.add(hit.token);
    yield hit;
  }
}

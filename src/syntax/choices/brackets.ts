// The brackets around a place in a list of numbers, found in the raw text since the language may be any.

import { firstChildAfter, type Region } from '../code/regions';
import type { Meter } from '../limits';
import type { Span } from '../patterns';

/** In characters. A list of numbers never goes so far without a digit, so the search ends there. */
export const LONGEST_GAP = 200;
/** The work on one character, as a fraction of a token's. */
const CHARACTER_WORK = 1 / 32;

/** On the way, some brackets lead out of the list and others into an item. The round one is first. */
const FORWARD = { step: 1, outward: ')]}', inward: '([{' };
const BACKWARD = { step: -1, outward: '([{', inward: ')]}' };

/** What is between the nearest brackets around a span. */
export function bracketsAround(region: Region, { start, end }: Span, meter: Meter): Span | undefined {
  const opening = nextBracket(region, start - 1, BACKWARD, meter);
  if (opening === undefined) return undefined;
  const closing = nextBracket(region, end, FORWARD, meter);
  return closing === undefined ? undefined : { start: opening + 1, end: closing };
}

/** An item may have round brackets, as a cast does. With any others the list is not one of numbers. */
function nextBracket(region: Region, from: number, way: typeof FORWARD, meter: Meter): number | undefined {
  const { step, outward, inward } = way;
  let [depth, gap] = [0, 0];
  for (let at = from; at >= region.start && at < region.end && gap < LONGEST_GAP; at += step) {
    meter.count(CHARACTER_WORK);
    const comment = commentAt(region, at);
    if (comment) {
      at = way === FORWARD ? comment.outerEnd - 1 : comment.outerStart;
      continue;
    }
    const character = region.text.charAt(at);
    if (outward.includes(character)) {
      if (depth === 0) return at;
      depth--;
    } else if (inward.startsWith(character)) depth++;
    else if (inward.includes(character)) return undefined;
    gap = character >= '0' && character <= '9' ? 0 : gap + 1;
  }
  return undefined;
}

function commentAt(region: Region, offset: number): Region | undefined {
  const child = region.children[firstChildAfter(region, offset)];
  return child?.kind === 'comment' && child.outerStart <= offset ? child : undefined;
}

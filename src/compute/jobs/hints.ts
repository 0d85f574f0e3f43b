import { findForms } from '../../core';
import { abs, bitLength } from '../../core/bits';
import { READABLE } from '../../format/number/notation';
import { plainForm } from '../../format/phrase/forms';
import { newForms } from '../../format/phrase/newForms';
import type { Span } from '../../syntax/patterns';
import { readAll } from '../../syntax/reader/all';
import { offsetAfterQuotes, type Place } from '../../syntax/reader/questions';

/** Hints are asked for on every scroll, so a longer number is left to the hover. */
const MAX_HINT_BITS = 2 ** 17;
/** All numbers in view get their hint. Those around the screen do until there are so many. */
const ENOUGH_NUMBERS = 2000;

export interface HintRequest {
  readonly place: Place;
  /** The hover's, which a hint follows too. */
  readonly minimum: number;
  readonly inView: readonly Span[];
  /** The nearest to the screen first. */
  readonly outOfView: readonly Span[];
}

/** Each hint's label, by its offset. */
export function describeHints({ place, minimum, inView, outOfView }: HintRequest): Map<number, string> {
  const hints = new Map<number, string>();
  // A long expression reaches into the next spans.
  const seen = new Set<number>();
  const addHints = (span: Span): void => {
    for (const { value, end, caveat, ingredients } of readAll({ ...place, ...span }, MAX_HINT_BITS)) {
      // A hint has no room to say that the program gets another value.
      const isWanted = !seen.has(end) && !caveat && bitLength(value) <= MAX_HINT_BITS;
      const [form] = isWanted && isWorthAHint(abs(value), minimum) ? newForms(findForms(value), ingredients) : [];
      const offset = form === undefined ? undefined : offsetAfterQuotes({ ...place, end });
      if (form !== undefined && offset !== undefined) hints.set(offset, `= ${plainForm(form, READABLE)}`);
      seen.add(end);
    }
  };
  inView.forEach(addHints);
  for (const span of outOfView) if (seen.size < ENOUGH_NUMBERS) addHints(span);
  return hints;
}

/** A short number is read at a glance, and is often a power by chance, as the year 2025 is. 4095 and 4096 are not. */
function isWorthAHint(size: bigint, minimum: number): boolean {
  if (size < minimum || size <= 1000n) return false;
  return size > 10_000n || [size - 1n, size, size + 1n].some((n) => (n & (n - 1n)) === 0n);
}

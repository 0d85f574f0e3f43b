import { findForms } from '../../core';
import { bitLength } from '../../core/bits';
import { READABLE } from '../../format/number/notation';
import { plainForm } from '../../format/phrase/forms';
import { newForms } from '../../format/phrase/newForms';
import type { Span } from '../../syntax/patterns';
import { readAll } from '../../syntax/reader/all';
import type { Place } from '../../syntax/reader/questions';

/** Hints are asked for on every scroll, so a longer number is left to the hover. */
const MAX_HINT_BITS = 2 ** 17;
/** All numbers in view get their hint. Those around the screen do until there are so many. */
const ENOUGH_NUMBERS = 2000;

export interface HintRequest {
  readonly place: Place;
  readonly inView: readonly Span[];
  /** The nearest to the screen first. */
  readonly outOfView: readonly Span[];
}

/** Each hint's label, by its offset. */
export function describeHints({ place, inView, outOfView }: HintRequest): Map<number, string> {
  const hints = new Map<number, string>();
  // A long expression reaches into the next spans.
  const seen = new Set<number>();
  const addHints = (span: Span): void => {
    for (const { value, end, caveat, ingredients } of readAll({ ...place, ...span }, MAX_HINT_BITS)) {
      // A hint has no room to say that the program gets another value.
      const isWanted = !seen.has(end) && !caveat && bitLength(value) <= MAX_HINT_BITS;
      const [form] = isWanted ? newForms(findForms(value), ingredients) : [];
      if (form !== undefined) hints.set(end, plainForm(form, READABLE));
      seen.add(end);
    }
  };
  inView.forEach(addHints);
  for (const span of outOfView) if (seen.size < ENOUGH_NUMBERS) addHints(span);
  return hints;
}

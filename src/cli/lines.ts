// The lines of a saved file that are no numbers, though they may pass for one or for the start of one.

import { InputError, unlessRefused } from '../syntax/limits';
import { assignedSpan } from '../syntax/typed/assignment';
import { normalize } from '../syntax/typed/normalize';

/** In characters. A title or a date shows within so many. */
const SAMPLE_LENGTH = 200;

/** The part of a line that would be read, in plain characters. Undefined if it is refused already. */
export function valueIn(line: string): string | undefined {
  const sample = line.slice(0, SAMPLE_LENGTH);
  const span = assignedSpan(sample);
  return unlessRefused(() => normalize(sample.slice(span?.start, span?.end)));
}

/** Letters that are not a part of a numeral, hex, an operator or a function. */
const WORD = /(?<![\p{L}\d_'#$&])(?![\da-f]+(?![\p{L}\d])|mod\b)\p{L}{2,}(?![\p{L}(])/iu;

/** A title may end in a time or a backslash, as the first line of a wrapped number does. */
export function mayBeginNumber(line: string): boolean {
  const value = valueIn(line);
  return value !== undefined && !WORD.test(value);
}

const [YEAR, MONTH, DAY] = ['(?:19|20)\\d\\d', '(?:0?[1-9]|1[0-2])', '(?:0?[1-9]|[12]\\d|3[01])'];
const DATE = new RegExp(
  `^(?:${YEAR}([-/.])${MONTH}\\1${DAY}|${DAY}([-/.])${MONTH}\\2${YEAR}|${MONTH}([-/.])${DAY}\\3${YEAR})(?:[T ]\\d\\d?:.*)?$`,
);

/** As arithmetic, 2026-12-25 is 1989. */
export function refuseDate(line: string): void {
  if (DATE.test(valueIn(line) ?? ''))
    throw new InputError('This looks like a date. If it is arithmetic, put spaces around its signs.');
}

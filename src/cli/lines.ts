// The lines of a saved file that are no numbers, though they may pass for one.

import { InputError, unlessRefused } from '../syntax/limits';
import { assignedSpan } from '../syntax/typed/assignment';
import { normalize } from '../syntax/typed/normalize';

/** The text of one number, or why there is none. `line` is where it starts. */
export interface Entry {
  readonly line: number;
  readonly text: string | InputError;
}

/** In characters. A title or a date shows within so many. */
const SAMPLE_LENGTH = 200;

/** The part of a line that would be read, in plain characters. Undefined if it is refused already. */
export function valueIn(line: string): string | undefined {
  const sample = line.slice(0, SAMPLE_LENGTH);
  const span = assignedSpan(sample);
  return unlessRefused(() => normalize(sample.slice(span?.start, span?.end)));
}

const [YEAR, MONTH, DAY] = ['(?:19|20)\\d\\d', '(?:0?[1-9]|1[0-2])', '(?:0?[1-9]|[12]\\d|3[01])'];
const DATE = new RegExp(
  `^(?:${YEAR}([-/.])${MONTH}\\1${DAY}|${DAY}([-/.])${MONTH}\\2${YEAR}|${MONTH}([-/.])${DAY}\\3${YEAR})(?:[T ]\\d\\d?:.*)?$`,
);

/** 2026-12 and 25-12-06, which may as well be arithmetic. */
const SHORT_DATE = new RegExp(`^(?:${YEAR}-(?:0[1-9]|1[0-2])|[0-3]\\d-[0-3]\\d-\\d\\d)$`);

export function mayBeShortDate(line: string): boolean {
  return line.includes('-') && SHORT_DATE.test(valueIn(line) ?? '');
}

/** As arithmetic, 2026-12-25 is 1989. */
export function refuseDate(line: string): void {
  if (DATE.test(valueIn(line) ?? ''))
    throw new InputError('This looks like a date. If it is arithmetic, put spaces around its signs.');
}

/** The encodings that are not read, such as UTF-32, put zero bytes between the digits. */
export function refuseOtherEncoding(line: string): void {
  if (line.includes('\0')) throw new InputError('This line holds zero bytes. Save the file with the encoding UTF-8.');
}

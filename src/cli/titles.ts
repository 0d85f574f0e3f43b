// A title may end in a time or a backslash, as the first line of a wrapped number does. It must not take the next line.

import { InputError, unlessRefused } from '../syntax/limits';
import { readTypedQuestion } from '../syntax/typed/question';
import { valueIn, type Entry } from './lines';

/** Letters that are not a part of a numeral, hex, an operator or a function. */
const WORD = /(?<![\p{L}\d_'#$&])(?![\da-f]+(?![\p{L}\d])|mod\b)\p{L}+(?![\p{L}(])/iu;
/** A time of day and a colon, which do not end a longer run of bytes. */
const FINAL_TIME = /(?<![\da-f]|\b[\da-f]{2}:)\d\d:\d\d(?::\d\d)?:$/i;

const IS_TITLE = new InputError('This looks like a title, and not like a number.');

function mayBeTitle(line: string): boolean {
  const value = valueIn(line);
  return value === undefined || WORD.test(value) || FINAL_TIME.test(line);
}

/** For lines that were joined, of which the first has this number. They stay so if they are a number together. */
export function joinedOrApart(line: number, text: string): Entry[] {
  const { titles, rest } = withoutTitles(line, text);
  return titles.length === 0 || unlessRefused(() => readTypedQuestion(text)) ? [{ line, text }] : [...titles, ...rest];
}

/** The titles that the joined lines begin with, and the entry that is left, if there is one. */
export function withoutTitles(firstLine: number, text: string): { titles: Entry[]; rest: Entry[] } {
  const lines = text.split('\n');
  const titles: Entry[] = [];
  for (const [i, line] of lines.entries()) {
    if (line === '') continue;
    if (i === lines.length - 1 || !mayBeTitle(line))
      return { titles, rest: [{ line: firstLine + i, text: lines.slice(i).join('\n') }] };
    titles.push({ line: firstLine + i, text: IS_TITLE });
  }
  return { titles, rest: [] };
}

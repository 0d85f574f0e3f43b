// One long word that is cut into lines or strings.

import { COMMENT_MARK } from '../commentMark';
import { joinedStrings } from '../guesses/joins';
import { memoize, textAfter, textBefore, trim, widen, type Span } from '../patterns';
import type { Subject } from './possibility';

const BREAK = String.raw`(?:&#13;|&#xD;)?[ \t]*\\?\r?\n[ \t]*(?:${COMMENT_MARK}[ \t]*)?`;
/** In characters. Nobody wraps a number into shorter lines. */
const SHORTEST_LINE = 16;

const patternsOf = memoize((digit: string) => ({
  word: new RegExp(`${digit}+`),
  before: new RegExp(`${digit}*${digit}{${SHORTEST_LINE}}(?<!---)${BREAK}`),
  // A word with others after it starts a sentence.
  after: new RegExp(`(?<=${digit}{${SHORTEST_LINE}})${BREAK}${digit}+(?!${digit}| ?\\w)`),
}));

const WORD = /\w/;

/** Where to look, the widest first: the selection, or else the strings, the lines and the word at the cursor. */
export function spansAt(subject: Subject, digit: string): Span[] {
  const { region, start, isSelected } = subject;
  if (isSelected) return [subject];
  const { text } = region;
  const { word, before, after } = patternsOf(digit);
  const own = widen(text, { start, end: start }, word, word);
  const isWhole = own.end > own.start && !textBefore(WORD, text, own.start) && !textAfter(WORD, text, own.end);
  const strings = region.kind === 'string' ? joinedStrings(region) : [];
  return [
    ...strings.slice(0, 1).map(({ start }) => trim(text, { start, end: strings.at(-1)?.end ?? start })),
    ...(isWhole && strings.length < 2 ? [widen(text, own, before, after), own] : []),
  ];
}

const JOINT = /["'`](?:\s*[+.&~\\]{1,2})?\s*[bu]?["'`]/g;
const ESCAPED_BREAK = /\\[rn]|\\(?=\r?\n)|&#(?:1[03]|x[AD]);/g;

/** The pieces that the word was cut into. `leader` is what may start a line without being a part of it. */
export function unwrapped(written: string, leader: RegExp): string[] {
  const lines = written
    .replace(JOINT, '\n')
    .replace(ESCAPED_BREAK, '\n')
    .split(/[\r\n]/);
  return lines.map((line) => line.trim().replace(leader, '').trim()).filter(Boolean);
}

// Finds the list of numbers that the user points at, in the brackets of any language or in none.

import { firstChildAfter, type Region } from '../code/regions';
import { COMMENT_MARK } from '../commentMark';
import { LOG2_LIMIT } from '../limits';
import { textBefore, type Span } from '../patterns';
import { bracketsAround, LONGEST_GAP } from './brackets';
import { meteredText, type Subject } from './possibility';

export interface List extends Span {
  /** Each with its text, in which comments are blanks. */
  readonly items: readonly (Span & { readonly text: string })[];
  /** Where its opening bracket stands, or else its first item. */
  readonly opening: number;
}

/** The nearer first: the brackets around an item may be those of a cast. */
export function* listsAt(subject: Subject): Generator<List> {
  const region = holderOf(subject);
  const anchor = subject.isSelected ? lastDigit(subject, region) : insideBrackets(subject);
  let brackets = bracketsAround(region, { start: anchor, end: anchor }, subject.meter);
  for (let level = 0; brackets && level < 2; level++) {
    const list = listIn(subject, region, brackets);
    if (list) yield list;
    brackets = bracketsAround(region, { start: brackets.start - 1, end: brackets.end + 1 }, subject.meter);
  }
  const bare = subject.isSelected && itemsOf(subject, region, subject, false);
  if (bare) yield { start: subject.start, end: subject.end, items: bare, opening: subject.start };
}

/** A comment or a string with no list of its own may stand in one. */
function holderOf(subject: Subject): Region {
  const { region, start, end, isSelected } = subject;
  const isOwn = isSelected ? end <= region.end : bracketsAround(region, { start, end }, subject.meter);
  return isOwn || region.kind === 'code' ? region : (region.parent ?? region);
}

function lastDigit(subject: Subject, region: Region): number {
  const text = withoutComments(subject, region, subject).trimEnd();
  const tail = text.slice(-LONGEST_GAP);
  const numeral = [...tail.matchAll(/\b\d/g)].at(-1);
  return subject.start + text.length - tail.length + (numeral?.index ?? 0);
}

function insideBrackets({ region: { text }, start }: Subject): number {
  if (/[[{]/.test(text.charAt(start))) return start + 1;
  return /[\]}]/.test(text.charAt(start - 1)) ? start - 1 : start;
}

/** Parentheses after any other name hold arguments, unless these are four or more in hex. */
const OTHER_CALLEE = /[\w>\])](?<!(?:array|bytes?|limbs?|words?|list|vec|vector|seq|of|\bc)(?:<\w{1,9}>)?)\(/i;
/** The end of another list or statement. */
const EARLIER_ONE = /\d\w{0,80}\s{0,80}[\]}]\s{0,80}[,;]/;

function listIn(subject: Subject, region: Region, inside: Span): List | undefined {
  const { isSelected } = subject;
  if (isSelected && EARLIER_ONE.test(meteredText(subject, { start: subject.start, end: inside.start })))
    return undefined;
  const { start, end } = isSelected ? subject : inside;
  const span = { start: Math.max(start, inside.start), end: Math.min(end, inside.end) };
  const items = itemsOf(subject, region, span, true);
  const areArguments = textBefore(OTHER_CALLEE, region.text, inside.start) && !items?.[3]?.text.includes('0x');
  return !items || areArguments ? undefined : { ...span, items, opening: inside.start };
}

/** What some languages add to their brackets: `[|…|]`, `<<…>>`. */
const ITEM_MARKS = /^\s*(?:\||<<)|(?:\||>>)(?=\s*$)/g;

/** The bytes of the largest value. */
const MOST_ITEMS = LOG2_LIMIT / 8;

function itemsOf(subject: Subject, region: Region, span: Span, isBracketed: boolean): List['items'] | undefined {
  const written = withoutComments(subject, region, span);
  const text = written.replace(ITEM_MARKS, blanks);
  const separator = [',', ';'].find((mark) => text.includes(mark));
  const items = [];
  for (const { 0: item, index } of text.matchAll(separator ? /[^\s,;][^,;]*/g : /\S+/g)) {
    subject.meter.count(1);
    if (items.length > MOST_ITEMS) return undefined;
    const own = item.trimEnd();
    items.push({ text: own, start: span.start + index, end: span.start + index + own.length });
  }
  // Rust's [0; 32] repeats one item. Without brackets, 4,096 and 12 34 are digits in groups.
  const isRepeat = separator === ';' && items.length === 2 && text === written;
  const isGrouped = !isBracketed && /^[\da-f\s]*$|^\d+,\d+$|^[\d,]*,\d{3}$/i.test(text);
  return items.length < 2 || isRepeat || isGrouped ? undefined : items;
}

const blanks = ({ length }: string): string => ' '.repeat(length);
const LEADERS = new RegExp(`^[ \\t]*${COMMENT_MARK}`, 'gm');
/** Where the language is not known: the usual comments, and the marks of a diff. */
const USUAL_COMMENTS = /(?:\/\/|#\s|--\s).*|\/\*[^*]{0,200}\*\/|^[-+](?=\s)/gm;

/** Offsets stay as they are. */
function withoutComments(subject: Subject, region: Region, span: Span): string {
  const written = meteredText(subject, span);
  let text = '';
  for (let index = firstChildAfter(region, span.start), child; (child = region.children[index]); index++) {
    if (child.outerStart >= span.end) break;
    if (child.kind !== 'comment') continue;
    text += written.slice(text.length, Math.max(0, child.outerStart - span.start));
    text += blanks(written.slice(text.length, child.outerEnd - span.start));
  }
  text += written.slice(text.length);
  if (region.kind === 'code') return text.replace(/\\(?=\r?\n)/g, ' ');
  return (region.kind === 'comment' ? text.replace(LEADERS, blanks) : text).replace(USUAL_COMMENTS, blanks);
}

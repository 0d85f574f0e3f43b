// What is said on standard error about a number that got its answer. Most kinds of note are given once in a run.

import { MAX_HOVER_EXAMINED_BITS } from '../compute/jobs/factors';
import { noteOnRival, noteOnRoot, type NoteRequest } from '../compute/jobs/notes';
import { MAX_TESTED_BITS } from '../core';
import { bitLength } from '../core/bits';
import { READABLE } from '../format/number/notation';
import { count } from '../format/phrase/count';
import type { TypedNumber } from '../syntax/typed/input';
import { asksForPower, explains, type AnswerOptions } from './answer';
import { mayBeShortDate, valueIn } from './lines';

export interface Answered {
  readonly number: TypedNumber;
  readonly text: string;
  readonly options: AnswerOptions;
  /** Whether it is a line of standard input, and no argument. */
  readonly isLine: boolean;
}

const KINDS: readonly ((answered: Answered) => string | undefined)[] = [
  aboutLists,
  aboutRoots,
  aboutBrackets,
  aboutRounding,
  aboutDates,
  aboutFactors,
];

/** So many roots that were taken for y get a note each. The others are counted. */
const MOST_NOTED_ROOTS = 5;
const EVERY_ROOT = 'With --digits 0, every root is taken as the question.';

export class Notes {
  private unsaid = KINDS;
  private readonly saidRivals = new Set<string>();
  private rootsTakenForY = 0;

  /** What remains to be said after the last line. */
  get last(): string | undefined {
    const more = this.rootsTakenForY - MOST_NOTED_ROOTS;
    return more > 0 ? `On ${count(more, 'more line')}, the value of a root was taken for y. ${EVERY_ROOT}` : undefined;
  }

  on(answered: Answered): string[] {
    const notes: string[] = [];
    if (isRootTakenForY(answered) && ++this.rootsTakenForY <= MOST_NOTED_ROOTS)
      notes.push(`${rootNote(answered) ?? ''} ${EVERY_ROOT}`);
    const { rival } = answered.number;
    if (rival && !this.saidRivals.has(rival.kind)) {
      this.saidRivals.add(rival.kind);
      notes.push(noteOnRival(requestOf(answered))?.join(' ') ?? '');
    }
    for (const kind of this.unsaid) {
      const note = kind(answered);
      if (note === undefined) continue;
      notes.push(note);
      this.unsaid = this.unsaid.filter((other) => other !== kind);
    }
    return notes;
  }
}

function aboutLists({ number, isLine }: Answered): string | undefined {
  if (!isLine || !number.mayBeList) return undefined;
  return `This was read as one number, ${READABLE.number(number.value)}. Similar lines will be too. For a list, put each number on its own line.`;
}

/** The released exception: √49 is y = 7, though √50 is a question. Its answer looks like any other. */
function isRootTakenForY({ number, options }: Answered): boolean {
  return number.rootInY?.isWhole === true && (number.degree ?? options.m) === undefined && !asksForPower(options);
}

function aboutRoots(answered: Answered): string | undefined {
  return asksForPower(answered.options) || isRootTakenForY(answered) ? undefined : rootNote(answered);
}

function rootNote(answered: Answered): string | undefined {
  return answered.number.rootInY && noteOnRoot(requestOf(answered))?.join(' ');
}

function requestOf({ number, options }: Answered): NoteRequest {
  const hasOneDegree = !explains(options) && !asksForPower(options);
  return { typed: number, m: number.degree ?? options.m ?? (hasOneDegree ? 2n : undefined) };
}

function aboutFactors({ number, options: { style } }: Answered): string | undefined {
  if (style.kind !== 'explain') return undefined;
  const mostBits = style.inFull ? MAX_TESTED_BITS : MAX_HOVER_EXAMINED_BITS;
  if (bitLength(number.value) <= mostBits) return undefined;
  const advice = style.inFull ? '' : ` With --full, it does up to ${MAX_TESTED_BITS} bits.`;
  return `Above ${mostBits} bits, --explain does not test y for primality or look for factors.${advice}`;
}

function aboutBrackets({ number, text, isLine }: Answered): string | undefined {
  if (!isLine || !text.includes('(') || !/^\( ?\d[\d,.' ]*\)$/.test(valueIn(text) ?? '')) return undefined;
  const [read, negated] = [READABLE.number(number.value), READABLE.number(-number.value)];
  return `This was read as ${read}, but a spreadsheet writes ${negated} in parentheses. For a negative number, use a minus sign.`;
}

/** Programs write a rounded number with a signed exponent, or with many decimals. A person writes 1e18 or 2.5e3. */
const ROUNDED = /^-?\d(?:\.(\d+))?e(\+?)(\d+)$/i;

function aboutRounding({ number, text }: Answered): string | undefined {
  const [, decimals = '', sign, exponent] = (/e/i.test(text) ? ROUNDED.exec(valueIn(text) ?? '') : undefined) ?? [];
  if (!(sign === '+' || decimals.length >= 4) || Number(exponent) <= decimals.length) return undefined;
  return `This was read as exactly ${READABLE.number(number.value)}. If a spreadsheet rounded it, save it again with every digit.`;
}

function aboutDates({ number, text, isLine }: Answered): string | undefined {
  if (!isLine || !mayBeShortDate(text)) return undefined;
  return `This was read as a subtraction, which gives ${READABLE.number(number.value)}. If it is a date, remove the line.`;
}

/** cmd.exe passes '2^64' on as '264'. */
export function aboutQuotes(words: readonly string[]): string | undefined {
  if (!words.some((word) => /^'.*'$/.test(word))) return undefined;
  return 'An argument arrived inside single quotes. cmd.exe keeps those and drops each ^, so use double quotes.';
}

// What is said on standard error about a number that got its answer. Each kind of note is given once in a run.

import { MAX_HOVER_EXAMINED_BITS } from '../compute/jobs/factors';
import { noteOnHex, noteOnRoot } from '../compute/jobs/notes';
import { MAX_TESTED_BITS } from '../core';
import { bitLength } from '../core/bits';
import { READABLE } from '../format/number/notation';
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
  aboutHex,
  aboutBrackets,
  aboutRounding,
  aboutDates,
  aboutFactors,
];

export class Notes {
  private unsaid = KINDS;

  on(answered: Answered): string[] {
    const notes: string[] = [];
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

function aboutRoots({ number, options }: Answered): string | undefined {
  if (asksForPower(options)) return undefined;
  const m = number.degree ?? options.m ?? (explains(options) ? undefined : 2n);
  return number.rootInY && noteOnRoot({ typed: number, m })?.join(' ');
}

function aboutHex({ number }: Answered): string | undefined {
  return noteOnHex(number)?.join(' ');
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

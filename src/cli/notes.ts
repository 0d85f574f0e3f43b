// What is said on standard error about a number that got its answer. Each kind of note is given once in a run.

import { noteOnRoot } from '../compute/notes';
import { short } from '../format/numbers';
import type { TypedNumber } from '../syntax/typed/input';
import { explains, type AnswerOptions } from './answer';

export interface Subject {
  readonly number: TypedNumber;
  readonly options: AnswerOptions;
  /** Whether it is a line of standard input, and no argument. */
  readonly isLine: boolean;
}

const KINDS: readonly ((subject: Subject) => string | undefined)[] = [aboutLists, aboutRoots];

export class Notes {
  private unsaid = KINDS;

  on(subject: Subject): string[] {
    const notes: string[] = [];
    for (const kind of this.unsaid) {
      const note = kind(subject);
      if (note === undefined) continue;
      notes.push(note);
      this.unsaid = this.unsaid.filter((other) => other !== kind);
    }
    return notes;
  }
}

function aboutLists({ number, isLine }: Subject): string | undefined {
  if (!isLine || !number.mayBeList) return undefined;
  return `This was read as one number, ${short(number.value)}. Similar lines will be too. For a list, put each number on its own line.`;
}

function aboutRoots({ number: { rootInY, value: y, degree }, options }: Subject): string | undefined {
  return (
    rootInY && noteOnRoot({ rootInY, y, m: degree ?? options.m ?? (explains(options) ? undefined : 2n) })?.join(' ')
  );
}

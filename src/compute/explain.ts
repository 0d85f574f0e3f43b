// All that the hover knows of a typed number, for the command line.

import { examine, factorize, MAX_TESTED_BITS } from '../core';
import { bitLength } from '../core/bits';
import { factsAsJson } from '../format/export/facts';
import type { RootFacts } from '../format/facts';
import { hoverLines } from '../format/hover';
import { nameOfSource } from '../format/lines';
import { newForms } from '../format/repeats';
import { Meter } from '../syntax/limits';
import { examineUpTo, MAX_HOVER_EXAMINED_BITS } from './factors';
import { powerFacts, rootFacts, rootsAt } from './facts';

const USUAL_DEGREES = [2, 3];

interface Subject {
  readonly y: bigint;
  /** Without it, the usual degrees. */
  readonly m: bigint | undefined;
}

interface TypedSubject extends Subject {
  readonly source: string;
  readonly ingredients: readonly bigint[];
  readonly inFull: boolean;
}

function rootsOf({ y, m }: Subject): RootFacts[] {
  return m === undefined ? rootsAt(y, USUAL_DEGREES) : [rootFacts(y, m)];
}

/** One who asks for every digit also waits for the factors of a longer number. */
export function explain(subject: TypedSubject): string[] {
  const { source, y, ingredients, inFull } = subject;
  const roots = rootsOf(subject);
  const facts = powerFacts(y);
  const isAssigned = /[=:]/.test(source);
  const lead = isAssigned ? undefined : nameOfSource(source.replace(/\\\s+/g, '').trim(), undefined, inFull);
  const examination = examineUpTo(inFull ? MAX_TESTED_BITS : MAX_HOVER_EXAMINED_BITS, y, new Meter());
  const details = { examination, isHex: /^\s*0x\w+\s*$/i.test(source) };
  return hoverLines({ ...facts, newForms: newForms(facts.forms, ingredients), lead, roots, details }, inFull);
}

export function explainAsJson(subject: Subject): string {
  const { y } = subject;
  const roots = rootsOf(subject);
  const examination = bitLength(y) > MAX_TESTED_BITS ? factorize(y) : examine(y);
  return factsAsJson(powerFacts(y), roots, examination);
}

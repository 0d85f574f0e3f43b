// The hover's first lines: y, what it equals, and the verdict.

import type { Form } from '../../core';
import type { PowerFacts } from '../facts';
import { BRIEF, type Notation } from '../number/notation';
import { plainForm } from '../phrase/forms';
import { otherForms, verdictOf, verdictParts } from '../phrase/verdict';
import { isPowerForm, waysLeftOut } from '../phrase/ways';
import { clipped, fits, NOTATIONS } from './fitting';
import type { HoverFacts } from './statements';

export interface Hover {
  readonly lines: readonly string[];
  /** Where in the lines a perfect power's base and exponent stand. */
  readonly emphasis: { readonly line: number; readonly start: number; readonly end: number } | undefined;
  /** The first form that is shown. */
  readonly form: Form | undefined;
}

/** What stands beside y and its verdict. */
interface Head {
  readonly lead: string | undefined;
  readonly forms: readonly Form[];
}

/** The forms of a perfect power follow its verdict. Those of another number are among the `terms` that y equals. */
interface Parts {
  readonly terms: readonly string[];
  readonly verdict: readonly [words: string, power: string, forms: string];
}

function partsOf(facts: PowerFacts, { lead, forms }: Head, notation: Notation, ofPower = notation): Parts {
  const verdict = verdictOf(facts);
  const terms = ['y', ...(lead === undefined ? [] : [lead]), notation.number(facts.y)];
  const others = otherForms(verdict, forms);
  const texts = others.map((form) => plainForm(form, notation));
  const more = others.length > 0 ? waysLeftOut(facts.power, 1 + others.filter(isPowerForm).length) : 0;
  const [before, after] = facts.power ? [[], [...texts, ...(more > 0 ? [`… (${more} more)`] : [])]] : [texts, []];
  return { terms: [...terms, ...before], verdict: [...verdictParts(verdict, ofPower), ['', ...after].join(' = ')] };
}

/** All in one line. */
export function headline(facts: PowerFacts, head: Head, notation: Notation): string {
  const { terms, verdict } = partsOf(facts, head, notation);
  return `${terms.join(' = ')} ${verdict.join('')}`;
}

/** In as few lines as hold all of it. Failing that, the middle digits give way, then the later forms, then the lead. */
export function headOf(facts: HoverFacts, forms: readonly Form[], mostLines: number, warning?: string): Hover {
  const { power } = facts;
  const first = power ? [] : forms.slice(0, 1);
  const heads = [
    { lead: facts.lead, forms },
    { lead: facts.lead, forms: first },
    { lead: undefined, forms: first },
    { lead: undefined, forms: [] },
  ];
  let briefest: Hover = { lines: [], emphasis: undefined, form: undefined };
  for (const head of heads) {
    for (const notation of NOTATIONS) {
      const { terms, verdict } = partsOf(facts, head, notation, BRIEF);
      const form: Form | undefined = power ? { op: '^', ...power } : head.forms[0];
      for (const subject of waysToBreak(terms, head.lead === undefined ? 1 : 2).slice(0, mostLines)) {
        briefest = { ...withWarning(subject, verdict, warning), form };
        if (briefest.lines.every(fits)) return briefest;
      }
    }
  }
  return { ...briefest, lines: briefest.lines.map(clipped) };
}

/** In one line, in two, and with a line for the digits alone, which holds any number of 256 bits. */
function waysToBreak(terms: readonly string[], digitsAt: number): string[][] {
  const names = terms.filter((_, i) => i !== digitsAt);
  const apart = [names.join(' = '), `= ${terms[digitsAt] ?? ''}`, 'y'];
  return [[terms.join(' = ')], [terms.join(' = '), 'y'], ...(names.length > 1 ? [apart] : [])];
}

/** A warning stands on the line of the value that it is about, or else as near as there is room. */
function withWarning(subject: readonly string[], verdict: Parts['verdict'], warning = ''): Omit<Hover, 'form'> {
  const value = subject.length > 1 ? subject.slice(0, -1) : subject;
  const joined = `${value.at(-1) ?? ''}  ${warning}`;
  if (warning && fits(joined)) return withVerdict([...value.slice(0, -1), joined, 'y'], verdict);
  const { lines, emphasis } = withVerdict(subject, verdict);
  return { lines: warning ? [...lines, warning] : lines, emphasis };
}

/** The verdict ends the last line. */
function withVerdict(lines: readonly string[], [words, power, forms]: Parts['verdict']): Omit<Hover, 'form'> {
  const before = `${lines.at(-1) ?? ''} ${words}`;
  const emphasis = { line: lines.length - 1, start: before.length, end: before.length + power.length };
  return { lines: [...lines.slice(0, -1), before + power + forms], emphasis: power ? emphasis : undefined };
}

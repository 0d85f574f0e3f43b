// Joins syntax, core and format into the hover.

import { abs, bitLength } from '../core/bits';
import type { PowerFacts } from '../format/facts';
import { pasteableForm, readableForm } from '../format/forms';
import { hoverLines, type HoverFacts } from '../format/hover';
import { nameOfSource } from '../format/lines';
import { newForms } from '../format/repeats';
import type { Meter } from '../syntax/limits';
import type { Span } from '../syntax/patterns';
import { readForHover, type Place } from '../syntax/reader/questions';
import { suggestedDegree } from './descriptions';
import { examineUpTo, MAX_HOVER_EXAMINED_BITS } from './factors';
import { powerFacts, rootsAt } from './facts';

export interface HoverRequest {
  readonly place: Place;
  readonly degrees: readonly number[];
  readonly minimum: number;
  readonly onlyForms: boolean;
  readonly withDetails: boolean;
  /** For the clipboard: nothing is shortened. */
  readonly inFull: boolean;
}

export interface HoverDescription extends Span {
  readonly lines: readonly string[];
  /** The first form that is shown, for pasting. It is spelled out only with `inFull`. */
  readonly form: string | undefined;
  /** The degree that its trace opens at. */
  readonly traceDegree: number;
}

/** Undefined where there is nothing to say. */
export function describeHover(
  { place, degrees, minimum, onlyForms, withDetails, inFull }: HoverRequest,
  meter: Meter,
): HoverDescription | undefined {
  const reading = readForHover(place, meter);
  if (!reading) return undefined;
  const { value: y, start, end, caveat, label, ingredients, template, constants } = reading;
  if (abs(y) < minimum && !caveat) return undefined;
  meter.spend(bitLength(y));
  const facts = powerFacts(y);
  if (onlyForms && facts.forms.length === 0) return undefined;

  const shown = hoverFacts(facts, meter, {
    ingredients,
    roots: rootsAt(y, degrees),
    lead: nameOfSource(place.text.slice(start, end), label, inFull),
    isHex: template.spelling.radix === 16 && !label,
    examinedBits: withDetails ? MAX_HOVER_EXAMINED_BITS : undefined,
  });
  const lines = hoverLines({ ...shown, constants, caveat }, inFull);
  const form = shown.newForms.map(inFull ? pasteableForm : readableForm)[0];
  return { start, end, lines, form, traceDegree: suggestedDegree(facts, degrees) };
}

interface Setting extends Pick<HoverFacts, 'roots' | 'lead'> {
  readonly ingredients: readonly bigint[];
  /** The number is written in hex already. */
  readonly isHex: boolean;
  /** The longest number that is tested and factored. Without it there are no details. */
  readonly examinedBits: number | undefined;
}

/** What a hover says of a number, wherever that stands. */
export function hoverFacts(facts: PowerFacts, meter: Meter, setting: Setting): HoverFacts {
  const { ingredients, roots, lead, isHex, examinedBits } = setting;
  const details =
    examinedBits === undefined ? undefined : { examination: examineUpTo(examinedBits, facts.y, meter), isHex };
  return { ...facts, newForms: newForms(facts.forms, ingredients), lead, roots, details };
}

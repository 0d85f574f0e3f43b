// Joins syntax, core and format into the hover.

import type { Form } from '../../core';
import { abs, bitLength } from '../../core/bits';
import type { PowerFacts } from '../../format/facts';
import type { Hover } from '../../format/hover/head';
import { hoverInFull, layOutHover } from '../../format/hover/layout';
import type { HoverFacts } from '../../format/hover/statements';
import { newForms } from '../../format/phrase/newForms';
import { nameOfSource } from '../../format/phrase/source';
import type { Meter } from '../../syntax/limits';
import type { Span } from '../../syntax/patterns';
import { dialectAt, readForHover, type Place } from '../../syntax/reader/questions';
import { examineUpTo, MAX_HOVER_EXAMINED_BITS } from './factors';
import { formAsCode, notationIn } from './formAsCode';
import { powerFacts, rootsAt, suggestedDegree } from './gather';

export interface HoverRequest {
  readonly place: Place;
  readonly degrees: readonly number[];
  readonly minimum: number;
  readonly onlyForms: boolean;
  readonly withDetails: boolean;
  /** For the clipboard: nothing is shortened. */
  readonly inFull: boolean;
}

export interface HoverDescription extends Span, Pick<Hover, 'lines' | 'emphasis'> {
  /** The first form that is shown, in the file's language. Missing where that cannot compute it. */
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
  const read = { ...shown, constants, caveat };
  const { emphasis, ...hover } = layOutHover(read);
  const dialect = dialectAt(place, meter);
  const asCode = (form: Form): string | undefined => formAsCode(form, dialect, template.spelling.suffix, meter);
  const lines = inFull ? hoverInFull(read, notationIn(dialect, asCode)) : hover.lines;
  const form = hover.form === undefined ? undefined : asCode(hover.form);
  return { start, end, lines, emphasis, form, traceDegree: suggestedDegree(facts, degrees) };
}

interface Setting extends Pick<HoverFacts, 'roots' | 'lead' | 'ingredients'> {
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
  return { ...facts, newForms: newForms(facts.forms, ingredients), lead, ingredients, roots, details };
}

// Joins syntax, core and format into the hover.

import type { Form } from '../../core';
import { abs, bitLength } from '../../core/bits';
import type { Hover } from '../../format/hover/head';
import { hoverInFull, layOutHover } from '../../format/hover/layout';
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
  if (onlyForms && facts.forms.length === 0 && !caveat) return undefined;

  const lead = nameOfSource(place.text.slice(start, end), label, inFull);
  const isHex = template.spelling.radix === 16 && !label;
  const details = withDetails ? { examination: examineUpTo(MAX_HOVER_EXAMINED_BITS, y, meter), isHex } : undefined;
  const read = { ...facts, ingredients, constants, caveat, lead, details, roots: rootsAt(y, degrees) };
  const { emphasis, ...hover } = layOutHover(read);
  const dialect = dialectAt(place, meter);
  const asCode = (form: Form): string | undefined => formAsCode(form, dialect, template.spelling.suffix, meter);
  const lines = inFull ? hoverInFull(read, notationIn(dialect, asCode)) : hover.lines;
  const form = hover.form === undefined ? undefined : asCode(hover.form);
  return { start, end, lines, emphasis, form, traceDegree: suggestedDegree(facts, degrees) };
}

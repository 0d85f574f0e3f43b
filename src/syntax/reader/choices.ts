// Every possible reading of a selection or a cursor, for the user to choose from.

import { base64Readings } from '../choices/base64';
import { digitReadings } from '../choices/digits';
import { expressionReadings } from '../choices/expressions';
import { limbReadings } from '../choices/limbs';
import type { Possibility, Subject } from '../choices/possibility';
import { attempt, InputError, MAX_NUMERAL_LENGTH, type Meter } from '../limits';
import { trim, type Span } from '../patterns';
import { assignedSpan } from '../typed/assignment';
import { valueOfTyped } from '../typed/input';
import { ParsedDocument } from './document';
import { readForCommand, type Place } from './questions';
import type { Reading } from './reading';
import { PLAIN_TEMPLATE, type Template } from './template';

export interface Choice extends Omit<Reading, 'template'> {
  /** How it was read. It never quotes the text. */
  readonly label: string;
  /** Missing where another number could not be written in the same shape. */
  readonly template: Template | undefined;
}

type Outcome = ReturnType<typeof readForCommand>;

const MOST_CHOICES = 6;

/** The likeliest first, and so a sure one. No two have the same value. */
export function choicesAt(place: Place, meter: Meter): Choice[] {
  if (place.end - place.start > MAX_NUMERAL_LENGTH) return [];
  const outcome = outcomeAt(place, meter);
  const assigned = sureOf(outcome) ? undefined : assignedSpan(place.text.slice(place.start, place.end));
  const value = assigned && { ...place, start: place.start + assigned.start, end: place.start + assigned.end };
  const choices = value ? choicesBeside(outcomeAt(value, meter), value, meter) : [];
  return choices.length > 0 ? choices : choicesBeside(outcome, place, meter);
}

function choicesBeside(outcome: Outcome, place: Place, meter: Meter): Choice[] {
  const sure = sureOf(outcome);
  const possible = (unlessRefused(() => possibilities(outcome, place, meter)) ?? []).flatMap(
    (each) => unlessRefused(() => toChoice(each, meter)) ?? [],
  );
  const label = sure?.label ?? possible.find(({ value }) => value === sure?.value)?.label ?? 'as written';
  const all = sure ? [{ ...sure, label }, ...possible] : possible;
  return all
    .filter(({ value }, index) => all.findIndex((other) => other.value === value) === index)
    .slice(0, MOST_CHOICES);
}

function possibilities(outcome: Outcome, place: Place, meter: Meter): Possibility[] {
  const { text, languageId } = place;
  const document = ParsedDocument.of(text, languageId, meter);
  const isSelected = /\S/.test(text.slice(place.start, place.end));
  const { start, end } = isSelected ? withoutSurroundings(text, place) : { start: place.start, end: place.start };
  const sure = sureOf(outcome);
  const refused = sure || isSelected ? undefined : outcome;
  const subject: Subject = { start, end, ...document.piecesAt(start), isSelected, sure, refused, meter };
  return [
    ...expressionReadings(subject),
    ...limbReadings(subject, (item) => sureOf(outcomeAt({ ...place, start: item.start, end: item.end }, meter))?.value),
    ...digitReadings(subject),
    ...base64Readings(subject),
  ];
}

/** Quotes or a tag around the text, and a comma or a semicolon after it. */
const SURROUNDED = /^([bru]?(?:"""|["'`])|<[\w:]+>)([^]*?)(?:"""|["'`]|<\/[\w:]+>)[,;]?$/;

function withoutSurroundings(text: string, selected: Span): Span {
  const { start, end } = trim(text, selected);
  const written = text.slice(start, end);
  const [, opening = '', inside = written.replace(/[,;]$/, '')] = SURROUNDED.exec(written) ?? [];
  return trim(text, { start: start + opening.length, end: start + opening.length + inside.length });
}

function toChoice({ start, end, label, tree, spelling }: Possibility, meter: Meter): Choice {
  return { start, end, label, ...valueOfTyped(tree, meter), template: spelling && { ...PLAIN_TEMPLATE, spelling } };
}

function outcomeAt(place: Place, meter: Meter): Outcome {
  return unlessRefused(() => readForCommand(place, meter));
}

function sureOf(outcome: Outcome): Reading | undefined {
  return outcome && 'value' in outcome ? outcome : undefined;
}

function unlessRefused<T>(read: () => T): T | undefined {
  const result = attempt(read);
  return result instanceof InputError ? undefined : result;
}

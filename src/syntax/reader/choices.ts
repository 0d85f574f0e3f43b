// Every possible reading of a selection or a cursor, for the user to choose from.

import { base64Readings } from '../choices/base64';
import { digitReadings } from '../choices/digits';
import { expressionReadings } from '../choices/expressions';
import { limbReadings } from '../choices/limbs';
import type { Possibility, Subject } from '../choices/possibility';
import { ANY_SIZE } from '../dialects/numberTypes';
import { MAX_NUMERAL_LENGTH, unlessRefused, type Meter } from '../limits';
import { assignedSpan } from '../typed/assignment';
import { Evaluator } from '../value/evaluate';
import { ingredientsOf } from '../value/ingredients';
import { ParsedDocument } from './document';
import { readForCommand, type ReadingOrObstacle, type Place } from './questions';
import type { Reading } from './reading';
import { withoutWrapping } from './surroundings';
import { PLAIN_TEMPLATE, type Template } from './template';

export interface Choice extends Omit<Reading, 'template'> {
  /** How it was read. It never quotes the text. */
  readonly label: string;
  /** Missing where another number could not be written in the same shape. */
  readonly template: Template | undefined;
}

const MOST_CHOICES = 6;

/** The likeliest first, and so a sure one. No two have the same value. */
export function choicesAt(place: Place, meter: Meter): Choice[] {
  if (place.end - place.start > MAX_NUMERAL_LENGTH) return [];
  const outcome = outcomeAt(place, meter);
  const ofValue = sureOf(outcome) ? [] : choicesOfAssigned(place, meter);
  return ofValue.length > 0 ? ofValue : choicesBeside(outcome, place, meter);
}

/** One who selects all of `n = …` means what follows the name. */
function choicesOfAssigned(place: Place, meter: Meter): Choice[] {
  const assigned = assignedSpan(place.text.slice(place.start, place.end));
  if (!assigned) return [];
  const value = { ...place, start: place.start + assigned.start, end: place.start + assigned.end };
  return choicesBeside(outcomeAt(value, meter), value, meter);
}

function choicesBeside(outcome: ReadingOrObstacle, place: Place, meter: Meter): Choice[] {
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

function possibilities(outcome: ReadingOrObstacle, place: Place, meter: Meter): Possibility[] {
  const { text, languageId } = place;
  const document = ParsedDocument.of(text, languageId, meter);
  const isSelected = /\S/.test(text.slice(place.start, place.end));
  const { start, end } = isSelected ? withoutWrapping(text, place) : { start: place.start, end: place.start };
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

function toChoice({ start, end, label, tree, spelling }: Possibility, meter: Meter): Choice {
  const { exact: value } = new Evaluator(ANY_SIZE, meter).evaluate(tree);
  return {
    start,
    end,
    label,
    value,
    ingredients: ingredientsOf(tree),
    template: spelling && { ...PLAIN_TEMPLATE, spelling },
  };
}

function outcomeAt(place: Place, meter: Meter): ReadingOrObstacle {
  return unlessRefused(() => readForCommand(place, meter));
}

function sureOf(outcome: ReadingOrObstacle): Reading | undefined {
  return outcome && 'value' in outcome ? outcome : undefined;
}

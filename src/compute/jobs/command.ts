// The texts of the command **Integer root**.

import { ceilRoot, findForms, floorRoot } from '../../core';
import { bitLength } from '../../core/bits';
import type { PowerFacts, Question, ResultPart } from '../../format/facts';
import { headline } from '../../format/hover/head';
import { hexText, sizeFacts } from '../../format/number/binary';
import { bytesAsText, quotedText } from '../../format/number/bytesAsText';
import { PASTEABLE, READABLE, readable } from '../../format/number/notation';
import { formText, plainForm } from '../../format/phrase/forms';
import { newForms } from '../../format/phrase/newForms';
import { belowNextPower, distanceText, leadingDigits, realRootText } from '../../format/phrase/realRoot';
import { ceilingSymbol, remainderText, rootLine, rootSymbol } from '../../format/phrase/root';
import { assumptions } from '../../format/phrase/source';
import { verdictOf, verdictText } from '../../format/phrase/verdict';
import { isPowerForm, limitNotice, withEveryWay } from '../../format/phrase/ways';
import type { Meter } from '../../syntax/limits';
import { choicesAt, type Choice } from '../../syntax/reader/choices';
import type { Place } from '../../syntax/reader/questions';
import { fillTemplate, PLAIN_TEMPLATE, type Template } from '../../syntax/reader/template';
import { placeRoot, powerFacts, rootFacts, suggestedDegree } from './gather';

/** A row of the quick pick has room for about 60 digits. */
const IN_ROW = readable(60);
const LONGEST_TEXT = 56;
const FIRST_WAYS = 3;
const IN_TITLE = readable(30);

/** A row of the result. Choosing it copies its `part` with every digit. */
export interface ResultRow {
  readonly label: string;
  readonly part: ResultPart;
  readonly index?: number;
  readonly remark?: string;
}

const textRows = (name: string, part: ResultPart, text: string | undefined): ResultRow[] =>
  text ? [{ label: `${name} as text: ${text}`, part }] : [];

export interface NumberDescription {
  readonly facts: PowerFacts;
  readonly suggestedDegree: number;
  readonly short: string;
  readonly line: string;
  readonly rows: readonly ResultRow[];
  /** The later ways to write a power, which would push the actions out of view, and a notice if even these are cut. */
  readonly moreWays: { readonly rows: readonly ResultRow[]; readonly notice: string | undefined };
  /** The values that its names were taken to have. */
  readonly assumed: string | undefined;
  /** The verdict and the size. */
  readonly remarks: readonly string[];
}

/** `ingredients` are the numbers that y was written with. */
export function describeNumber(request: {
  y: bigint;
  ingredients: readonly bigint[];
  degrees: readonly number[];
  constants?: ReadonlyMap<string, bigint> | undefined;
}): NumberDescription {
  const { y, ingredients, degrees, constants } = request;
  const facts = powerFacts(y);
  const forms = newForms(facts.forms, ingredients);
  const everyForm = withEveryWay(facts.power, forms).map((form, index) => ({
    row: { label: `y = ${plainForm(form, READABLE)}`, part: 'form', index } as const,
    isLater: facts.power !== undefined && isPowerForm(form) && index >= FIRST_WAYS,
  }));
  const formRows = (areLater: boolean): ResultRow[] =>
    everyForm.filter(({ isLater }) => isLater === areLater).map(({ row }) => row);
  return {
    facts,
    suggestedDegree: suggestedDegree(facts, degrees),
    short: IN_TITLE.number(y),
    line: headline(facts, { lead: undefined, forms }, READABLE),
    rows: [...formRows(false), ...textRows('y', 'text', quotedText(y, LONGEST_TEXT))],
    moreWays: { rows: formRows(true), notice: limitNotice(facts.power) },
    assumed: constants && assumptions(constants, IN_TITLE, 3),
    remarks: [verdictText(verdictOf(facts), IN_TITLE), sizeFacts(y, READABLE).join(', ')],
  };
}

export interface ChoiceDescription extends Choice {
  /** The value, with its first short form, which often tells the right reading from the others. */
  readonly line: string;
}

/** Past this, six searches for a form would keep the list waiting. */
const LARGEST_WITH_FORM_BITS = 16384;

export function describeChoices(place: Place, meter: Meter): ChoiceDescription[] {
  return choicesAt(place, meter).map((choice) => {
    const { value } = choice;
    const forms = bitLength(value) <= LARGEST_WITH_FORM_BITS ? findForms(value).slice(0, 1) : [];
    return { ...choice, line: [IN_ROW.number(value), ...forms.map((form) => plainForm(form, READABLE))].join(' = ') };
  });
}

export interface RootDescription {
  readonly m: bigint;
  readonly line: string;
  readonly degree: string;
  /** The root's own row comes first. */
  readonly rows: readonly ResultRow[];
}

export function describeRoot({ y, m }: Question): RootDescription {
  const facts = placeRoot(y, m);
  const { root, remainder } = facts;
  const ifInexact: ResultRow[] = [
    { label: realRootText(facts), part: 'realRoot', remark: 'the real root' },
    { label: `${ceilingSymbol(m)} = ${IN_ROW.number(root + 1n)}`, part: 'ceiling', remark: 'the ceiling root' },
    { label: belowNextPower(facts, IN_TITLE), part: 'distance', remark: 'the next power' },
  ];
  const rows: ResultRow[] = [
    { label: `${rootSymbol(m)} = ${IN_ROW.number(root)}`, part: 'root' },
    { label: `remainder = ${remainderText(y, facts, IN_ROW)}`, part: 'remainder' },
    ...(remainder === 0n ? [] : ifInexact),
    { label: `root as hex: ${hexText(root, READABLE.minus, 48)}`, part: 'rootAsHex' },
    ...textRows('root', 'rootAsText', quotedText(root, LONGEST_TEXT)),
  ];
  return { m, line: rootLine(y, facts, READABLE), degree: IN_ROW.number(m), rows };
}

/** One part of a result with every digit. `index` chooses among the forms. */
export function resultInFull(request: Question & { readonly part: ResultPart; readonly index?: number }): string {
  const { y, m, part, index = 0 } = request;
  if (part === 'form') {
    const { power, forms } = powerFacts(y);
    return formText(withEveryWay(power, forms)[index] ?? y, PASTEABLE);
  }
  if (part === 'text') return bytesAsText(y) ?? '';
  if (part === 'remainder') return remainderText(y, rootFacts(y, m), PASTEABLE);
  if (part === 'realRoot') return leadingDigits(placeRoot(y, m), PASTEABLE);
  if (part === 'distance') return distanceText(placeRoot(y, m), PASTEABLE);
  if (part === 'ceiling') return String(ceilRoot(y, m));
  const root = floorRoot(y, m);
  return part === 'root' ? String(root) : part === 'rootAsHex' ? hexText(root) : (bytesAsText(root) ?? '');
}

/** The root as it is to be written into a document. */
export function spellRoot({
  y,
  m,
  template = PLAIN_TEMPLATE,
}: Question & { readonly template: Template | undefined }): string {
  return fillTemplate(template, floorRoot(y, m));
}

// Lays out the hover: y, whether it is a perfect power, its roots, and then its details. No line wraps.

import type { Form } from '../../core';
import { abs } from '../../core/bits';
import { explanationLines } from '../frozen/explainText';
import { sizeFacts } from '../number/binary';
import { READABLE, type Notation } from '../number/notation';
import { abridge } from '../number/width';
import { plainForm } from '../phrase/forms';
import { repeats } from '../phrase/newForms';
import { abridgeDigits, assumptions } from '../phrase/root';
import { fits, fullestThatFits, NOTATIONS, shortened, type Spellings } from './fitting';
import { factorSpellings, formsAndRoots, kindOf, textSpellings, type HoverFacts } from './statements';

export interface ReadFacts extends HoverFacts {
  readonly constants?: ReadonlyMap<string, bigint> | undefined;
  readonly caveat?: string | undefined;
}

export interface Hover {
  readonly lines: readonly string[];
  /** Where in the lines a perfect power's base and exponent stand. */
  readonly emphasis: { readonly line: number; readonly start: number; readonly end: number } | undefined;
  /** The first form that is shown. */
  readonly form: Form | undefined;
}

/** How numbers and forms are written. */
export interface Writing {
  readonly notation: Notation;
  readonly form: (form: Form) => string;
}

const MOST_LINES_BESIDE_ROOTS = 5;
const IS_POWER = ' is a perfect power: ';
/** The line of the exact root has more of a long base. */
const LONG_BASE_CUT: Notation = { ...READABLE, number: (n) => abridge(n, { longestInFull: 20, ends: 6 }).text };

export function layOutHover(read: ReadFacts): Hover {
  const facts = withExactRoot(read);
  const { forms, roots, isShown } = formsAndRoots(facts, false);
  const factors = factorsOf(facts, isShown);
  const { constants, caveat } = facts;
  const assumed =
    constants && ((notation: Notation) => [Infinity, 4, 3, 2, 1].map((most) => assumptions(constants, notation, most)));
  const warning = caveat ? [shortened(`⚠ ${abridgeDigits(caveat)}`)] : [];

  // A hover covers code, so it may have only one line more than the terse layout of the same facts.
  const remarks = [assumed, caveat].filter(Boolean).length;
  const most = Math.min(
    explanationLines(read, false).length + remarks + 1,
    read.roots.length + MOST_LINES_BESIDE_ROOTS,
  );
  let room = most - 1 - remarks - roots.length;
  const ifRoom = (part: Spellings | undefined): string[] => (part && room-- > 0 ? [fullestThatFits(part)] : []);
  const text = ifRoom(textSpellings(facts));
  const details = detailSpellings(facts, factors, room).flatMap(ifRoom);
  const head = headOf(facts, forms, 1 + Math.max(0, room));
  const middle = [...(assumed ? [assumed] : []), ...roots].map(fullestThatFits);
  return { ...head, lines: [...head.lines, ...middle, ...text, ...details, ...warning] };
}

/** For the clipboard: nothing is shortened or left out. */
export function hoverInFull(read: ReadFacts, writing: Writing): string[] {
  const facts = withExactRoot(read);
  const { forms, roots, isShown } = formsAndRoots(facts, true);
  const { lead, constants, caveat } = facts;
  const power = powerForm(facts);
  const { number, verdict } = headParts(facts, { lead, forms, power: power ? writing.form(power) : '' }, writing);
  const statements = [...roots, textSpellings(facts), ...detailSpellings(facts, factorsOf(facts, isShown), 1)];
  return [
    number.join(' = ') + verdict,
    ...(constants ? [assumptions(constants, writing.notation)] : []),
    ...statements.flatMap((spellings) => spellings?.(writing.notation)[0] ?? []),
    ...(caveat ? [caveat] : []),
  ];
}

function withExactRoot(facts: ReadFacts): ReadFacts {
  const { power, roots } = facts;
  const m = power && BigInt(power.exponent);
  if (!m || roots.some((root) => root.m === m)) return facts;
  return { ...facts, roots: [...roots, { m, root: power.base, remainder: 0n }] };
}

function powerForm({ power }: HoverFacts): Form | undefined {
  return power && { op: '^', ...power };
}

/** What the first lines hold. */
interface Head {
  readonly lead: string | undefined;
  readonly forms: readonly Form[];
  /** A perfect power's base and exponent, as text. */
  readonly power: string;
}

/** `number` is y and what it equals. The forms of a perfect power follow its verdict instead. */
function headParts({ y, power }: HoverFacts, head: Head, writing: Writing): { number: string[]; verdict: string } {
  const number = ['y', ...(head.lead === undefined ? [] : [head.lead]), writing.notation.number(y)];
  const forms = head.forms.map(writing.form);
  if (power) return { number, verdict: IS_POWER + [...new Set([head.power, ...forms])].join(' = ') };
  return { number: [...number, ...forms], verdict: abs(y) <= 1n ? ' is a power of itself' : ' is not a perfect power' };
}

/** In as few lines as hold all of it. Failing that, the middle digits give way, then the later forms, then the lead. */
function headOf(facts: HoverFacts, forms: readonly Form[], mostLines: number): Hover {
  const power = powerForm(facts);
  const powerText = power ? plainForm(power, LONG_BASE_CUT) : '';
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
      const parts = headParts(
        facts,
        { ...head, power: powerText },
        { notation, form: (form) => plainForm(form, notation) },
      );
      const ways = waysToBreak(parts.number, parts.verdict, head.lead === undefined ? 1 : 2).slice(0, mostLines);
      const fitting = ways.find((lines) => lines.every(fits));
      const lines = fitting ?? (ways[0] ?? []).map(shortened);
      briefest = { lines, emphasis: emphasisIn(lines, powerText), form: power ?? head.forms[0] };
      if (fitting) return briefest;
    }
  }
  return briefest;
}

/** In one line, in two, and with a line for the digits alone, which holds any number of 256 bits. */
function waysToBreak(number: readonly string[], verdict: string, digitsAt: number): string[][] {
  const names = number.filter((_, i) => i !== digitsAt);
  const apart = [names.join(' = '), `= ${number[digitsAt] ?? ''}`, `y${verdict}`];
  return [[number.join(' = ') + verdict], [number.join(' = '), `y${verdict}`], ...(names.length > 1 ? [apart] : [])];
}

function emphasisIn(lines: readonly string[], power: string): Hover['emphasis'] {
  const line = lines.length - 1;
  const start = (lines[line] ?? '').lastIndexOf(IS_POWER) + IS_POWER.length;
  return power ? { line, start, end: start + power.length } : undefined;
}

/** Not where y was written as its factors. A sign is a factor too, since −3² would look like a power. */
function factorsOf(facts: HoverFacts, isShown: (n: bigint) => boolean): Spellings | undefined {
  const { y, ingredients, details } = facts;
  const numbers = details?.examination?.factors.flatMap(({ base, exponent }) => [base, BigInt(exponent)]) ?? [];
  const product = repeats(numbers, ingredients) ? undefined : factorSpellings({ ...facts, y: abs(y) }, isShown);
  if (!product) return undefined;
  return (notation) => {
    const sign = y < 0n ? `${notation.minus}1 ${notation.hasSymbols ? '·' : '*'} ` : '';
    return product(notation).map((text) => `factors: ${sign}${text}`);
  };
}

/** prime · 30 bits · 0x3B800001. The factors follow on the same line, or on a second one if they need it and may. */
function detailSpellings(facts: HoverFacts, factors: Spellings | undefined, mostLines: number): Spellings[] {
  const { y, details } = facts;
  if (!details) return [];
  const summary: Spellings = (notation) =>
    [!details.isHex, false].map((withHex) =>
      [kindOf(facts, factors !== undefined, notation), ...sizeFacts(y, notation, withHex)].filter(Boolean).join(' · '),
    );
  if (!factors) return [summary];
  const joined: Spellings = (notation) => [
    ...factors(notation).flatMap((product) => summary(notation).map((start) => `${start} · ${product}`)),
    ...factors(notation),
  ];
  return mostLines < 2 || fits(joined(READABLE)[0] ?? '') ? [joined] : [summary, factors];
}

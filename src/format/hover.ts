// Lays out the hover, so that it has at most six lines, none of which wraps, and no long number twice.

import type { Examination, Form } from '../core';
import { abs } from '../core/bits';
import { digitCount } from './digits';
import { factorsNote, factorsText, primalityNote } from './factors';
import type { PowerFacts, RootFacts } from './facts';
import { BRIEFEST, fits, FULLEST, fullestThatFits, shortened, type Spellings } from './fitting';
import { formText } from './forms';
import { abridgeDigits, assumptions, powerRemark, rootLine, rootSymbol } from './lines';
import { PASTEABLE, type Notation } from './powers';
import { numbersIn } from './repeats';
import { quoted, bytesAsText, textOfRoot } from './text';
import { sizeFacts } from './words';

export interface HoverFacts extends PowerFacts {
  /** What the number was read from, unless that is only its digits. */
  readonly lead: string | undefined;
  /** Those of `forms` that do not repeat it. */
  readonly newForms: readonly Form[];
  readonly roots: readonly RootFacts[];
  readonly constants?: ReadonlyMap<string, bigint> | undefined;
  readonly caveat?: string | undefined;
  /** Missing where the user turned them off. `examination` is missing for a number too long to test at once. */
  readonly details: { readonly examination: Examination | undefined; readonly isHex: boolean } | undefined;
}

/** Beside the roots, of which there are two by default. */
const OTHER_LINES = 4;
const LONG = 10n ** 20n;

/** With `inFull`, for the clipboard, nothing is shortened or left out. */
export function hoverLines(facts: HoverFacts, inFull: boolean): string[] {
  const { y, roots, constants, caveat } = facts;
  const fit = (spellings: Spellings): string => (inFull ? (spellings(PASTEABLE)[0] ?? '') : fullestThatFits(spellings));
  const isAmong = (numbers: readonly (bigint | undefined)[], n = 0n): boolean =>
    !inFull && abs(n) >= LONG && numbers.includes(n);
  // A long root stands in its own line, and in no form or factor.
  const rootValues = roots.map(({ root }) => root);
  const forms = facts.newForms.filter((form) => !numbersIn(form).some((n) => isAmong(rootValues, n)));
  const shown = [...rootValues, ...forms.flatMap(numbersIn)];
  const rootLines = roots.map((root, index) => {
    const isRepeated = isAmong([...shown, ...roots.slice(0, index).map(({ remainder }) => remainder)], root.remainder);
    return fit((notation) => rootSpellings(y, root, notation, isRepeated));
  });

  const head = fit((notation) => headSpellings(facts, forms, notation));
  const factors = factorSpellings(facts, (n) => isAmong(shown, n));
  const joined = factors && `${head} = ${fit(factors)}`;
  const isJoined = joined !== undefined && !inFull && !head.includes('perfect') && fits(joined);
  const factorLine =
    factors && !isJoined ? fit((notation) => factors(notation).map((each) => `y = ${each}`)) : undefined;
  const [text, summary] = [textSpellings(facts), summarySpellings(facts, factors !== undefined)].map(
    (each) => each && fit(each),
  );

  const assumed =
    constants && fit((notation) => [Infinity, 4, 3, 2, 1].map((most) => assumptions(constants, notation, most)));
  const warning = caveat && !inFull ? shortened(`⚠ ${abridgeDigits(caveat)}`) : caveat;
  const room = inFull ? Infinity : OTHER_LINES - 1 - [assumed, warning].filter(Boolean).length;
  const kept = [text, factorLine, summary].filter(Boolean).slice(0, room);
  const ifKept = (...lines: (string | undefined)[]): string[] =>
    lines.flatMap((line) => (line && kept.includes(line) ? line : []));
  const hasFreeLine = !inFull && kept.length < room;
  const heads = isJoined ? [joined] : ((hasFreeLine ? inTwoLines(facts, forms) : undefined) ?? [head]);
  return [heads, assumed ?? [], ifKept(factorLine, summary), rootLines, ifKept(text), warning ?? []].flat();
}

const POWER_NAMES: Partial<Record<number, string>> = { 2: 'square', 3: 'cube' };

/** 0xFFFFFFFF = 4294967295 = 2³² − 1. The later forms give way first, and then the lead. */
function headSpellings(facts: HoverFacts, forms: readonly Form[], notation: Notation): string[] {
  const { y, lead, power, details } = facts;
  const chain = (names: string[], shown: readonly Form[]): string => {
    const terms = [...names, notation.number(y), ...shown.map((form) => formText(form, notation))];
    // The factors, or the line of details, say that a number is no power.
    const remark = details && !power ? '' : powerRemark(facts, shown, terms.length === 1);
    return terms.join(' = ') + remark.replace('power', POWER_NAMES[power?.exponent ?? 0] ?? 'power');
  };
  const names = lead === undefined ? [] : [lead];
  return [chain(names, forms), chain(names, forms.slice(0, 1)), chain([], forms.slice(0, 1)), chain([], [])];
}

/** Where a line is free, a number of up to 256 bits takes one of its own, and keeps every digit. */
function inTwoLines(facts: HoverFacts, forms: readonly Form[]): string[] | undefined {
  const { y, lead, power, details } = facts;
  const value = `= ${FULLEST.number(y)}`;
  if (
    !details ||
    (power && forms.length === 0) ||
    value.includes('…') ||
    fits(headSpellings(facts, forms, FULLEST)[0] ?? '')
  )
    return undefined;
  const texts = forms.map((form) => formText(form, FULLEST));
  const names = [[lead, ...texts], texts, texts.slice(0, 1)]
    .map((terms) => terms.filter(Boolean).join(' = '))
    .find(fits);
  return names ? [names, value] : undefined;
}

/** The root matters more than the remainder. */
function rootSpellings(y: bigint, facts: RootFacts, notation: Notation, isRepeated: boolean): string[] {
  const full = rootLine(y, facts, notation);
  if (!notation.hasSymbols || !facts.remainder) return [full];
  const withRemainder = (text: string): string =>
    `${rootSymbol(facts.m)} = ${notation.number(facts.root)}, remainder ${text}`;
  if (isRepeated) return [withRemainder('as above')];
  const brief = [BRIEFEST.number(facts.remainder), `of ${digitCount(facts.remainder)} digits`].map(withRemainder);
  return [[full, ...(facts.remainder >= LONG ? brief : [])].find(fits) ?? full];
}

function factorSpellings({ y, forms, details }: HoverFacts, isShown: (n: bigint) => boolean): Spellings | undefined {
  const examination = details?.examination;
  const product = examination && factorsText(y, examination, PASTEABLE);
  if (!product || examination.factors.some(({ base }) => isShown(base))) return undefined;
  const terms = (text: string): string =>
    text
      .split(/ ?\* ?/)
      .sort()
      .join();
  if (forms.some((form) => terms(formText(form, PASTEABLE)) === terms(product))) return undefined;
  return (notation) => [Infinity, 8, 4, 2].map((most) => factorsText(y, examination, notation, most) ?? '');
}

/** prime · 30 bits · 0x3B800001 */
function summarySpellings({ y, power, details }: HoverFacts, showsFactors: boolean): Spellings | undefined {
  if (!details) return undefined;
  const { examination, isHex } = details;
  const isSplit = examination !== undefined && examination.rest <= 1n;
  const isToldByFactors =
    showsFactors || power !== undefined || abs(y) <= 1n || (isSplit && examination.primality === 'composite');
  return (notation) => {
    const kind = examination && (isToldByFactors ? factorsNote(examination, notation) : primalityNote(y, examination));
    const noPower = (power ?? isSplit) ? undefined : 'not a perfect power';
    const [size, bare] = [sizeFacts(y, notation, !isHex), sizeFacts(y, notation, false)];
    return [
      [kind, noPower, ...size],
      [kind, ...size],
      [kind, ...bare],
    ].map((parts) => parts.filter(Boolean).join(' · '));
  };
}

/** Of y, or else of an exact root. */
function textSpellings({ y, power, roots, details }: HoverFacts): Spellings | undefined {
  if (!details) return undefined;
  const own = bytesAsText(y);
  const found = own === undefined ? textOfRoot(roots, power) : { m: 1n, text: own };
  if (!found) return undefined;
  const name = found.m > 1n ? rootSymbol(found.m) : 'y';
  const lengths = (notation: Notation): number[] => (notation.hasSymbols ? [64, 48, 36, 24] : [Infinity]);
  return (notation) => lengths(notation).map((longest) => `${name} as text: ${quoted(found.text, longest)}`);
}

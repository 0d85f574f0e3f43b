// Lays out the text of `--explain`, which is released and must not change. It has at most four lines beside the roots.

import type { Form } from '../../core';
import { fits, FULLEST, fullestThatFits, type Spellings } from '../hover/fitting';
import { factorSpellings, formsAndRoots, isSplit, kindOf, textSpellings, type HoverFacts } from '../hover/statements';
import { sizeFacts } from '../number/binary';
import { PASTEABLE, type Notation } from '../number/notation';
import { formText } from '../phrase/forms';
import { powerRemark } from '../phrase/root';

/** Beside the roots and the first line. */
const OTHER_LINES = 3;

/** With `inFull`, nothing is shortened or left out. */
export function explanationLines(facts: HoverFacts, inFull: boolean): string[] {
  const fit = (spellings: Spellings): string => (inFull ? (spellings(PASTEABLE)[0] ?? '') : fullestThatFits(spellings));
  const { forms, roots, isShown } = formsAndRoots(facts, inFull);
  const head = fit((notation) => headSpellings(facts, forms, notation));
  const factors = factorSpellings(facts, isShown);
  const joined = factors && `${head} = ${fit(factors)}`;
  const isJoined = joined !== undefined && !inFull && !head.includes('perfect') && fits(joined);
  const factorLine =
    factors && !isJoined ? fit((notation) => factors(notation).map((each) => `y = ${each}`)) : undefined;
  const [text, summary] = [textSpellings(facts), summarySpellings(facts, factors !== undefined)].map(
    (each) => each && fit(each),
  );
  const hasFreeLine = !inFull && [text, factorLine, summary].filter(Boolean).length < OTHER_LINES;
  const heads = isJoined ? [joined] : ((hasFreeLine ? inTwoLines(facts, forms) : undefined) ?? [head]);
  return [...heads, factorLine, summary, ...roots.map(fit), text].filter((line) => line !== undefined);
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

/** prime · 30 bits · 0x3B800001 */
function summarySpellings(facts: HoverFacts, showsFactors: boolean): Spellings | undefined {
  const { y, power, details } = facts;
  if (!details) return undefined;
  return (notation) => {
    const kind = kindOf(facts, showsFactors, notation);
    const noPower = (power ?? isSplit(details.examination)) ? undefined : 'not a perfect power';
    const [size, bare] = [sizeFacts(y, notation, !details.isHex), sizeFacts(y, notation, false)];
    return [
      [kind, noPower, ...size],
      [kind, ...size],
      [kind, ...bare],
    ].map((parts) => parts.filter(Boolean).join(' · '));
  };
}

// Lays out the text of `--explain`. It has at most four lines beside the roots.

import type { Form } from '../../core';
import { chooseFitting, fits, FULLEST, fullestThatFits, type Alternatives } from '../hover/fitting';
import { factorStatement, formsAndRoots, isSplit, kindOf, textStatement, type HoverFacts } from '../hover/statements';
import { sizeFacts } from '../number/binary';
import { digitCount } from '../number/digits';
import { PASTEABLE, type Notation } from '../number/notation';
import { formText } from '../phrase/forms';
import { newForms, numbersIn, repeats } from '../phrase/newForms';
import { isPowerForm } from '../phrase/ways';

/** Beside the roots and the first line. */
const OTHER_LINES = 3;

/** With `inFull`, nothing is abridged or left out. */
export function explanationLines(facts: HoverFacts, inFull: boolean): string[] {
  const { forms } = formsAndRoots(facts, inFull);
  // Neither a long root nor another form may push a perfect power out.
  const all = newForms(facts.forms, facts.ingredients);
  for (const each of [forms, all]) {
    const { lines, shown } = layOut(facts, each, inFull);
    if (namesPower(facts, shown)) return lines;
  }
  return layOut(facts, all.filter(isPowerForm), inFull).lines;
}

/** With no form, a remark names it. So does −2³¹, and so does the text that was typed if it is that power. */
function namesPower({ power, forms, ingredients }: HoverFacts, shown: readonly Form[]): boolean {
  if (!power || shown.length === 0 || shown.some(isPowerForm)) return true;
  const isTyped = forms.filter(isPowerForm).some((form) => repeats(numbersIn(form), ingredients));
  return isTyped || shown.some((form) => typeof form !== 'bigint' && form.op === 'negate' && isPowerForm(form.operand));
}

function layOut(facts: HoverFacts, forms: readonly Form[], inFull: boolean): Layout {
  const fit = (line: Alternatives): string => (inFull ? (line(PASTEABLE)[0] ?? '') : fullestThatFits(line));
  const { roots, isShown } = formsAndRoots(facts, inFull);
  const heads: Alternatives<Head> = (notation) => headsOf(facts, forms, notation);
  const { text: head = '', shown = [] } =
    (inFull ? heads(PASTEABLE)[0] : chooseFitting(heads, ({ text }) => fits(text))) ?? {};
  const factors = factorStatement(facts, isShown);
  const joined = factors && `${head} = ${fit(factors)}`;
  const isJoined = joined !== undefined && !inFull && !(facts.power && shown.length === 0) && fits(joined);
  const factorLine =
    factors && !isJoined ? fit((notation) => factors(notation).map((each) => `y = ${each}`)) : undefined;
  const [text, summary] = [textStatement(facts), summaryOf(facts, factors !== undefined)].map(
    (each) => each && fit(each),
  );
  const hasFreeLine = !inFull && [text, factorLine, summary].filter(Boolean).length < OTHER_LINES;
  const first = (hasFreeLine && !isJoined ? inTwoLines(facts, forms) : undefined) ?? {
    lines: [isJoined ? joined : head],
    shown,
  };
  const lines = [...first.lines, factorLine, summary, ...roots.map(fit), text].filter((line) => line !== undefined);
  return { lines, shown: first.shown };
}

const POWER_NAMES: Partial<Record<number, string>> = { 2: 'square', 3: 'cube' };

interface Head {
  readonly text: string;
  readonly shown: readonly Form[];
}

interface Layout extends Pick<Head, 'shown'> {
  readonly lines: string[];
}

/** 0xFFFFFFFF = 4294967295 = 2³² − 1. The later forms give way first, and then the lead. */
function headsOf({ y, lead, power }: HoverFacts, forms: readonly Form[], notation: Notation): Head[] {
  const chain = (names: string[], shown: readonly Form[]): Head => {
    const terms = [...names, notation.number(y), ...shown.map((form) => formText(form, notation))];
    const remark = `${terms.length === 1 ? ' is' : ','} a perfect ${POWER_NAMES[power?.exponent ?? 0] ?? 'power'}`;
    return { text: terms.join(' = ') + (power && shown.length === 0 ? remark : ''), shown };
  };
  const names = lead === undefined ? [] : [lead];
  return [chain(names, forms), chain(names, forms.slice(0, 1)), chain([], forms.slice(0, 1)), chain([], [])];
}

/** Where a line is free, a number of up to 256 bits takes one of its own, and keeps every digit. */
function inTwoLines(facts: HoverFacts, forms: readonly Form[]): Layout | undefined {
  const { y, lead, power } = facts;
  if ((power && forms.length === 0) || digitCount(y) > FULLEST.longestInFull) return undefined;
  if (fits(headsOf(facts, forms, FULLEST)[0]?.text ?? '')) return undefined;
  const chain = (name: string | undefined, shown: readonly Form[]): Head => ({
    text: [name, ...shown.map((form) => formText(form, FULLEST))].filter(Boolean).join(' = '),
    shown,
  });
  const chains = [chain(lead, forms), chain(undefined, forms), chain(undefined, forms.slice(0, 1))];
  const head = chains.find(({ text }) => fits(text));
  return head?.text ? { lines: [head.text, `= ${FULLEST.number(y)}`], shown: head.shown } : undefined;
}

/** prime · 30 bits · 0x3B800001 */
function summaryOf(facts: HoverFacts, showsFactors: boolean): Alternatives | undefined {
  const { y, power, details } = facts;
  if (!details) return undefined;
  return (notation) => {
    const primality = details.examination?.primality;
    const isMinusPrime = y < 0n && (primality === 'prime' || primality === 'probable prime');
    const kind = isMinusPrime ? `minus a ${primality}` : kindOf(facts, showsFactors, notation);
    const noPower = (power ?? isSplit(details.examination)) ? undefined : 'not a perfect power';
    const [size, bare] = [sizeFacts(y, notation, !details.isHex), sizeFacts(y, notation, false)];
    return [
      [kind, noPower, ...size],
      [kind, ...size],
      [kind, ...bare],
    ].map((parts) => parts.filter(Boolean).join(' · '));
  };
}

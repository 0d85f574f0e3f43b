// Where the real root Y lies between two integers, for a root that is not exact.

import type { PlacedRoot } from '../facts';
import { BRIEF, powerText, type Notation } from '../number/notation';

/** Of nines or zeros after the point. A longer one is not written out. */
const LONGEST_RUN = 20;
const AFTER_RUN = 2;
const FEWEST_DECIMALS = 4;

/** How many decimals `PlacedRoot` must have. */
export const KNOWN_DECIMALS = LONGEST_RUN + AFTER_RUN;

const runOf = (decimals: string): number => /^(?:0+|9+)?/.exec(decimals)?.[0].length ?? 0;

/** Y = 33.99999999972… or Y is just above 100. */
export function realRootText(facts: PlacedRoot, notation = BRIEF): string {
  const { root, decimals } = facts;
  if (runOf(decimals) <= LONGEST_RUN) return `Y = ${leadingDigits(facts, notation)}…`;
  const isAboveRoot = decimals.startsWith(root < 0n ? '9' : '0');
  return `Y is just ${isAboveRoot ? `above ${notation.number(root)}` : `below ${notation.number(root + 1n)}`}`;
}

/** They are cut off and never rounded, so each is a digit of Y. */
export function leadingDigits({ root, decimals }: PlacedRoot, { number }: Notation): string {
  const shown = decimals.slice(0, Math.max(FEWEST_DECIMALS, runOf(decimals) + AFTER_RUN));
  return `${number(root < 0n ? root + 1n : root)}.${shown}`;
}

/** (root + 1)ᵐ − y, as a formula where that power is too large to build. */
export function distanceText({ y, m, nextPower }: PlacedRoot, notation: Notation): string {
  if (nextPower !== undefined) return notation.number(nextPower - y);
  return `${powerText(2n, m, notation)} ${notation.minus} ${notation.number(y)}`;
}

/** y is 17 below 378661² */
export function belowNextPower(facts: PlacedRoot, notation: Notation): string {
  return `y is ${distanceText(facts, notation)} below ${powerText(facts.root + 1n, facts.m, BRIEF)}`;
}

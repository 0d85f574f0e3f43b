// A root and its remainder.

import type { RootFacts } from '../facts';
import { LONG_EXPONENT, powerText, type Notation } from '../number/notation';
import { radical } from '../number/symbols';

export function rootSymbol(m: bigint, radicand = 'y'): string {
  return `⌊${m === 1n ? '' : m < LONG_EXPONENT ? radical(m) : 'ᵐ√'}${radicand}⌋`;
}

export function ceilingSymbol(m: bigint): string {
  return `⌈${rootSymbol(m).slice(1, -1)}⌉`;
}

export function remainderText(y: bigint, { m, remainder }: RootFacts, notation: Notation): string {
  if (remainder !== undefined) return notation.number(remainder);
  return `${powerText(2n, m, notation)} ${notation.minus} ${notation.number(-y)}`;
}

/** ⌊∛y⌋ = 464, remainder 102656 */
export function rootLine(y: bigint, facts: RootFacts, notation: Notation): string {
  const rest = facts.remainder === 0n ? 'exact' : `remainder ${remainderText(y, facts, notation)}`;
  return `${rootSymbol(facts.m)} = ${notation.number(facts.root)}, ${rest}`;
}

// Gathers from `core` what `format` shows.

import { ceilRoot, findForms, floorRoot, METHODS, perfectPower, tracePowerSearch, traceRoot } from '../../core';
import { abs } from '../../core/bits';
import { scaledRoot } from '../../core/decimalRoot';
import { power } from '../../core/power';
import type { Answer, PlacedRoot, PowerFacts, PowerTest, RootFacts, Working } from '../../format/facts';
import { lastDigits } from '../../format/number/quantity';
import { KNOWN_DECIMALS } from '../../format/phrase/realRoot';

/** Past the length of the longest input, so only roots of 1 and −2 meet a larger degree. */
const MAX_BUILT_DEGREE = 2n ** 22n;

function powerWithinReach(x: bigint, m: bigint): bigint | undefined {
  if (x >= -1n && x <= 1n) return x;
  return m > MAX_BUILT_DEGREE ? undefined : power(x, Number(m));
}

export function powerFacts(y: bigint): PowerFacts {
  const known = { power: perfectPower(y) };
  return { y, ...known, forms: findForms(y, known) };
}

export function rootFacts(y: bigint, m: bigint): RootFacts {
  return withRemainder(y, m, floorRoot(y, m));
}

function withRemainder(y: bigint, m: bigint, root: bigint): RootFacts {
  const rootPower = powerWithinReach(root, m);
  return { m, root, remainder: rootPower === undefined ? undefined : y - rootPower };
}

function possibleDegrees(y: bigint, degrees: readonly number[]): number[] {
  return degrees.filter((m) => y >= 0n || m % 2 === 1);
}

export function rootsAt(y: bigint, degrees: readonly number[]): RootFacts[] {
  return possibleDegrees(y, degrees).map((m) => rootFacts(y, BigInt(m)));
}

/** As `rootFacts`, for the root rounded up. The remainder is then 0 or negative. */
export function ceilingFacts(y: bigint, m: bigint): RootFacts {
  return withRemainder(y, m, ceilRoot(y, m));
}

export function placeRoot(y: bigint, m: bigint): PlacedRoot {
  const facts = rootFacts(y, m);
  const scaled = facts.remainder === 0n ? undefined : scaledRoot(abs(y), m, KNOWN_DECIMALS).scaled;
  const decimals = scaled === undefined ? '' : lastDigits(scaled, KNOWN_DECIMALS, false);
  return { y, ...facts, nextPower: powerWithinReach(facts.root + 1n, m), decimals };
}

export function answerFor(y: bigint, m: bigint): Answer {
  return { ...placeRoot(y, m), ...powerFacts(y) };
}

export function workingFor(y: bigint, m: bigint, start?: bigint): Working {
  return { start, traces: METHODS.map((method) => traceRoot(y, m, method, { start })) };
}

export function powerTestOf(y: bigint): PowerTest {
  return { y, power: perfectPower(y), search: tracePowerSearch(y) };
}

export function suggestedDegree({ y, power }: PowerFacts, degrees: readonly number[]): number {
  return power?.exponent ?? possibleDegrees(y, degrees)[0] ?? (y < 0n ? 3 : 2);
}

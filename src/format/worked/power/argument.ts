// The argument around the rows of the perfect-power test: why these exponents are enough, and what they come to.

import type { Attempt, Run } from '../../../core';
import { abs, bitLength } from '../../../core/bits';
import { primesUpTo } from '../../../core/primes';
import type { PowerTest } from '../../facts';
import { count } from '../../phrase/count';
import { LIMITS } from '../../phrase/method';
import { VERDICT_WORDS, verdictOf, type Verdict } from '../../phrase/verdict';
import { digitsOr, isShort, math, power, say, type Formula, type Prose, type Term } from '../formula';
import { radicandName } from '../root/terms';
import { nameOfY, type TestRow } from './rows';

export interface Argument<Text = Prose> {
  /** Why the exponent is bounded, and why primes are enough. */
  readonly reasons: readonly Text[];
  /** What each row does. Empty where there is no row. */
  readonly plan: Text;
  /** Why the search ended, and how its exact roots combine. */
  readonly ending: readonly Text[];
  readonly verdict: Text;
}

export function argumentOf(test: PowerTest, rows: readonly TestRow[]): Argument {
  const { y, search } = test;
  const verdict = verdictProse(verdictOf(test));
  if (abs(y) <= 1n) return { reasons: [aboutTrivial(y)], plan: [], ending: [], verdict };
  const exact = rows.filter(({ isExact }) => isExact);
  const ending = search.stoppedBy
    ? [aboutBudget(search)]
    : [whyItEnded(y, rows), ...(exact.length > 0 ? [combined(y, exact)] : [])];
  const plan = say`For each prime, round the root down to ${math`x`}, and compare ${power('x', 'm')} with ${nameOfY(y)}.`;
  const reasons = [...(y < 0n ? [ABOUT_NEGATIVE] : []), aboutBound(y), aboutPrimes(y)];
  return { reasons, plan: rows.length > 0 ? plan : [], ending, verdict };
}

const ABOUT_NEGATIVE = say`${math`y`} is negative, and no even power is. So the test runs on ${math`|y|`}, with odd exponents only.`;

function aboutTrivial(y: bigint): Prose {
  const equation = math`${y} = ${power(y < 0n ? math`${y}` : y, 'm')}`;
  return say`${equation} for every ${y < 0n ? 'odd ' : ''}${math`m ≥ 1`}. So there is no largest exponent, and nothing to search for.`;
}

function aboutBound(y: bigint): Prose {
  const [name, bound] = [radicandName(y), BigInt(bitLength(y) - 1)];
  return [
    ...say`A perfect power is ${math`${name} = ${power('x', 'm')}`} with ${math`m ≥ 2`}. `,
    ...say`A base of at least 2 needs ${math`${power(2n, 'm')} ≤ ${name}`}, so ${math`m ≤ ⌊lg ${name}⌋ = ${bound}`}. `,
    ...say`Here ${math`lg = log₂`}, and ${math`${power(2n, bound)} ≤ ${name} < ${power(2n, bound + 1n)}`}.`,
  ];
}

function aboutPrimes(y: bigint): Prose {
  const rule = (ab: Formula, a: Formula, b: Formula): Term =>
    math`${power('x', ab)} = ${power(math`${power('x', a)}`, b)}`;
  const example = y < 0n ? say`${rule(9n, 3n, 3n)} is also a cube` : say`${rule(4n, 2n, 2n)} is also a square`;
  const primes = primesUpTo(bitLength(y) - 1).slice(y < 0n ? 1 : 0);
  const few = primes.map((prime) => `m = ${prime}`).join(' and ');
  const left = primes.length > 2 ? `the ${primes.length} primes from ${primes[0]} to ${primes.at(-1)}` : few;
  return [
    ...say`${rule('ab', 'a', 'b')}, so prime exponents are enough: `,
    ...example,
    `. That leaves ${left || 'no exponent'}.`,
  ];
}

function whyItEnded(y: bigint, rows: readonly TestRow[]): Prose {
  const last = rows.at(-1);
  const [name, tried] = [last?.nextName ?? nameOfY(y), last?.exponent ?? (y < 0n ? 2 : 1)];
  // There is always a prime between n and 2n.
  const m = BigInt(last?.isExact ? tried : (primesUpTo(2 * tried).find((prime) => prime > tried) ?? 2));
  const least = isShort(1n << m) ? math`${power(2n, m)} = ${1n << m}` : power(2n, m);
  const outcome = rows.length === 0 || rows.some(({ isExact }) => isExact) ? '' : 'No root was exact. ';
  return say`${outcome}The next exponent to try is ${math`m = ${m}`}, but even ${least} is more than ${name}. So the search ends.`;
}

function aboutBudget({ steps, stoppedBy = 'steps' }: Run<Attempt>): Prose {
  const limit = stoppedBy === 'steps' ? count(steps.length, 'root') : LIMITS[stoppedBy];
  return [`The search stopped at its budget of ${limit}. The verdict comes from a faster test, and is still exact.`];
}

/** 46656 = 216² = (6³)² = 6⁶ */
function combined(y: bigint, exact: readonly TestRow[]): Prose {
  let product = 1n;
  const powers = exact.flatMap(({ nextName, exponent }, i) => {
    const nested = power(math`${power(nextName, BigInt(exponent))}`, product);
    product *= BigInt(exponent);
    return [...(i > 0 && i === exact.length - 1 ? [nested] : []), power(nextName, product)];
  });
  const chain = [digitsOr(abs(y), nameOfY(y)), ...powers.flatMap((each) => [' ', math`= ${each}`])];
  const opening = exact.length > 1 ? 'The exponents of the exact roots multiply: ' : 'One root was exact: ';
  return [opening, ...chain, y < 0n ? '. The exponent is odd, so the base takes the minus sign.' : '.'];
}

function verdictProse(verdict: Verdict): Prose {
  const words = say`${math`y`} ${VERDICT_WORDS[verdict.kind]}`;
  if (verdict.kind !== 'power') return [...words, '.'];
  const { base, exponent } = verdict.power;
  return [...words, ...say`: ${power(base > 0n && isShort(base) ? base : math`${base}`, BigInt(exponent))}.`];
}

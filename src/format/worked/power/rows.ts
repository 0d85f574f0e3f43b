// The rows of the perfect-power test, and each of them worked with its own numbers.

import type { Attempt } from '../../../core';
import { radicandsOf } from '../../../core/paper/powerSearch';
import type { PowerTest } from '../../facts';
import { raise, type Quantity } from '../../number/quantity';
import { digitsOr, indexed, math, power, rootOf, say, type Board, type Prose, type Term } from '../formula';
import { radicandName } from '../root/terms';

/** One floor root, of |y| or of the last exact root. */
export interface TestRow extends Attempt {
  readonly radicand: bigint;
  /** How formulas write the radicand, and the root if the search goes on from it. */
  readonly name: Term;
  readonly nextName: Term;
  /** Whether an earlier row has ruled out a smaller prime. */
  readonly hasSmaller: boolean;
}

/** From this size on, a number that stands in many rows goes by a name. */
const NAMED = 10n ** 9n;

export function testRows({ y, search: { steps } }: PowerTest): TestRow[] {
  const radicands = radicandsOf(y, steps);
  let [name, exactRoots]: [Term, number] = [nameOfY(y), 0];
  return steps.map((attempt, i) => {
    const { root, exponent, isExact } = attempt;
    const nextName = !isExact ? name : root < NAMED ? root : indexed('y', ++exactRoots);
    const row = {
      ...attempt,
      radicand: radicands[i] ?? y,
      name,
      nextName,
      hasSmaller: exponent !== steps[0]?.exponent,
    };
    name = nextName;
    return row;
  });
}

export const nameOfY = (y: bigint): Term => math`${radicandName(y)}`;

/** xᵐ for the row's root, or (x + 1)ᵐ. No m is above lg y, so neither is too large to write out. */
export function powerOf({ root, exponent }: TestRow, offset: bigint): { formula: Term; value: Quantity } {
  const m = BigInt(exponent);
  const formula = power(digitsOr(root + offset, offset === 0n ? 'x' : math`x + 1`), m);
  return { formula, value: raise(root + offset, m) ?? 0n };
}

/** What a table says at an exact root. */
export function remarkOn({ isExact, nextName }: TestRow): Prose {
  if (!isExact) return [];
  return say`go on from ${typeof nextName === 'bigint' ? nextName : math`${nextName} = x`}`;
}

const POWER_NAMES: Partial<Record<number, string>> = { 2: 'square', 3: 'cube', 5: 'fifth power', 7: 'seventh power' };
const ORDINAL_ENDINGS: Partial<Record<string, string>> = { one: 'st', two: 'nd', few: 'rd' };

function powerName(m: number): string {
  const ending = ORDINAL_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(m)] ?? 'th';
  return POWER_NAMES[m] ?? `${m}${ending} power`;
}

export const WHY_NO_SECOND_TRY =
  'A smaller prime needs no second try: if this root were such a power, the number that it came from would be one too.';

export function workTestRow(row: TestRow): Board {
  const { name, nextName, root, exponent, isExact, hasSmaller } = row;
  const m = BigInt(exponent);
  const [lower, upper] = [powerOf(row, 0n), powerOf(row, 1n)];
  const title = say`The row for ${math`m = ${m}`}`;
  const lines = [[math`x = ${rootOf(name, m)} = ${root}`]];
  if (!isExact) {
    // Two formulas, so that a line can break between them.
    const check = say`${math`${lower.formula} = ${lower.value} < ${name}`} ${math`< ${upper.formula} = ${upper.value}`}`;
    return { title, lines, decision: [...check, ...say`, so ${name} is no ${powerName(exponent)}.`] };
  }
  const exact = say`${math`${lower.formula} = ${name}`}, so this root is exact. Now `;
  const again = say`, and try ${math`m = ${m}`} again, since ${nextName} may be such a power too.`;
  return { title, lines, decision: [...exact, ...remarkOn(row), ...again, hasSmaller ? ` ${WHY_NO_SECOND_TRY}` : ''] };
}

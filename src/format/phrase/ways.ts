// The ways to write a perfect power. bᵉ has one for each divisor d > 1 of e, with the exponent d.

import type { Form, Power } from '../../core';
import { raised } from '../../core/forms/form';
import { power } from '../../core/power';
import { count } from './count';

/** The command and the panel list no more. The least exponent with more ways is 1260. */
const MOST_WAYS = 32;

export const isPowerForm = (form: Form): form is Extract<Form, { op: '^' }> =>
  typeof form !== 'bigint' && form.op === '^';

/** The largest first. */
function exponentsOf({ exponent }: Power): number[] {
  const divisors = [];
  for (let d = exponent; d > 1; d--) if (exponent % d === 0) divisors.push(d);
  return divisors;
}

/** Every way, within the limit, and then those of `forms` that are no powers. */
export function withEveryWay(found: Power | undefined, forms: readonly Form[]): Form[] {
  if (!found) return [...forms];
  const ways = exponentsOf(found)
    .slice(0, MOST_WAYS)
    .map((d) => raised(power(found.base, found.exponent / d), d));
  return [...ways, ...forms.filter((form) => !isPowerForm(form))];
}

/** How many ways a list with so many of them leaves out. */
export function waysLeftOut(found: Power | undefined, listed: number): number {
  return found ? exponentsOf(found).length - listed : 0;
}

/** For the list of `withEveryWay`, where that is cut. */
export function limitNotice(found: Power | undefined): string | undefined {
  const more = waysLeftOut(found, MOST_WAYS);
  return more > 0
    ? `and ${count(more, 'more way')}: only the ${MOST_WAYS} with the smallest bases are listed`
    : undefined;
}

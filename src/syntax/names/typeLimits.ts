import type { Dialect, NumberType } from '../dialects/dialect';
import { BIG } from '../dialects/numberTypes';
import { memoize } from '../patterns';
import type { Typed } from '../value/program';

/** By name, the least and the greatest value of a language's types, such as INT_MAX. */
export const limitsOf = memoize(({ arithmetic, constants }: Dialect): ReadonlyMap<string, Typed> => {
  const { limits, limitType, otherLimits = {} } = constants ?? {};
  const table = new Map<string, Typed>();
  for (const [name, exact] of Object.entries(otherLimits)) table.set(name, { exact, type: limitType ?? BIG });
  for (const [typeName, type] of Object.entries(arithmetic?.names ?? {})) {
    const ends = endsOf(type, limitType ?? type);
    if (!ends) continue;
    for (const [least, greatest] of limits?.(typeName) ?? []) table.set(least, ends[0]).set(greatest, ends[1]);
  }
  return table;
});

function endsOf(range: NumberType, type: NumberType): [Typed, Typed] | undefined {
  if (!range.bits) return undefined;
  const count = 1n << BigInt(range.bits);
  const least = range.isUnsigned ? 0n : -count / 2n;
  const deviation = range.varies ? ({ cause: 'varies', type: range } as const) : undefined;
  return [
    { exact: least, type, deviation },
    { exact: least + count - 1n, type, deviation },
  ];
}

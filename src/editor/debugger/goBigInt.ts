// Delve shows a big.Int as a sign and a list of limbs, lowest first.

import type { Session, Variable } from './session';

const FIELDS = /neg: (true|false), abs: [^,]*len: (\d+), cap: \d+, (?:\[([\d,]+)\])?/;

/** In hex. Undefined unless every limb is there. */
export async function readGoBigInt(session: Session, variable: Variable): Promise<string | undefined> {
  const [, isNegative, length, listed] = FIELDS.exec(variable.value ?? '') ?? [];
  if (length === undefined) return undefined;
  const count = Number(length);
  if (count === 0) return '0';
  const limbs = listed?.split(',') ?? (await fetchLimbs(session, variable, count));
  if (limbs.length !== count) return undefined;
  const isNarrow = count > 1 && /^4294967295\b/.test((await session.evaluate('uint(-1)')) ?? '');
  const digits = limbs.map((limb) =>
    BigInt(limb)
      .toString(16)
      .padStart(isNarrow ? 8 : 16, '0'),
  );
  return `${isNegative === 'true' ? '-' : ''}0x${digits.reverse().join('')}`;
}

/** An interface and a pointer. */
const MOST_WRAPPERS = 2;

async function fetchLimbs(session: Session, variable: Variable, count: number): Promise<string[]> {
  let fields = await session.children(variable);
  for (let depth = 0; depth < MOST_WRAPPERS && fields.length === 1; depth++) fields = await session.children(fields[0]);
  const list = fields.find(({ name }) => name === 'abs');
  // Without a range, Delve sends the first 64.
  const limbs = await session.children(list, { start: 0, count });
  return limbs.flatMap(({ value = '' }) => /^(?:0x[\da-f]+|\d+)(?= =|$)/.exec(value) ?? []);
}

export const TABLE_LIMIT = 1000;
let table: readonly number[] | undefined;

/** The primes in order, at least up to `limit`. For a small limit that is one table, made when first needed. */
export function primesThrough(limit: number): readonly number[] {
  return limit <= TABLE_LIMIT ? (table ??= primesUpTo(TABLE_LIMIT)) : primesUpTo(Math.floor(limit));
}

/** The primes up to `limit`, in order. */
export function primesUpTo(limit: number): number[] {
  const isComposite = new Uint8Array(limit + 1);
  const primes = [];
  for (let n = 2; n <= limit; n++) {
    if (isComposite[n]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple <= limit; multiple += n) isComposite[multiple] = 1;
  }
  return primes;
}

/** The least prime above `after` that is 1 modulo p. `after` is 1 or the previous such prime. */
export function nextPrimeOneModulo(p: number, after: number): number {
  const stride = p === 2 ? 2 : 2 * p;
  let q = after + stride;
  while (!isOddPrime(q)) q += stride;
  return q;
}

function isOddPrime(n: number): boolean {
  for (let divisor = 3; divisor * divisor <= n; divisor += 2) if (n % divisor === 0) return false;
  return true;
}

/** How many times `factor` divides n ≠ 0. Squaring the factor keeps the number of divisions logarithmic. */
export function multiplicity(n: bigint, factor: bigint): number {
  const strip = (divisor: bigint): { count: number; rest: bigint } => {
    if (n % divisor !== 0n) return { count: 0, rest: n };
    const { count, rest } = strip(divisor * divisor);
    return rest % divisor === 0n ? { count: 2 * count + 1, rest: rest / divisor } : { count: 2 * count, rest };
  };
  return strip(factor).count;
}

/** A question that has no answer, such as an even root of a negative. Its message is fit to show to a user. */
export class DomainError extends RangeError {}

/** For callers without types. `takes` says what the argument should have been. */
export function wrongType(name: string, takes: string, value: unknown): TypeError {
  const type = typeof value;
  const shown = type === 'string' ? `"${String(value).slice(0, 20)}"` : type === 'number' ? String(value) : '';
  const given =
    value === undefined || value === null ? String(value) : shown ? `the ${type} ${shown}` : `of type ${type}`;
  return new TypeError(`${name} must be ${takes}, but it is ${given}.`);
}

export function checkBigInt(value: bigint, name = 'y'): void {
  if (typeof value !== 'bigint') throw wrongType(name, 'a bigint, such as 27n', value);
}

/** Checks that ⌊y^(1/m)⌋ exists and gives m as a double, capped at 2⁵³. Any m past lg y has the same floor root. */
export function checkedDegree(y: bigint, m: number | bigint): number {
  checkBigInt(y);
  if (typeof m !== 'bigint' && !Number.isInteger(m)) {
    if (typeof m !== 'number') throw wrongType('The degree m', 'a number or a bigint', m);
    throw new DomainError(`The degree m must be a whole number, not ${m}.`);
  }
  const degree = Math.min(typeof m === 'bigint' ? Number(m) : m, 2 ** 53);
  if (degree < 1) throw new DomainError('The degree must be at least 1.');
  if (y < 0n && BigInt(m) % 2n === 0n) {
    throw new DomainError('A negative number has no even root. Use an odd degree.');
  }
  return degree;
}

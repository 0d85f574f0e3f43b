import { abs, log2 } from '../core/bits';

/** A refusal of the user's text. Its message names the cause and the fix, and never quotes more than a word. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** In whatever base it is written, a value must be below 10^MAX_DIGITS. */
export const MAX_DIGITS = 1_000_000;
export const LOG2_LIMIT = MAX_DIGITS * Math.log2(10);

/** Far more than the rounding error of a logarithm near the limit. */
export const LOG2_TOLERANCE = 1e-6;

export function tooLarge(): InputError {
  return new InputError('The number is past the limit of 1,000,000 decimal digits. Use a smaller one.');
}

/** Exact, yet builds the limit itself only for a value whose logarithm cannot be told from the limit's. */
export function checkSize(value: bigint): bigint {
  const excess = value === 0n ? -Infinity : log2(abs(value)) - LOG2_LIMIT;
  const isTooClose = Math.abs(excess) < LOG2_TOLERANCE;
  if (isTooClose ? abs(value) >= 10n ** BigInt(MAX_DIGITS) : excess > 0) throw tooLarge();
  return value;
}

// How a job ends, as plain data: an error loses its class on the way from a worker.

export type Outcome<T = unknown> =
  { readonly kind: 'done'; readonly output: T } | { readonly kind: 'refused' | 'failed'; readonly message: string };

/** Work that could not be done for a reason that the user can act on. Any other error is a fault of ours. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

export const OUT_OF_MEMORY =
  'This needs more memory than Integer Root may use, so it was stopped. Try a smaller input.';

/** Engines share no class for this error, only the words. */
export function isOutOfMemory(cause: string): boolean {
  return /out of memory|allocation failed|invalid string length/i.test(cause);
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome.kind === 'done') return outcome.output;
  throw outcome.kind === 'refused' ? new Refusal(outcome.message) : new Error(outcome.message);
}

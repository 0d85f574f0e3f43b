import { abs, log2 } from '../core/bits';
import type { Span } from './patterns';

/** A refusal of the user's text. Its message names the cause and the fix, and never quotes more than a word. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The text has a meaning, but is past one of the limits below. */
export class LimitError extends InputError {}

/** A step gives a fraction or an irrational number. */
export class Inexact extends InputError {}

/** The editor can read this text from a document. Anywhere else it must be converted first. */
export class NeedsDocument extends InputError {
  readonly withoutEditor: string;

  constructor(cause: string, inEditor: string, elsewhere: string) {
    super(`${cause} ${inEditor}`);
    this.withoutEditor = `${cause} ${elsewhere}`;
  }
}

/** In whatever base it is written, a value must be below 10^MAX_DIGITS. */
export const MAX_DIGITS = 1_000_000;
export const LOG2_LIMIT = MAX_DIGITS * Math.log2(10);
/** Far more than the rounding error of a logarithm near the limit. */
export const LOG2_TOLERANCE = 1e-6;

/** In characters. Holds the largest value in binary, with a separator after each digit. */
export const MAX_NUMERAL_LENGTH = 8_000_000;
/** Of brackets, signs and exponents. */
export const MAX_NESTING = 100;
export const MAX_TOKENS = 200_000;
/** In characters. What takes a pass over all tokens is not looked for in a longer program. That takes about a second. */
export const LONGEST_PROGRAM = 1_000_000;

/** A step may pass the limit by a bit, so that 10^1000000 − 1 can be read. The result is checked exactly. */
const MAX_STEP_BITS = LOG2_LIMIT + 1;
/** The sizes of all steps together: a few seconds of work at worst. */
export const MAX_WORK = 16 * MAX_STEP_BITS;

export function tooLarge(): LimitError {
  return new LimitError('The number is past the limit of 1,000,000 decimal digits. Use a smaller one.');
}

export function tooLong(): LimitError {
  return new LimitError('The text is past the limit of 8,000,000 characters. Use a shorter one.');
}

export function tooDeep(): LimitError {
  return new LimitError(
    `The expression is past the nesting limit of ${MAX_NESTING} levels. Use fewer brackets, signs or exponents.`,
  );
}

export function tooManyTokens(): LimitError {
  return new LimitError(
    'The expression is past the limit of 200,000 tokens, such as numbers and signs. Use fewer terms.',
  );
}

export function tooMuchWork(): LimitError {
  return new LimitError(
    'The expression is past the limit on work: it has too many steps on large numbers. Simplify it.',
  );
}

export function checkStep(bits: number): void {
  if (bits > MAX_STEP_BITS) throw tooLarge();
}

export function checkSize(value: bigint): void {
  if (isTooLarge(value)) throw tooLarge();
}

/** Exact, yet builds the limit itself only for a value whose logarithm cannot be told from the limit's. */
export function isTooLarge(value: bigint): boolean {
  const excess = value === 0n ? -Infinity : log2(abs(value)) - LOG2_LIMIT;
  const isTooClose = Math.abs(excess) < LOG2_TOLERANCE;
  return isTooClose ? abs(value) >= 10n ** BigInt(MAX_DIGITS) : excess > 0;
}

/** The reading is within the limits, but takes more than its caller can wait for. */
export class TooHeavy extends Error {}

const CHARACTERS_PER_TOKEN = 3;

/**
 * Counts the work of one question. Each step is reported before it is done, so a refusal costs nothing. There are two
 * counts. `work` past `MAX_WORK` is a `LimitError`, which every thread reaches at the same step. `waited` past what the
 * caller can afford is `TooHeavy`, which only means that the question must be asked again where it may take longer.
 */
export class Meter {
  /** What counts against the limit. */
  work = 0;
  /** What the caller has waited for. */
  private waited = { work: 0, tokens: 0, isTooLong: false };

  /** Throws `TooHeavy` at a step of more bits or the work of a few such, and past so many tokens. */
  constructor(
    private readonly affordableBits = Infinity,
    private readonly affordableTokens = Infinity,
  ) {}

  /** That is a fact about one question, and no cache may keep what follows from it. */
  get isSpent(): boolean {
    return this.work > MAX_WORK;
  }

  /** It is spent, or its caller could not wait. */
  get hasRunOut(): boolean {
    return this.isSpent || this.waited.isTooLong;
  }

  /** A meter with a limit of its own, of which `work` is used up. The caller waits for both. */
  beside(work: number): Meter {
    const meter = new Meter(this.affordableBits, this.affordableTokens);
    meter.work = work;
    meter.waited = this.waited;
    return meter;
  }

  /** A step of arithmetic. Zero has −Infinity bits, which must not pay for other steps. */
  spend(bits: number, work = Math.max(0, bits)): void {
    checkStep(bits);
    this.work += work;
    if (this.isSpent) throw tooMuchWork();
    this.waited.work += work;
    if (bits > this.affordableBits || this.waited.work > 4 * this.affordableBits) this.giveUp();
    this.count(1);
  }

  /** Work on text, in units of the time that a token takes. */
  count(tokens: number): void {
    if ((this.waited.tokens += tokens) > this.affordableTokens) this.giveUp();
  }

  countLexing({ start, end }: Span): void {
    this.count((end - start) / CHARACTERS_PER_TOKEN);
  }

  private giveUp(): never {
    this.waited.isTooLong = true;
    throw new TooHeavy();
  }
}

/** At this size the roots, the power test and the printing take about a millisecond together. */
export const QUICK_BITS = 16384;
/** So many take the reader about 10 ms, or 50 ms before the engine has optimised it. */
const QUICK_TOKENS = 4000;

/** For a caller who must not be held up: the extension host, or a pipe with answers to write. */
export const quickMeter = (): Meter => new Meter(QUICK_BITS, QUICK_TOKENS);

/** What `read` gives, or the refusal that it throws. */
export function attempt<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** For a caller who has no use for the cause. */
export function unlessRefused<T>(read: () => T): T | undefined {
  const result = attempt(read);
  return result instanceof InputError ? undefined : result;
}

/** Undefined where `read` passes what its meter can afford. */
export function unlessHeavy<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TooHeavy) return undefined;
    throw error;
  }
}

import { abs, log2 } from '../../core/bits';
import { InputError } from '../limits';
import { numeralLog2, numeralValue, type Numeral } from '../numeral';

/** A value whose size is known before it is computed, so that a refusal costs nothing. */
export interface Term {
  /** lg |value|, which is −∞ for 0. */
  readonly log2: number;
  readonly value: () => bigint;
}

/** Is told the size of each term before it is computed, and throws to refuse it. */
export type Budget = (log2: number) => void;

/** The operations of an expression. Each pays the budget first, and computes as late as it can. */
export class Arithmetic {
  constructor(private readonly spend: Budget) {}

  number(numeral: Numeral): Term {
    return this.plan(numeralLog2(numeral), () => numeralValue(numeral));
  }

  negate(term: Term): Term {
    return { log2: term.log2, value: () => -term.value() };
  }

  /** Computed at once: terms may cancel, so only the sum itself tells its size. */
  sum(terms: readonly Term[]): Term {
    const total = fold(terms, (a, b) => a + b);
    return this.plan(total === 0n ? -Infinity : log2(abs(total)), () => total);
  }

  product(factors: readonly Term[]): Term {
    const size = factors.reduce((total, factor) => total + factor.log2, 0);
    return this.plan(size, () => (size === -Infinity ? 0n : fold(factors, (a, b) => a * b)));
  }

  power(base: Term, exponent: Term): Term {
    if (base.log2 > 0) this.refuseHuge(exponent);
    const n = natural(exponent, 'A negative exponent gives a fraction. Use an exponent of 0 or more.');
    if (n === 0n) return this.plan(0, () => 1n);
    // For 0 and ±1 only the parity counts, and the exponent may be too large for the engine.
    if (base.log2 <= 0) return this.plan(base.log2, () => base.value() ** (2n - (n & 1n)));
    return this.plan(base.log2 * Number(n), () => base.value() ** n);
  }

  shift(term: Term, count: Term): Term {
    if (term.log2 >= 0) this.refuseHuge(count);
    const n = natural(count, 'A shift by a negative count may give a fraction. Use a count of 0 or more.');
    if (term.log2 < 0) return term;
    // Computed at once, so that a long chain of shifts does not nest.
    this.spend(term.log2 + Number(n));
    const shifted = term.value() << n;
    return { log2: term.log2 + Number(n), value: () => shifted };
  }

  factorial(term: Term): Term {
    this.refuseHuge(term);
    const n = Number(natural(term, 'A negative number has no factorial. Use a number of 0 or more.'));
    return this.plan(log2Factorial(n), () => rangeProduct(1, Math.max(n, 1)));
  }

  private plan(size: number, value: () => bigint): Term {
    this.spend(size);
    return { log2: size, value };
  }

  /** An operand that is at least the size of the result is refused without being computed. */
  private refuseHuge(operand: Term): void {
    if (operand.log2 > 32) this.spend(Infinity);
  }
}

function natural(term: Term, complaint: string): bigint {
  const value = term.value();
  if (value < 0n) throw new InputError(complaint);
  return value;
}

/** Combines by halves, so that one long operand is not passed through once for each short one. */
function fold(terms: readonly Term[], combine: (a: bigint, b: bigint) => bigint): bigint {
  if (terms.length < 2) return terms[0]?.value() ?? 0n;
  const middle = terms.length >> 1;
  return combine(fold(terms.slice(0, middle), combine), fold(terms.slice(middle), combine));
}

/** Stirling's series, except where its error would show in a high power of n!. */
function log2Factorial(n: number): number {
  if (n < 256) return n < 2 ? 0 : Math.log2(n) + log2Factorial(n - 1);
  return (n * Math.log(n) - n + Math.log(2 * Math.PI * n) / 2 + 1 / (12 * n)) / Math.LN2;
}

function rangeProduct(low: number, high: number): bigint {
  if (high - low < 2) return BigInt(low === high ? low : low * high);
  const middle = (low + high) >> 1;
  return rangeProduct(low, middle) * rangeProduct(middle + 1, high);
}

import type { Form, Separator } from '../forms';

/**
 * What a stretch of a line is. Outside `code`, digits joined by `:`, `/` or `-` may be times, dates and names. In
 * `prose`, which includes comments, a comma may group thousands.
 */
export type Region = 'code' | 'data' | 'string' | 'prose';

/** How a language writes integers. */
export interface Dialect extends Surroundings {
  /** The forms besides plain decimal. */
  readonly forms: readonly Form[];
  readonly separator: Separator;
  /** What 0755 is. `legacy` is octal unless it has an 8 or a 9. `unread` is forbidden or ambiguous. */
  readonly zero: 'octal' | 'legacy' | 'decimal' | 'unread';
  readonly suffix?: RegExp;
}

/** What a language puts around its integers, and what it writes that only looks like one. */
export interface Surroundings {
  /** The region of whatever the next three patterns leave. The default is `code`. */
  readonly ground?: Region;
  readonly prose?: RegExp;
  readonly strings?: RegExp;
  readonly code?: RegExp;
  /** A point after the digits that makes a float even without a fraction. */
  readonly point?: RegExp;
  /** Text directly before the digits that makes them no integer. */
  readonly notAfter?: RegExp;
  /** Text directly after the digits that makes them no integer. */
  readonly notBefore?: RegExp;
  /** Text that an integer may follow directly, though in most languages it may not. */
  readonly fineAfter?: RegExp;
  /** An operator that ends in a minus, such as `<-`. */
  readonly notSign?: RegExp;
  /** An operand after which a blank and a minus start another item, as in `f -1`, and do not subtract. */
  readonly signAfter?: RegExp;
  /** A number without a suffix is a double. */
  readonly doubles?: boolean;
}

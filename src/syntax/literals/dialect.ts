import type { Form, Separator } from '../forms';

/**
 * What a stretch of a line is. Outside `code`, digits joined by `:`, `/` or `-` are times, dates and names. In
 * `prose`, which includes comments, a comma may group thousands.
 */
export type Region = 'code' | 'data' | 'string' | 'prose';

/** How a language writes integers, and what it writes that only looks like one. */
export interface Dialect {
  /** The forms besides plain decimal. */
  readonly forms: readonly Form[];
  readonly separator: Separator;
  /** What 0755 is. `legacy` is octal unless it has an 8 or a 9; `unread` is forbidden or ambiguous. */
  readonly zero: 'octal' | 'legacy' | 'decimal' | 'unread';
  readonly suffix?: RegExp;
  /** A point after the digits that makes a float even without a fraction. */
  readonly point?: RegExp;
  /** Text directly before the digits that makes them no integer. */
  readonly notAfter?: RegExp;
  /** Text directly after the digits that makes them no integer. */
  readonly notBefore?: RegExp;
  /** Text directly before the digits that ends a token, though in most languages it would not. */
  readonly fineAfter?: RegExp;
  /** An operator that ends in a minus, such as `<-`. */
  readonly notSign?: RegExp;
  /** `f -1` passes a negative number and does not subtract. */
  readonly spacedSign?: true;
  /** A number without a suffix is a double. */
  readonly doubles?: true;
  /** The region of whatever the next three patterns leave. The default is `code`. */
  readonly ground?: Region;
  readonly prose?: RegExp;
  readonly strings?: RegExp;
  readonly code?: RegExp;
}

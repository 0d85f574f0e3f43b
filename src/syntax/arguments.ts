// What a caller in plain JavaScript passes to the reader. A value that clearly stands for the right type is converted.

import { wrongType } from '../core/domain';

/** The digits of a bigint, or of a whole number below 10²¹. From there on, a number prints with an exponent. */
export function digitsOf(value: unknown): string | undefined {
  return typeof value === 'string' ? undefined : /^-?\d+$/.exec(String(value))?.[0];
}

/** A String or a Buffer has a text of its own. */
export function asText(name: string, value: unknown, takes = 'a string'): string {
  const hasText = value instanceof String || value instanceof Uint8Array || Array.isArray(value);
  if (typeof value !== 'string' && !hasText) throw wrongType(name, takes, value);
  return String(value);
}

export const asLanguage = (languageId: unknown): string =>
  asText('languageId', languageId, "a string, such as 'python'");

/** An offset outside the text is no mistake, and neither is NaN. Nothing is found there, and a range is cut to the text. */
export function asOffset(name: string, value: unknown): number {
  const offset = typeof value === 'symbol' ? NaN : Number(value);
  if (Number.isNaN(offset) && typeof value !== 'number')
    throw wrongType(name, 'a number, an offset in the text', value);
  return offset;
}

import { InputError } from '../limits';
import { isThousands } from '../thousands';

/** From this length on, blocks of digits are a wrapped number sooner than a list. */
const LONG = 20;

/** Throws unless the marks between these decimal digits group one number. */
export function checkDecimalGroups(text: string): void {
  const marks = [/,/, /\./, /\s/].filter((mark) => mark.test(text));
  if (marks.length === 0) {
    // Code puts separators anywhere, but 1'5 is one and a half in Spain.
    if (/^\d+'\d\d?$/.test(text)) throw ambiguous('apostrophe');
  } else if (!/[,.]/.test(text)) {
    if (!isThousands(text) && !isWrappedDecimal(text)) throw severalNumbers();
  } else if (!/^\d{1,4}(?:,\d{4}){2,16}$/.test(text)) {
    checkPunctuated(text);
  }
}

/** Throws unless the blanks between these digits of another radix cut one number into blocks, as RFCs do. */
export function checkBlocks(text: string): void {
  const widths = blockWidths(text);
  if (widths.length > 1 && commonWidth(widths) < (widths.length > 2 ? 2 : 4)) throw severalNumbers();
}

export function severalNumbers(): InputError {
  return new InputError('This looks like several numbers. Remove the blanks to join them, or put an operator between.');
}

export function ambiguous(mark: string): InputError {
  return new InputError(
    `The ${mark} is ambiguous: it may start a fraction or group digits. Write an integer without it.`,
  );
}

function checkPunctuated(text: string): void {
  // A line may break anywhere in a long grouped number, and an input box turns the break into a space.
  const isWrapped = text.includes('\n') || (text.length > LONG && /\d[,.]\d/.test(text));
  const joined = isWrapped ? text.replace(/\s/g, '') : text;
  if (/[,.]\s/.test(joined)) throw severalNumbers();
  const mark = joined.includes(',') ? ',' : '.';
  if (!isThousands(joined) || /\D/.test(joined.replaceAll(mark, ''))) throw ambiguous(mark === ',' ? 'comma' : 'point');
}

function isWrappedDecimal(text: string): boolean {
  const widths = blockWidths(text);
  const width = commonWidth(widths);
  const hasOnlyLineBreaks = text.split('\n').filter((line) => line.trim()).length === widths.length;
  if (hasOnlyLineBreaks) return width >= 5 || (text.length > 2 * LONG && widths.slice(1, -1).every((w) => w >= LONG));
  return width >= LONG || (width >= 5 && widths.length > 2 && text.length > LONG);
}

function blockWidths(text: string): number[] {
  return text.split(/\s+/).map((block) => block.length);
}

/** The width that all blocks share, but for a shorter first or last one. 0 if there is none. */
function commonWidth(widths: readonly number[]): number {
  const width = widths.reduce((a, b) => Math.max(a, b));
  const isFull = (other: number): boolean => other === width;
  return widths.slice(0, -1).every(isFull) || widths.slice(1).every(isFull) ? width : 0;
}

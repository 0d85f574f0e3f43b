// What a selection takes along with a number.

import { trim, type Span } from '../patterns';

const QUOTES = '"\'`$';

/** Without blanks, a comma or semicolon after it, and quotes around it. */
export function withoutSurroundings(text: string, selected: Span): Span {
  let span = withoutTerminator(text, selected);
  while (isQuoted(text, span)) span = trim(text, { start: span.start + 1, end: span.end - 1 });
  return span;
}

function isQuoted(text: string, { start, end }: Span): boolean {
  return end - start > 2 && QUOTES.includes(text.charAt(start)) && text[start] === text[end - 1];
}

const WRAPPED = /^([bru]?(?:"""|["'`])|<[\w:]+>)([^]*?)(?:"""|["'`]|<\/[\w:]+>)$/;

/** The same for data, which may stand in a tag or in a string of bytes. Those are no sure reading's to drop. */
export function withoutWrapping(text: string, selected: Span): Span {
  const span = withoutTerminator(text, selected);
  const [, opening, inside] = WRAPPED.exec(text.slice(span.start, span.end)) ?? [];
  if (opening === undefined || inside === undefined) return span;
  const start = span.start + opening.length;
  return trim(text, { start, end: start + inside.length });
}

function withoutTerminator(text: string, selected: Span): Span {
  const { start, end } = trim(text, selected);
  return end > start && ',;'.includes(text.charAt(end - 1)) ? trim(text, { start, end: end - 1 }) : { start, end };
}

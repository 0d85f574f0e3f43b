/**
 * Matching at a position, so that a test costs what it reads and not the length of the document.
 *
 * V8 keeps a stack entry for each turn of a loop, unless the loop is over one character class. So in the patterns of
 * this folder only such a loop may be unbounded.
 */

/** A stretch of text. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Remembers a function's results, so that a table is built once, and not before it is needed. */
export function memoize<Key, Value>(
  compute: (key: Key) => Value,
  known: Pick<Map<Key, Value>, 'get'> & { set: (key: Key, value: Value) => unknown } = new Map(),
): (key: Key) => Value {
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

/** For what belongs to one document, and should go with it. */
export function weaklyMemoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return memoize(compute, new WeakMap<Key, Value>());
}

const forward = memoize(({ source, flags }: RegExp) => new RegExp(source, `${flags}y`));
const backward = memoize(({ source, flags }: RegExp) => new RegExp(`(?<=(${source}))`, `${flags}y`));

/** The match that starts at `position`. The pattern is cached by identity, so it must be a constant. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | undefined {
  const sticky = forward(pattern);
  sticky.lastIndex = position;
  return sticky.exec(text) ?? undefined;
}

/** The text of the match that starts at `position`, or ''. */
export function textAfter(pattern: RegExp | undefined, text: string, position: number): string {
  if (!pattern) return '';
  const sticky = forward(pattern);
  sticky.lastIndex = position;
  return sticky.test(text) ? text.slice(position, sticky.lastIndex) : '';
}

/** The text of the match that ends at `position`, or ''. */
export function textBefore(pattern: RegExp | undefined, text: string, position: number): string {
  if (!pattern) return '';
  const sticky = backward(pattern);
  sticky.lastIndex = position;
  return sticky.exec(text)?.[1] ?? '';
}

/** Grows a span to the left and to the right, for as long as each side's pattern repeats. */
export function widen(text: string, { start, end }: Span, left: RegExp | undefined, right: RegExp | undefined): Span {
  for (let step; (step = textBefore(left, text, start));) start -= step.length;
  for (let step; (step = textAfter(right, text, end));) end += step.length;
  return { start, end };
}

/** The span without the blanks at its ends. */
export function trim(text: string, { start, end }: Span): Span {
  const rest = text.slice(start, end).trimStart();
  return { start: end - rest.length, end: end - rest.length + rest.trimEnd().length };
}

/** The part of a selection that lies in the text, whichever end comes first. */
export function clamp(text: string, { start, end }: Span): Span {
  return { start: Math.max(0, Math.min(start, end)), end: Math.min(text.length, Math.max(start, end)) };
}

/** Whether an offset is in a span, or just after it, as a cursor is after typing. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The index of the first item that passes a test, which all later ones pass too, or else the length. */
export function firstWhere<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** One case-insensitive pattern out of several, so that each can have its own line and comment. */
export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
}

export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

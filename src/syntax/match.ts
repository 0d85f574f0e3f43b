/**
 * Matching at a position, so that a test costs what it reads and not the length of the line.
 *
 * V8 keeps a stack entry for each turn of a loop, unless the loop is over one character class. So in the patterns of
 * this folder only such a loop may be unbounded.
 */

/** Remembers a function's results, so that a pattern is compiled once, and not before it is needed. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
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
  return (pattern && matchAt(pattern, text, position)?.[0]) ?? '';
}

/** The text of the match that ends at `position`, or ''. */
export function textBefore(pattern: RegExp | undefined, text: string, position: number): string {
  if (!pattern) return '';
  const sticky = backward(pattern);
  sticky.lastIndex = position;
  return sticky.exec(text)?.[1] ?? '';
}

/** One case-insensitive pattern out of several, so that each can have its own line and comment. */
export function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
}

/** For Unicode properties, which as literals would be parsed, slowly, when the module loads. */
export const unicode = memoize((source: string) => new RegExp(source, 'u'));

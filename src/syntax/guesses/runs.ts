import type { Region } from '../code/regions';
import type { DigitsToken } from '../code/token';
import type { Span } from '../patterns';

/** A row of digits or strings that may belong together, and the number or the doubt that it comes to. */
export interface Run extends Span {
  readonly token?: DigitsToken | undefined;
}

/** In characters. */
const LONG = 200;

/** Lets a region keep its last long run, which is then read once, and not once for each number in it. */
export function oncePerRun<Found extends Span>(find: (region: Region, at: Span) => Found): typeof find {
  const kept = new WeakMap<Region, Found>();
  return (region, at) => {
    const last = kept.get(region);
    if (last && last.start <= at.start && at.start < last.end) return last;
    const found = find(region, at);
    if (found.end - found.start > LONG) kept.set(region, found);
    return found;
  };
}

/** The same for a search that sees only the region's own text, and so counts offsets from its start. */
export function oncePerRunWithin(
  find: (text: string, at: Span, region: Region) => Run,
): (region: Region, at: Span) => Run {
  return oncePerRun((region, at) => {
    const run = find(region.text.slice(region.start, region.end), shifted(at, -region.start), region);
    const token = run.token && { ...run.token, ...shifted(run.token, region.start) };
    return { start: run.start + region.start, end: run.end + region.start, token };
  });
}

export function shifted(span: Span, by: number): Span {
  return { start: span.start + by, end: span.end + by };
}

import { memoize, textBefore } from '../match';
import type { Dialect, Region } from './dialect';

/** Where VS Code stops colouring a line. Further along, a hover does not pay for reading the line from its start. */
const MAX_COLUMN = 20_000;

/** A quote that opens an operand and is not yet closed: the nearby evidence of a string. */
const OPEN_QUOTE = /[=:,([{+] ?["'`][^"'`]{0,100}/;

const REGIONS = ['prose', 'string', 'code'] as const;

/** Group n + 1 of this pattern matches a stretch of REGIONS[n]. */
const stretches = memoize(({ prose, strings, code }: Dialect) => {
  const groups = [prose, strings, code].map((pattern) => `(${pattern?.source ?? '(?!)'})`);
  return new RegExp(groups.join('|'), 'gs');
});

/** Tells the region of each column, as far as this one line shows it. */
export function mapRegions(line: string, dialect: Dialect): (column: number) => Region {
  const ground = dialect.ground ?? 'code';
  const head = line.slice(0, MAX_COLUMN);
  const regions = new Array<Region | undefined>(head.length);
  for (const match of head.matchAll(stretches(dialect))) {
    const region = REGIONS.find((_, index) => match[index + 1]);
    // The opening mark stays outside, so that a literal that starts with one is code.
    regions.fill(region, match.index + 1, match.index + match[0].length);
  }
  return (column) => {
    if (column < MAX_COLUMN) return regions[column] ?? ground;
    return dialect.strings && textBefore(OPEN_QUOTE, line, column) ? 'string' : ground;
  };
}

/** A place in a line, with all that is needed to judge its surroundings. */
export interface Site {
  readonly line: string;
  readonly dialect: Dialect;
  readonly region: Region;
  readonly start: number;
  readonly end: number;
}

/** Whether the site is in a comment, a string or a prose document, where the language's grammar does not hold. */
export function isText({ region }: Site): boolean {
  return region === 'prose' || region === 'string';
}

import { memoize, textAfter, textBefore } from '../match';
import { isThousands } from '../thousands';
import type { Site } from './regions';

/** The marks that group digits in text. Some also separate the numbers of a list. */
const TYPESET = /['’\u00a0\u2009\u202f]|\\[,;: ]|\{,\}/;
const COMMA = /,/;
const SPACE = /[ ~]/;

/** The bounds keep V8's stack small. A longer run is read in several steps. */
const stepsOf = memoize(({ source }: RegExp) => ({
  left: new RegExp(`(?:\\d+(?:${source})){1,512}`),
  right: new RegExp(`(?:(?:${source})\\d+){1,512}`),
}));

const LIST_OPENING = /[\w\]][(,]|(?<![\w}])\{|\[(?![\d,]{1,32}\]\()/;
const DECIMAL_COMMA = /^\d+,\d+$/;
const DECIMALS = /,\d/;
const DECIMALS_BEFORE = /\d[,.]/;
const BRACKET = /[([{]/;
/** No item of a list starts with a zero. */
const PADDED_GROUP = /\D0/;

export interface Group {
  readonly start: number;
  readonly end: number;
  /** False for what may be a fraction with a decimal comma. */
  readonly isInteger: boolean;
}

/**
 * Gives a function that widens plain digits in text to the grouped number that they are part of, if any.
 * It must be called from left to right: it remembers where each list ends, so that no list is read twice.
 */
export function groupFinder(): (site: Site) => Group | undefined {
  const listEnds = new Map<RegExp, number>();
  return (site) => {
    for (const mark of [TYPESET, COMMA, SPACE]) {
      if (site.start < (listEnds.get(mark) ?? 0)) continue;
      const run = widen(site, mark);
      const group = run.end - run.start > site.end - site.start ? judge(run, mark) : undefined;
      if (group) return group;
      listEnds.set(mark, run.end);
    }
    return undefined;
  };
}

function widen(site: Site, mark: RegExp): Site {
  const { left, right } = stepsOf(mark);
  let { start, end } = site;
  for (let step; (step = textBefore(left, site.line, start));) start -= step.length;
  for (let step; (step = textAfter(right, site.line, end));) end += step.length;
  return { ...site, start, end };
}

/** Undefined for a list of separate numbers. */
function judge({ line, region, start, end }: Site, mark: RegExp): Group | undefined {
  const text = line.slice(start, end);
  if (mark !== COMMA && textBefore(DECIMALS_BEFORE, line, start)) return undefined;
  const mayBeList = mark === SPACE || (mark === COMMA && (region !== 'prose' || textBefore(LIST_OPENING, line, start)));
  if (isThousands(text) && (!mayBeList || PADDED_GROUP.test(text))) {
    return { start, end, isInteger: !textAfter(DECIMALS, line, end) };
  }
  const mayBeFraction = mark === COMMA ? !mayBeList && DECIMAL_COMMA.test(text) : text.includes('{,}');
  return mayBeFraction && !textBefore(BRACKET, line, start) ? { start, end, isInteger: false } : undefined;
}

// Places in a long region where a cut is likely, found in the raw text. They only say where to start and stop lexing,
// so that a question costs the same in a document of any length. The tokens decide where the cuts are.

import type { Grammar } from '../dialects/dialect';
import { anyOf, memoize } from '../patterns';
import { firstChildAfter, type Region } from './regions';

/** No anchor lies deep inside a token. */
export interface Anchor {
  readonly at: number;
  /** The expression here is past the limit, so it is cut whatever the tokens say. */
  readonly isForced: boolean;
}

const MOST_OPERATORS = 30_000;

const IN_TEXT = {
  betweenExpressions: anyOf(
    /(?<=[\w.,;:)])(?<!\bx|\\\w{1,9})\r?\n(?!\s*[)\]}])/, // after a line that ends with no operator
    /(?<=\d)(?![ ,]\d{3}\b|,\d\d\b)[ \t,](?=[ \t]*\d)/, // between numbers that are no groups of one
    /(?<=[a-z]{2}) (?=[a-z]{2})|(?<=\w);/,
  ),
  atOperator: /(?<=[\d)])\s*[-+*^|]|(?<=\()\(/,
};

const inCode = memoize(({ brackets, rowBrackets }: Grammar) => ({
  betweenExpressions: anyOf(
    /[;,]/,
    /(?<=[\w)\]}{:"'])\r?\n(?=[ \t]*\w)/,
    ...(brackets === 'lisp' ? [/\s(?=[#']?\()/] : []),
    ...(brackets === 'lisp' || rowBrackets ? [/(?<=\d) (?=\d)/] : []),
  ),
  atOperator: anyOf(IN_TEXT.atOperator, /(?<=\d)\s+(?=\d)/),
}));

/** In order, and at least `spacing` characters apart. */
export function findAnchors(region: Region, spacing: number): Anchor[] {
  const { betweenExpressions, atOperator } = region.kind === 'code' ? inCode(region.dialect.grammar) : IN_TEXT;
  const [nextBoundary, nextOperator] = [finder(region, betweenExpressions), finder(region, atOperator)];
  const anchors: Anchor[] = [];
  for (let start = region.start, end; start + spacing < region.end; start = end) {
    end = nextBoundary(start + spacing, region.end);
    const isLong = end - start > MOST_OPERATORS;
    for (let at = start, count = 1; isLong && (at = nextOperator(at + 1, end)) < end; count++) {
      if (count % MOST_OPERATORS === 0) anchors.push({ at, isForced: true });
    }
    anchors.push({ at: end, isForced: false });
  }
  return anchors;
}

const everywhere = memoize(({ source }: RegExp) => new RegExp(source, 'gi'));

/** Gives the function that finds the first match in a range, outside the region's children, or else the range's end. */
function finder(region: Region, wanted: RegExp): (from: number, to: number) => number {
  const pattern = everywhere(wanted);
  return (from, to) => {
    for (let index = firstChildAfter(region, from), position = from; position < to; index++) {
      const child = region.children[index];
      pattern.lastIndex = position;
      const match = pattern.exec(region.text.slice(0, Math.min(child?.outerStart ?? to, to)));
      if (match) return match.index;
      position = child?.outerEnd ?? to;
    }
    return to;
  };
}

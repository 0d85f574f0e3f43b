// The tokens around an offset, from a cut before it to a cut after it.

import type { Meter } from '../limits';
import { firstWhere, type Span } from '../patterns';
import type { Anchor } from './anchors';
import { Cutter, type Cut } from './cuts';
import { tokenize, type TokenRules } from './lexer';
import type { Region } from './regions';
import type { Token } from './token';

/** It answers for the offsets after `start`, up to and with `end`. Tokens outside its cuts are only neighbours. */
export interface Excerpt extends Span {
  readonly tokens: readonly Token[];
  readonly cuts: readonly Cut[];
}

/** In characters. Lexing starts so far before an anchor, since the first tokens may be pieces of others. */
const RUN_UP = 96;
/** Without a cut in so many, an expression is past the limit. */
const MOST_TOKENS = 90_000;

/** Starts at the anchor before the offset, and at earlier ones until a cut turns up. */
export function excerptAt(
  region: Region,
  anchors: readonly Anchor[],
  offset: number,
  rules: TokenRules,
  meter: Meter,
): Excerpt {
  const next = firstWhere(anchors, ({ at }) => at >= offset);
  for (let back = 1; ; back *= 2) {
    const scan = new Scan(region, rules, anchors, next - back, offset);
    // As far forward too, or a walk through the text would go back over the same tokens again and again.
    const excerpt = scan.run(anchors[next + back - 1]?.at ?? Infinity, meter);
    if (excerpt) return excerpt;
  }
}

/** The whole region as one part, which is what every excerpt must agree with. */
export function wholeExcerpt(region: Region, rules: TokenRules): Excerpt {
  const tokens = [...tokenize(region, region.start, rules)];
  const cuts = [0, tokens.length].map((index) => ({ index, isForced: false }));
  return { start: -1, end: region.end, tokens, cuts };
}

class Scan {
  private readonly cutter: Cutter;
  /** Where lexing starts, and where its tokens are sure. */
  private readonly from: number;
  private readonly sureFrom: number;
  private tokensSinceCut = 0;

  /** `nextAnchor` is the index of the one to start at. Below 0 that is the region's start. */
  constructor(
    private readonly region: Region,
    private readonly rules: TokenRules,
    private readonly anchors: readonly Anchor[],
    private nextAnchor: number,
    private readonly offset: number,
  ) {
    this.cutter = new Cutter(region, rules.grammar);
    this.sureFrom = anchors[nextAnchor]?.at ?? region.start;
    this.from = Math.max(region.start, this.sureFrom - RUN_UP);
    this.nextAnchor = Math.max(0, nextAnchor);
    if (this.from === region.start) this.cutter.cut(false);
  }

  /**
   * Lexes up to the first cut at or after `end`. In the excerpt that it returns, the offset lies between the first and
   * the last cut, and the tokens between two unforced cuts parse just as they do in the whole region. It returns
   * undefined if no such cut comes before the offset, and the caller must then start from an earlier anchor.
   */
  run(end: number, meter: Meter): Excerpt | undefined {
    const { cutter } = this;
    for (const token of tokenize(this.region, this.from, this.rules)) {
      meter.count(1);
      const isPast = this.isPastOffset(cutter.tokens.length);
      if (isPast && cutter.cuts.length === 0) return undefined;
      const hasCut = this.cutBefore(token);
      const needed = hasCut ? undefined : cutter.needsTokensFrom(token);
      if (needed !== undefined && this.canEndBefore(needed)) return this.excerpt();
      if (needed !== undefined) cutter.dropCutsAfter(needed);
      cutter.add(token);
      if (hasCut && isPast && token.start >= end) return this.excerpt();
    }
    if (cutter.cuts.length === 0) return undefined;
    cutter.cut(false);
    return { ...this.excerpt(), end: this.region.end };
  }

  /** Says whether it made one. */
  private cutBefore(token: Token): boolean {
    const { cutter } = this;
    // The first token is read without the one before it.
    if (token.start < this.sureFrom || cutter.tokens.length < 2) return false;
    const isForced = this.passesForcedAnchor(token) || this.tokensSinceCut++ > MOST_TOKENS;
    const mayCut = cutter.mayCutBefore(token);
    if (!mayCut && !isForced) return false;
    cutter.cut(!mayCut);
    this.tokensSinceCut = 0;
    return true;
  }

  private passesForcedAnchor({ start }: Token): boolean {
    let isForced = false;
    for (let anchor; (anchor = this.anchors[this.nextAnchor]) && anchor.at <= start; this.nextAnchor++) {
      isForced ||= anchor.isForced;
    }
    return isForced;
  }

  /** Where the first cut is too late for what comes next, an excerpt that has passed the offset stops short of that. */
  private canEndBefore(neededIndex: number): boolean {
    const { cuts } = this.cutter;
    return (cuts[0]?.index ?? 0) > Math.max(neededIndex, 0) && this.isPastOffset(cuts.at(-1)?.index ?? 0);
  }

  private isPastOffset(index: number): boolean {
    return this.endBefore(index) >= this.offset;
  }

  private endBefore(index = 0): number {
    return this.cutter.tokens[index - 1]?.end ?? -1;
  }

  private excerpt(): Excerpt {
    const { tokens, cuts } = this.cutter;
    return { start: this.endBefore(cuts[0]?.index), end: this.endBefore(cuts.at(-1)?.index), tokens, cuts };
  }
}

// One version of one document: its regions, and the passages that were last asked for.

import { findAnchors } from '../code/anchors';
import { excerptAt, wholeExcerpt } from '../code/excerpt';
import { codeRules, type TokenRules } from '../code/lexer';
import { leaf, type Node } from '../code/node';
import { firstChildAfter, regionAt, type Region } from '../code/regions';
import { scanRegions } from '../code/regionScan';
import { otherToken, type Token } from '../code/token';
import { dialectOf } from '../dialects';
import { isLookalike } from '../guesses/lookalikes';
import { piecesAt, type Pieces } from '../guesses/pieces';
import { textRules } from '../guesses/textTokens';
import type { Meter } from '../limits';
import { touches, weaklyMemoize } from '../patterns';
import { Passage } from './passage';

/** What stands at an offset. Nothing is computed yet. */
export type Hit = OperandHit | PiecesHit | UnreadHit;

interface UnreadHit {
  readonly kind: 'unread';
  readonly region: Region;
  readonly token: Token;
}

/** A number that fills a cell or a string, or is in pieces. No expression holds it. */
export interface PiecesHit extends Omit<UnreadHit, 'kind'> {
  readonly kind: 'pieces';
  readonly leaf: Node;
}

/** A numeral or a name, from whose node the expressions around it are reached. */
export interface OperandHit extends Omit<PiecesHit, 'kind'> {
  readonly kind: 'operand';
  readonly passage: Passage;
}

/** In characters. */
const USUAL_PASSAGE_LENGTH = 256;

export function tokenRulesOf(region: Region): TokenRules {
  return region.kind === 'code' ? codeRules(region) : textRules(region);
}

export class ParsedDocument {
  /** Hovers and hints come to the same document again and again. */
  private static latest: ParsedDocument | undefined;
  /** One for each depth of region, so that a look into a comment does not cost the code around it its tree. */
  private readonly passages: Passage[] = [];
  private readonly anchorsOf = weaklyMemoize((region: Region) => findAnchors(region, this.passageLength));
  /** The next question is likely to be near the last. */
  private lastRegion: Region | undefined;

  /** The length of a passage changes no reading. With Infinity, nothing is cut. */
  constructor(
    readonly root: Region,
    private readonly passageLength = USUAL_PASSAGE_LENGTH,
  ) {}

  static of(text: string, languageId: string, meter: Meter): ParsedDocument {
    const dialect = dialectOf(languageId);
    if (this.latest?.root.dialect === dialect && this.latest.root.text === text) return this.latest;
    return (this.latest = new ParsedDocument(scanRegions(text, dialect, { start: 0, end: text.length }, meter)));
  }

  hitAt(offset: number, meter: Meter, withNames = false): Hit | undefined {
    if (!(offset >= 0 && offset <= this.root.end)) return undefined;
    const { region, token } = this.piecesAt(offset);
    if (token && touches(token, offset)) {
      if (token.kind === 'other') return { kind: 'unread', region, token };
      return { kind: 'pieces', region, token, leaf: leaf(token, token.literal) };
    }
    if (region.kind === 'opaque') return undefined;
    return hitIn(this.passageAt(region, offset, meter), offset, withNames && region.kind === 'code');
  }

  /** The nearest operand on each side of an offset, where an expression could join them. */
  operandsAround(offset: number, meter: Meter, withNames = false): Hit[] {
    if (!(offset >= 0 && offset <= this.root.end)) return [];
    const { region } = this.piecesAt(offset);
    if (region.kind === 'opaque') return [];
    const operands = this.passageAt(region, offset, meter).operandsAround(offset, withNames && region.kind === 'code');
    return operands.flatMap(({ start }) => this.hitAt(start, meter, withNames) ?? []);
  }

  piecesAt(offset: number): Pieces {
    this.lastRegion = regionAt(this.root, offset, this.lastRegion);
    return piecesAt(this.lastRegion, offset);
  }

  passageAt(region: Region, offset: number, meter: Meter): Passage {
    const last = this.passages[region.depth];
    if (last?.region === region && last.answersFor(offset)) return last;
    const rules = tokenRulesOf(region);
    const excerpt =
      this.passageLength === Infinity
        ? wholeExcerpt(region, rules)
        : excerptAt(region, this.anchorsOf(region), offset, rules, meter);
    return (this.passages[region.depth] = new Passage(region, rules.grammar, excerpt));
  }
}

function hitIn(passage: Passage, offset: number, withNames: boolean): Hit | undefined {
  const { region } = passage;
  const digits = passage.tokenAt(offset);
  const word = withNames && digits?.kind !== 'numeral' ? passage.wordAt(offset) : undefined;
  const token = word ?? digits;
  if (!token) return undefined;
  if (token.kind === 'numeral' && (isLookalike(region, token) || touchesInterpolation(region, token))) {
    return { kind: 'unread', region, token: otherToken(token) };
  }
  const leaf = token.kind === 'other' ? undefined : passage.leafOf(token);
  return leaf ? { kind: 'operand', region, token, leaf, passage } : { kind: 'unread', region, token };
}

/** In "10${x}", the digits are only a piece. */
function touchesInterpolation(region: Region, { start, end }: Token): boolean {
  const index = firstChildAfter(region, start);
  const [before, after] = [region.children[index - 1], region.children[index]];
  return region.kind === 'string' && (before?.outerEnd === start || after?.outerStart === end);
}

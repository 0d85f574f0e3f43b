// Digits in groups in running text, which may be one number, a list, or a fraction with a decimal comma.

import { isProse, type Region } from '../code/regions';
import { numeralToken, otherToken, type DigitsToken } from '../code/token';
import { COMMENT_MARK } from '../commentMark';
import { numeral, PLAIN } from '../numerals/numeral';
import { textAfter, textBefore, widen, type Span } from '../patterns';
import { judgeGroups, judgePoints, type Verdict } from './oneOrList';
import { oncePerRunWithin } from './runs';

export const TYPESET = /['’\u00a0\u2009\u202f]|\\[,;: ]|\{,\}/;
const COMMA = /,/;
const POINT = /\./;
const SPACE = /[ ~]/;

const FINDERS = [TYPESET, COMMA, SPACE, POINT].map((mark) => {
  const left = new RegExp(`(?:\\d+(?:${mark.source})){1,512}`);
  const right = new RegExp(`(?:(?:${mark.source})\\d+){1,512}`);
  return oncePerRunWithin((text, digits, region) => {
    const run = widen(text, digits, left, right);
    const hasMarks = run.end - run.start > digits.end - digits.start;
    const verdict = hasMarks ? new Groups(text, run, region).judge(mark) : 'list';
    if (verdict !== 'number') return verdict === 'list' ? run : { ...run, token: otherToken(run, verdict) };
    return { ...run, token: numeralToken(run, { numeral: numeral(text.slice(run.start, run.end)), spelling: PLAIN }) };
  });
});

const MARK_BEFORE = /\d[^\w\r\n]{1,3}/;
const MARK_AFTER = /[^\w\r\n]{1,3}\d/;

/** The grouped number, or the doubt, that some plain digits are a part of. */
export function groupsAround(region: Region, digits: Span): DigitsToken | undefined {
  if (!textAfter(MARK_AFTER, region.text, digits.end) && !textBefore(MARK_BEFORE, region.text, digits.start))
    return undefined;
  return FINDERS.reduce<DigitsToken | undefined>((token, find) => token ?? find(region, digits).token, undefined);
}

const LIST_OPENING = /(?:[\w\]][(,]|(?<!\\\w{1,20}|\})\{|\[(?![\d,]{1,32}\]\())[-−+]?/;
const PAIR = /(?<=[(<[] {0,3}[-−+]?)\d+,\d+ ?[)\]>](?!\()/;
/** A list or a number goes on in the next line, or came from the last. */
const COMMA_AT_LINE_END = /,[ \t]*(?:[\r\n]|$)/;
const NEW_LINE = String.raw`\n\s*(?:${COMMENT_MARK}\s*)?`;
const WRAPS_ON = new RegExp(String.raw`,\s*${NEW_LINE}\d{3}\b`);
const WRAPPED = new RegExp(String.raw`\d,[ \t\r]*${NEW_LINE}`);
/** In characters. Nobody wraps a shorter number. */
const SHORTEST_WRAPPED = 16;
const NUMBER_BEFORE = /\d[ a-z-]/i;
const NUMBER_AFTER = /[ a-z-][-.]?\d/i;
const DECIMALS = /,\d/;
const DECIMALS_BEFORE = /\d[,.]/;
const BRACKET = /[([{]/;

/** Digits with one kind of mark between them, in the text of their region. */
class Groups {
  private readonly digits: string;

  constructor(
    private readonly text: string,
    private readonly span: Span,
    private readonly region: Region,
  ) {
    this.digits = text.slice(span.start, span.end);
  }

  judge(mark: RegExp): Verdict {
    if (mark === COMMA) return this.withCommas();
    if (this.follows(DECIMALS_BEFORE)) return 'list';
    if (mark === POINT) return this.isApart() && !this.precedes(DECIMALS) ? judgePoints(this.digits) : 'list';
    if (this.region.kind === 'data' && this.digits.includes("'")) return 'oneOrList';
    const verdict = judgeGroups(this.digits, mark === SPACE ? 'open' : 'forNumber');
    return this.unlessFraction(verdict, this.digits.includes('{,}'));
  }

  private withCommas(): Verdict {
    const { digits, region, text, span } = this;
    const opensList = this.follows(LIST_OPENING);
    const isOpen = !isProse(region) || textAfter(PAIR, text, span.start) !== '' || this.precedes(COMMA_AT_LINE_END);
    const verdict = judgeGroups(digits, opensList ? 'forList' : isOpen ? 'open' : 'forNumber');
    const mayWrap = digits.length >= SHORTEST_WRAPPED && (this.precedes(WRAPS_ON) || this.follows(WRAPPED));
    if (verdict === 'number' && mayWrap) return 'oneOrList';
    return this.unlessFraction(verdict, !opensList && isProse(region) && /^\d+,\d+$/.test(digits));
  }

  /** A decimal comma may follow a number, as in 1 000,5, or be what looks like a list of two, as in 3,14. */
  private unlessFraction(verdict: Verdict, mayBeFraction: boolean): Verdict {
    if (verdict === 'number') return this.precedes(DECIMALS) ? 'comma' : verdict;
    return verdict === 'list' && mayBeFraction && !this.follows(BRACKET) ? 'comma' : verdict;
  }

  /** Among other numbers, as in an SVG path, each point starts a fraction. */
  private isApart(): boolean {
    if (!isProse(this.region)) return this.digits === this.text;
    return !this.follows(NUMBER_BEFORE) && !this.precedes(NUMBER_AFTER);
  }

  private follows(pattern: RegExp): boolean {
    return textBefore(pattern, this.text, this.span.start) !== '';
  }

  private precedes(pattern: RegExp): boolean {
    return textAfter(pattern, this.text, this.span.end) !== '';
  }
}

// Digits in groups in running text, which may be one number, a list, or a fraction with a decimal comma.

import { isProse, type Region } from '../code/regions';
import { numeralToken, otherToken, type Token } from '../code/token';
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
    const verdict = run.end - run.start > digits.end - digits.start ? judge(text, run, mark, region) : 'list';
    if (verdict !== 'number') return verdict === 'list' ? run : { ...run, token: otherToken(run, verdict) };
    return { ...run, token: numeralToken(run, { numeral: numeral(text.slice(run.start, run.end)), spelling: PLAIN }) };
  });
});

const MARK_BEFORE = /\d[^\w\r\n]{1,3}/;
const MARK_AFTER = /[^\w\r\n]{1,3}\d/;

/** The grouped number, or the doubt, that some plain digits are a part of. */
export function groupsAround(region: Region, digits: Span): Token | undefined {
  if (!textAfter(MARK_AFTER, region.text, digits.end) && !textBefore(MARK_BEFORE, region.text, digits.start))
    return undefined;
  return FINDERS.reduce<Token | undefined>((token, find) => token ?? find(region, digits).token, undefined);
}

const LIST_OPENING = /(?:[\w\]][(,]|(?<!\\\w{1,20}|\})\{|\[(?![\d,]{1,32}\]\())[-−+]?/;
const PAIR = /(?<=[(<[] {0,3}[-−+]?)\d+,\d+ ?[)\]>](?!\()/;
/** A list or a number goes on in the next line, or came from the last. */
const COMMA_AT_LINE_END = /,[ \t]*(?:[\r\n]|$)/;
const WRAPS_ON = /,\s*\n[\s#/*]*\d{3}\b/;
const WRAPPED = /\d,[ \t\r]*\n[\s#/*]*/;
const NUMBER_BEFORE = /\d[ a-z-]/i;
const NUMBER_AFTER = /[ a-z-][-.]?\d/i;
const DECIMALS = /,\d/;
const DECIMALS_BEFORE = /\d[,.]/;
const BRACKET = /[([{]/;

function judge(text: string, { start, end }: Span, mark: RegExp, region: Region): Verdict {
  const digits = text.slice(start, end);
  const hasDecimals = textAfter(DECIMALS, text, end) !== '';
  if (mark !== COMMA && textBefore(DECIMALS_BEFORE, text, start)) return 'list';
  // Among other numbers, as in an SVG path, each point starts a fraction.
  const isApart = isProse(region)
    ? !textBefore(NUMBER_BEFORE, text, start) && !textAfter(NUMBER_AFTER, text, end)
    : digits === text;
  if (mark === POINT) return isApart && !hasDecimals ? judgePoints(digits) : 'list';
  if (region.kind === 'data' && digits.includes("'")) return 'oneOrList';
  const opensList = mark === COMMA && textBefore(LIST_OPENING, text, start) !== '';
  const hasListMarks = textAfter(PAIR, text, start) || textAfter(COMMA_AT_LINE_END, text, end);
  const isOpen = mark === SPACE || (mark === COMMA && (!isProse(region) || hasListMarks !== ''));
  const verdict = judgeGroups(digits, opensList ? 'forList' : isOpen ? 'open' : 'forNumber');
  if (
    verdict === 'number' &&
    mark === COMMA &&
    (textAfter(WRAPS_ON, text, end) || textBefore(WRAPPED, text, start)) &&
    digits.length > 15
  )
    return 'oneOrList';
  if (verdict !== 'list') return verdict === 'number' && hasDecimals ? 'comma' : verdict;
  const mayBeFraction =
    mark === COMMA ? !opensList && isProse(region) && /^\d+,\d+$/.test(digits) : digits.includes('{,}');
  return mayBeFraction && !textBefore(BRACKET, text, start) ? 'comma' : 'list';
}

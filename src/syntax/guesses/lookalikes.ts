// Digits that are a token of their own, and yet a part of something else: a date, an address, a name.

import { anyOf, memoize, textAfter, textBefore, type Span } from '../patterns';
import type { Region } from '../code/regions';

/** Things made of several numbers that no program would write as arithmetic. */
const ANYWHERE = anyOf(
  /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/, // a UUID
  /\b[12]\d{3}-(?:0\d|1[0-2])-[0-3]\d(?:[T ]\d\d:[\d:.]{2,18}(?: ?[-+]\d\d:?\d{0,2})?|\b)/, // an ISO date
  /\b[\da-f]{2}(?::[\da-f]{2}){5,}\b/, // a MAC address
  /\d(?:\.\d+){2,3}[-+:/][\w.+-]+/, // a version with its tag, an IP address with its port or mask
);

const MONTH =
  '(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)';

/** Outside code there are more. In code these are slices, ranges, differences and quotients. */
const OUTSIDE_CODE = anyOf(
  ANYWHERE,
  /(?<![\d:]|\w\[)[0-2]?\d:[0-5]\d(?::[0-6]\d(?:\.\d+)?)?(?: ?[-+]\d{4}\b|[-+]\d\d:\d\d)?(?!\d)/, // a time
  /(?<=\((?:\d{1,9}|[a-z]) )[-–]\d+\)/, // a difference, or a pair
  /\b1?\d ?[ap]\.?m\b/,
  /\b(?:\d\d?\/\d\d?\/(?:\d\d){1,2}|\d{4}\/\d\d?\/\d\d?|(?:19|20)\d\d-(?:0\d|1[0-2]|W\d\d))\b/, // a date
  /\d{4}[年년] ?\d\d?[月월](?: ?\d\d?[日일])?/,
  new RegExp(`\\b[0-3]?\\d(?:st|nd|rd|th|\\.)?[ -]${MONTH}\\b(?:\\.?,?[ -]\\d{4}\\b|-\\d\\d\\b|(?<!may|dec|oct))`),
  new RegExp(`\\b${MONTH}\\.? {1,2}(?:[0-3]?\\d(?:st|nd|rd|th)?(?:,? \\d{4})?|(?:19|20)\\d\\d)\\b`),
  /\b\d+(?:-\d+){2,}\b|\b[\da-f]{2}(?:-[\da-f]{2}){5}\b/, // a date, a telephone number, an ISBN, a MAC address
  /(?<![\w:])(?:[\da-f]{1,4}(?::[\da-f]{1,4}){7}|(?:[\da-f]{1,4}(?::[\da-f]{1,4}){0,6})?::[\da-f:]*)(?:\/\d+|\]:\d+)?/, // IPv6
  /\[\^?[\w\\.:+-]{0,24}(?<!\d)\d-\d(?!\d)[^\s[\]]{0,24}\]/, // a class of characters
  /(?:localhost|\w\.(?:com|org|net|io)):\d+/, // a host with its port
);

/** No compound reaches further from any of its numbers, so the search costs the same on any line. */
const REACH = 48;
const JOINED_BEFORE = /[-+:/]/;
const JOINED_AFTER = /[-:/]/;

const everyMatch = memoize(({ source }: RegExp) => new RegExp(source, 'gi'));

/** What stands for digits that are left out. After a blank, it may also end a list. */
const ELLIPSIS = /[[(]?(?:[…⋯]|\.{3})[\])]?/;
const LOOSE_ELLIPSIS = new RegExp(` ${ELLIPSIS.source} `);
const LONG = 10;

const IN_PATH = String.raw`[-\d.,\smlhvcsqtaz]`;

/** What makes the digits after it part of something else in text. */
const LEADS = anyOf(
  /(?<![\w{$\\])[a-z]\w{1,32}-(?:\w{1,32}-){0,8}|\bU\+|[a-z]\+\+-?(?:\d\d\/){0,4}/, // SHA-256, CVE-2099-1, U+20 and C++17, but not n-1
  /\$\{\w+[.-][\w.-]+:-/, // Spring's default of −1, or Log4j's of 1
  /&(?:minus|ndash|#45|#8722|#x2212);/, // a sign that is no token
  ELLIPSIS,
  /:\/\/[^\s"'`<>()|,]{0,200}/, // a URL
  /\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([\d\s,./%-]{0,40}|#(?=(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\b)/, // a colour
  /\\[uxo]\{|(?:%[\da-f]{2}|[/=?])[^\s%]{0,80}%(?=[\da-f]{2})|(?<=[^\s])%(?=[\da-f]{2}(?!\d))/, // an escape
  // In an SVG path a minus is a sign even where it touches, and an arc's two flags may run into a number.
  new RegExp(
    `(?:(?<![a-z])(?:m ?|[lhvcsqta])-?[\\d.]${IN_PATH}{0,400}|${IN_PATH}{400})(?<![\\s,])-|["']m-|(?<![a-z])a[\\d.][-\\d., ]{0,200}[ ,](?=1[01])`,
  ),
);
/** The rest of a file's name, a version or a mail address, and a radix as a subscript. */
const TAILS = anyOf(/\.[a-z*]\w|\.[x*]\b|@[a-z]|<sub>/, ELLIPSIS);
const FRACTION = /\.\d/;
const BASE64 = /[\w+/-]{0,64}/;

export function isLookalike({ text, kind }: Region, digits: Span): boolean {
  const { start, end } = digits;
  // The fraction of 37.5% is no part of the token, since the percentage is a region of its own.
  if (textAfter(FRACTION, text, end)) return true;
  if (kind === 'code') {
    const isJoined = textBefore(JOINED_BEFORE, text, start) || textAfter(JOINED_AFTER, text, end);
    return isJoined !== '' && isInCompound(text, digits, ANYWHERE);
  }
  if (kind === 'string' && text[start - 1] === '%') return true;
  if (textBefore(LEADS, text, start) || textAfter(TAILS, text, end)) return true;
  const isShortened =
    end - start >= LONG && (textBefore(LOOSE_ELLIPSIS, text, start) || textAfter(LOOSE_ELLIPSIS, text, end));
  return Boolean(isShortened) || isInBase64(text, digits) || isInCompound(text, digits, OUTSIDE_CODE);
}

/** Words are not so long, nor do they change case so often. */
function isInBase64(text: string, { start, end }: Span): boolean {
  const around = textBefore(BASE64, text, start) + textAfter(BASE64, text, end);
  const changes = around.match(/[a-z\d][A-Z]|[a-zA-Z]\d/g)?.length ?? 0;
  return changes >= Math.max(2, around.length / 8) && /[a-z]/.test(around) && /[A-Z]/.test(around);
}

function isInCompound(text: string, { start, end }: Span, compounds: RegExp): boolean {
  if (end - start > REACH) return false;
  const offset = Math.max(0, start - REACH);
  const nearby = text.slice(offset, end + REACH);
  const pattern = everyMatch(compounds);
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(nearby)) && offset + match.index < end;) {
    if (offset + pattern.lastIndex > start) return true;
  }
  return false;
}

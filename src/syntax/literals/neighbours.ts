import { anyOf, textAfter, textBefore, unicode } from '../match';
import type { Site } from './regions';

/** What makes the digits after it part of something else, in any language. */
const NOT_AFTER = anyOf(
  /(?<!\.)\./, // a fraction, a version or a tuple's field, but not a range
  /(?<![\w$])[\d.][\d_.']*e[-+]|\b0x[\da-f_.']*p[-+]|[\da-f]#e[-+]/, // an exponent
  /\\|\bU\+/, // an escape or a code point
  /\d['’#]/, // the rest of a form that this language lacks
  /#(?=(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\b)/, // a colour
);
const NOT_BEFORE = anyOf(
  /\.(?:\d|e[-+]?\d|[\da-f_]*p[-+]?\d)/, // a fraction or an exponent
  /['’]\d|'s?[bodh][\da-f]|#\w/, // the rest of a form that this language lacks
);

/** The same outside code, where a hyphen or a point is no operator. */
const NOT_AFTER_IN_TEXT = anyOf(
  /(?<![\w{$\\])[a-z]\w{1,32}-/, // SHA-256, but not n-1
  /:\/\/[^\s"'`<>()|,]{0,200}/, // a URL
  /\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([\d\s,./%-]{0,40}/, // a colour
);
const NOT_BEFORE_IN_TEXT = /\.[a-z*]\w|\.[x*]\b|@[a-z]/i;

/** Scripts that put no space around a number: Thai, and those of China, Japan and Korea. */
const UNSPACED = /[\u0e00-\u0e7f\u3000-\ud7ff]/;
const WORD = /\w/;
const EMPHASIS_END = /__?(?![\w{])/;
const BLANK_ESCAPE = /(?<!\\)\\[nrt]/;

/** Whether the digits at the site are a token of their own, and no part of a float, a name or the like. */
export function standsAlone(site: Site): boolean {
  return isOpenBefore(site) && isOpenAfter(site);
}

function isOpenBefore(site: Site): boolean {
  const { line, dialect, region, start } = site;
  if (textBefore(dialect.fineAfter, line, start)) return true;
  if (region === 'string' && textBefore(BLANK_ESCAPE, line, start)) return true;
  if (isWordCharacter(line.charAt(start - 1), site) || textBefore(NOT_AFTER, line, start)) return false;
  if (region !== 'code' && textBefore(NOT_AFTER_IN_TEXT, line, start)) return false;
  // A dollar is money or mathematics in prose, and elsewhere starts a variable.
  if (region !== 'prose' && line[start - 1] === '$') return false;
  return isComment(site) || !textBefore(dialect.notAfter, line, start);
}

function isOpenAfter(site: Site): boolean {
  const { line, dialect, region, end } = site;
  if (region === 'prose' && textAfter(EMPHASIS_END, line, end)) return true;
  if (isWordCharacter(line.charAt(end), site) || textAfter(NOT_BEFORE, line, end)) return false;
  if (region !== 'code' && textAfter(NOT_BEFORE_IN_TEXT, line, end)) return false;
  return isComment(site) || !textAfter(dialect.notBefore, line, end);
}

function isComment({ region, dialect }: Site): boolean {
  return region === 'prose' && dialect.ground !== 'prose';
}

function isWordCharacter(character: string, { region }: Site): boolean {
  if (character < '\x80') return WORD.test(character);
  return unicode('[\\p{L}\\p{N}]').test(character) && (region === 'code' || !UNSPACED.test(character));
}

// Bytes in base64 or base64url, high first, as JSON Web Keys and XML signatures hold a number.

import { COMMENT_MARK } from '../commentMark';
import { numeral } from '../numerals/numeral';
import { memoize, textBefore, type Span } from '../patterns';
import { looksLikeBase64 } from '../guesses/pasted';
import { possibility, meteredText, type Possibility, type Subject } from './possibility';
import { spansAt, unwrapped } from './wrapping';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const ENCODED = /^([A-Za-z\d+/]+|[\w-]+)(={0,2})$/;
/** Two slashes are digits too, so a comment's mark needs its blank. */
const LEADER = new RegExp(`^${COMMENT_MARK}(?=\\s)|^#`);

/** The key, the tag or the call that such a number follows. */
const ANNOUNCED =
  /(?:\b(?:[nedpqxyk]|d[pq]|qi|modulus|exponent|inverseq)["']?\s?[:>]|(?:base64|b64|atob)[\w.]{0,30}["']?\s?[(:=])\s*b?["']?/i;
/** Words, names, and numbers in other notations. */
const ORDINARY =
  /^(?:[A-Z]?[a-z]{2}[a-z_/-]*\d*|[A-Z]+_[A-Z_]+|[-+]?\d[\d_+/-]*|(?=.*\d)(?:0x)?(?:[\da-f]+|[\dA-F]+))$/;

export function base64Readings(subject: Subject): Possibility[] {
  return spansAt(subject, '[\\w+/-]')
    .flatMap((span) => readAt(subject, withPadding(subject, span)) ?? [])
    .slice(0, 1);
}

/** The padding has no digit after it, unlike the sign in `key=AQAB`. */
function withPadding({ region, isSelected }: Subject, { start, end }: Span): Span {
  const padding = isSelected ? undefined : /^={1,2}(?![\w=])/.exec(region.text.slice(end, end + 3));
  return { start, end: end + (padding?.[0].length ?? 0) };
}

function readAt(subject: Subject, span: Span): Possibility | undefined {
  const encoded = unwrapped(meteredText(subject, span), LEADER).join('').replaceAll('\\/', '/');
  const [, digits = '', padding = ''] = ENCODED.exec(encoded) ?? [];
  const spareBits = (digits.length * 6) % 8;
  const isWhole = digits !== '' && spareBits < 6 && (padding === '' || padding.length * 2 === spareBits);
  if (!isWhole || !hasEvidence(subject, span, encoded)) return undefined;
  const bits = digits.replace(/./g, bitsOf);
  const label = `${/[-_]/.test(digits) ? 'base64url' : 'base64'}, high byte first`;
  return possibility(span, label, numeral(bits.slice(0, bits.length - spareBits), 2));
}

const bitsOf = memoize((digit: string) =>
  DIGITS.indexOf(digit.replace('-', '+').replace('_', '/')).toString(2).padStart(6, '0'),
);

/** Nearly any word is valid base64. */
function hasEvidence({ region, isSelected, sure }: Subject, span: Span, encoded: string): boolean {
  if (region.kind === 'code' && !isSelected) return false;
  if (looksLikeBase64(encoded) || (isSelected && encoded.endsWith('='))) return true;
  const signs = [isSelected, !ORDINARY.test(encoded), textBefore(ANNOUNCED, region.text, span.start)];
  return region.kind !== 'code' && !sure && signs.filter(Boolean).length >= 2;
}

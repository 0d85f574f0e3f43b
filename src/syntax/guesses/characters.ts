import { memoize } from '../patterns';

/** The ASCII that the parser knows, and what else people paste for it. */
const LOOKALIKES: readonly (readonly [string, RegExp])[] = [
  ['', /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/], // invisible marks
  ['\n', /[\r\u0085\u2028\u2029]/],
  ['\t', /[\t\v\f]/],
  [' ', /\s/],
  ['-', /[−‐‑‒–—﹣]/],
  ['*', /[×·⋅∙∗✕]/],
  ['/', /[÷∕]/],
  ["'", /[’‘ʼ′]/],
  [',', /٬/],
  ['.', /٫/],
];

const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const FULLWIDTH_OFFSET = 0xfee0;

/** Gives each character the ASCII one that it stands for, if any. */
export function toPlainCharacters(text: string): string {
  return text.replace(/[^ -~\n]/gu, memoize(toAscii));
}

function toAscii(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - FULLWIDTH_OFFSET);
  if (SUPERSCRIPT_DIGITS.includes(character)) return character;
  return LOOKALIKES.find(([, pattern]) => pattern.test(character))?.[0] ?? digitValue(code) ?? character;
}

/** Unicode keeps the digits of each script in a row from 0 to 9, and some of these rows adjoin. */
function digitValue(code: number): string | undefined {
  // As a literal, the property would be parsed, slowly, when the module loads.
  const digit = new RegExp('\\p{Nd}', 'u');
  let count = 0;
  while (digit.test(String.fromCodePoint(code - count))) count++;
  return count === 0 ? undefined : String((count - 1) % 10);
}

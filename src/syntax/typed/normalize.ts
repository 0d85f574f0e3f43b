import { toPlainCharacters } from '../guesses/characters';
import { InputError } from '../limits';

const SHORTENED = /[…⋯]|\.\.\.|\bdigits\)/;

/** Reduces pasted text to ASCII and superscripts, with `\n`, the tab and the space as the only blanks. */
export function normalize(pasted: string): string {
  const text = toPlainCharacters(pasted)
    .replace(/\\\s+/g, '') // bc continues a line with a backslash
    .replace(/\\,/g, ' ') // TeX's grouping marks
    .replaceAll('{,}', ',')
    .replace(/\\(?:times|cdot)(?![a-z])/g, '*')
    .replace(/\\(?:left|right)(?![a-z])/g, '')
    .replace(/(?:⌊|\\lfloor)\s*/g, 'floor(')
    .replace(/⌋|\\rfloor/g, ')')
    .replaceAll('\\sqrt', '√')
    .replace(/(?<=pow|sqrt|cbrt|iroot|floor)[ \t]+(?=\()/g, '')
    .trim()
    .replace(/[;,]$/, '') // what a selection in code takes along
    .replace(/^(["'`$])([^"]*)\1$/, '$2');
  if (SHORTENED.test(text)) {
    throw new InputError('This number is shortened: its middle digits are missing. Copy the full number instead.');
  }
  return text;
}

/** A constructor of big integers around one numeral. With a leading zero, the radix would be up to it. */
const CONSTRUCTED = /^(?:new )?(?:BigInt(?:eger)?|big\.NewInt|Integer|int|mpz|ZZ)\((["']?)(-?(?!0\d)\d\w*)\1\)$/;

/** Without the names that only say where a program finds its arithmetic. */
export function withoutLibraries(text: string): string {
  return text.replace(CONSTRUCTED, '$2').replace(/\b(?:[mM]ath\.|std::)(?=\w+\()/g, '');
}

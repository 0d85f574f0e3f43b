import { toPlainCharacters } from '../guesses/characters';
import { InputError } from '../limits';

const SHORTENED = /[…⋯]|\.\.\.|\bdigits\)/;

/** In TeX, each part is in braces or is one digit. */
const FRACTION = /\\[dt]?frac ?(?:\{([^{}]*)\}|(\d)) ?(?:\{([^{}]*)\}|(\d))/g;
/** The name before it only says where a program finds its arithmetic. */
const LIBRARY_CALL = /\b(?:[mM]ath\.|std::)(\w+)(?=\()/g;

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
    .replace(FRACTION, '(($1$2)/($3$4))')
    .replace(LIBRARY_CALL, (_call, name: string) => name.toLowerCase())
    .replace(/(?<=pow|sqrt|cbrt|iroot|floor|\bint)[ \t]+(?=\()/g, '')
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

export function withoutConstructor(text: string): string {
  return text.replace(CONSTRUCTED, '$2');
}

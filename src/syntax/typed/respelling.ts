// Turns the ways in which people ask for a root into the notation of typed input. It is tried only on text that cannot
// be read as it stands, so it changes the value of nothing.

import { lookUp } from '../dialects/lexicon';

/** A spreadsheet's equals sign and its mark for text, TeX's delimiters, and the words and the mark around a question. */
const WRAPPERS = [/^=(.+)$/s, /^'(-?\d+)$/, /^\\[([](.+)\\[)\]]$/s, /^\$\$(.+)\$\$$/s, /^what is (.+)$/is, /^(.+)\?$/s];

/** A call, with the modules before its name. */
const CALL = /(?<![\w.:])(?:[a-z_]\w{0,30}(?:\.|::)){0,4}([a-z_]\w{0,30}) ?\(/gi;
/** A root's name may say that it rounds down, and then which degree it takes. Any other word could change its meaning. */
const ROOT_NAME = /^(i|int|integer)?(?:(sqrt|squareroot)|(cbrt|cuberoot)|(?:n|nth)?root)$/;
const OTHER_NAMES = { pow: 'pow', power: 'pow', floor: 'floor', int: 'int' };

const IN_WORDS = /^(?:the )?(?:(\w+) )?root of (.+)$/is;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
const DEGREE_WORDS = { square: '2', cube: '3', cubic: '3' };

const VULGAR_FRACTION = /[¼-¾⅐-⅞]/g;

export interface Respelling {
  readonly text: string;
  /** Whether a root now rounds down that did not, or the reverse. That matters unless the root is the question. */
  readonly changesRounding: boolean;
}

export function respelled(input: string): Respelling {
  let changesRounding = false;
  const text = WRAPPERS.reduce((inner, wrapper) => inner.replace(wrapper, '$1').trim(), input.trim())
    .replace(IN_WORDS, (phrase, word: string | undefined, radicand: string) => {
      const degree = degreeNamed(word?.toLowerCase() ?? 'square');
      return degree ? `√[${degree}](${radicand})` : phrase;
    })
    .replace(CALL, (call, name: string) => {
      const known = functionNamed(name.toLowerCase().replaceAll('_', ''));
      changesRounding ||= known?.changesRounding ?? false;
      return known ? `${known.text}(` : call;
    })
    .replace(VULGAR_FRACTION, (fraction) => `(${fraction.normalize('NFKC').replace('⁄', '/')})`);
  return { text, changesRounding };
}

function degreeNamed(word: string): string | undefined {
  const ordinal = ORDINALS.indexOf(word) + 1;
  return ordinal > 0 ? String(ordinal) : (lookUp(DEGREE_WORDS, word) ?? /^(\d+)(?:st|nd|rd|th)$/.exec(word)?.[1]);
}

/** Typed input has no cube root that rounds down, and no function of two arguments for an exact root. */
function functionNamed(name: string): Respelling | undefined {
  const [isRoot, roundsDown, square, cube] = ROOT_NAME.exec(name) ?? [];
  if (square) return { text: roundsDown ? 'isqrt' : 'sqrt', changesRounding: false };
  if (cube) return { text: 'cbrt', changesRounding: Boolean(roundsDown) };
  if (isRoot) return { text: 'iroot', changesRounding: !roundsDown };
  const text = lookUp(OTHER_NAMES, name);
  return text ? { text, changesRounding: false } : undefined;
}

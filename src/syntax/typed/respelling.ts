// Turns the ways in which people ask for a root into the notation of typed input. It is tried only on text that cannot
// be read as it stands, so it changes the value of nothing.

import { lookUp } from '../dialects/lexicon';

/** A spreadsheet's equals sign, TeX's delimiters, and the words around a question. */
const WRAPPERS = [/^=(.+)$/s, /^\\[([](.+)\\[)\]]$/s, /^\$\$(.+)\$\$$/s, /^what is (.+?)\??$/is];

/** A call, with the modules before its name. */
const CALL = /(?<![\w.:])(?:[a-z_]\w{0,30}(?:\.|::)){0,4}([a-z_]\w{0,30}) ?\(/gi;
/** A root's name may say that it rounds down, and then which degree it takes. Any other word could change its meaning. */
const ROOT_NAME = /^(?:i|int|integer)?(?:(sqrt|squareroot)|(cbrt|cuberoot)|(?:n|nth)?root)$/;
const OTHER_NAMES = { pow: 'pow', power: 'pow', floor: 'floor', int: 'int' };

const IN_WORDS = /^(?:the )?(?:(\w+) )?root of (.+)$/is;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
const DEGREE_WORDS = { square: '2', cube: '3', cubic: '3' };

const VULGAR_FRACTION = /[¼-¾⅐-⅞]/g;

export function respelled(input: string): string {
  return WRAPPERS.reduce((text, wrapper) => text.replace(wrapper, '$1').trim(), input.trim())
    .replace(IN_WORDS, (phrase, word: string | undefined, radicand: string) => {
      const degree = degreeNamed(word?.toLowerCase() ?? 'square');
      return degree ? `√[${degree}](${radicand})` : phrase;
    })
    .replace(CALL, (call, name: string) => {
      const known = functionNamed(name.toLowerCase().replaceAll('_', ''));
      return known ? `${known}(` : call;
    })
    .replace(VULGAR_FRACTION, (fraction) => `(${fraction.normalize('NFKC').replace('⁄', '/')})`);
}

function degreeNamed(word: string): string | undefined {
  const ordinal = ORDINALS.indexOf(word) + 1;
  return ordinal > 0 ? String(ordinal) : (lookUp(DEGREE_WORDS, word) ?? /^(\d+)(?:st|nd|rd|th)$/.exec(word)?.[1]);
}

function functionNamed(name: string): string | undefined {
  const [isRoot, square, cube] = ROOT_NAME.exec(name) ?? [];
  if (!isRoot) return lookUp(OTHER_NAMES, name);
  return square ? 'sqrt' : cube ? 'cbrt' : 'iroot';
}

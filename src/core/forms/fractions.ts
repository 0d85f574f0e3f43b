// A machine word cut from the fraction of an irrational number, as hash functions choose their constants.

import { raised, times, type Form } from './form';
import type { Guess, Target } from './guess';

const MAX_RADICAND = 512;
const GOLDEN_FRACTION = (Math.sqrt(5) - 1) / 2;
/** Hash functions move the golden word to a prime or an odd number nearby. */
const GOLDEN_REACH = 64;

/** Guesses for a word of `width` bits, from its value as a fraction of 2^width. */
type WordSearch = (fraction: number, width: number) => Guess[];

/** Tries the target as a word, and as the magnitude of a word that was read as negative. */
function searchWords({ bits, lg }: Target, widths: readonly number[], search: WordSearch): Guess[] {
  const width = widths.find((candidate) => bits <= candidate && bits > candidate - 12);
  if (width === undefined) return [];
  const fraction = 2 ** (lg - width);
  const complements = search(1 - fraction, width).map((guess): Guess => {
    return { ...guess, head: { op: '-', left: raised(2, width), right: guess.head }, length: guess.length + 1 };
  });
  return [...search(fraction, width), ...complements];
}

function scaledRoot(radicand: number, degree: number, fractionBits: number): Form {
  return { op: 'root', radicand: times(radicand, raised(2, degree * fractionBits)), degree };
}

interface Root {
  readonly radicand: number;
  readonly degree: number;
  readonly value: number;
}

let roots: readonly Root[] | undefined;

function takeRoots(): Root[] {
  return Array.from({ length: MAX_RADICAND - 1 }, (_, index) => index + 2).flatMap((radicand) => [
    { radicand, degree: 2, value: Math.sqrt(radicand) },
    { radicand, degree: 3, value: Math.cbrt(radicand) },
  ]);
}

/** ⌊∛(2·2⁹⁶)⌋ mod 2³² */
export function fractionsOfRoots(target: Target): Guess[] {
  return searchWords(target, [32, 64], (fraction, width) => {
    const guesses: Guess[] = [];
    const guess = ({ radicand, degree }: Root, skipped: number): void => {
      const head: Form = { op: '%', left: scaledRoot(radicand, degree, skipped + width), right: raised(2, width) };
      guesses.push({ head, length: 2 + Math.log2(radicand), reach: 0 });
    };
    for (const root of (roots ??= takeRoots())) {
      if (hasFraction(root.value, fraction, 2 ** -31)) guess(root, 0);
      // SHA-224, and SHA-512 in halves, use the second word. A double holds its first bits.
      if (width === 32 && hasFraction(root.value * 2 ** 32, fraction, 2 ** -15)) guess(root, 32);
    }
    return guesses;
  });
}

function hasFraction(x: number, fraction: number, tolerance: number): boolean {
  return Math.abs(x - Math.floor(x) - fraction) <= tolerance;
}

/** ⌊2³² / φ⌋, where 1 / φ = (√5 − 1) / 2. */
export function goldenFractions(target: Target): Guess[] {
  return searchWords(target, [16, 32, 64, 128, 256], (fraction, width) => {
    if (Math.abs(fraction - GOLDEN_FRACTION) > (GOLDEN_REACH + 1) / 2 ** width + 2 ** -40) return [];
    const twice: Form = { op: '-', left: scaledRoot(5, 2, width), right: raised(2, width) };
    return [{ head: { op: '//', left: twice, right: 2n }, length: 5, reach: GOLDEN_REACH }];
  });
}

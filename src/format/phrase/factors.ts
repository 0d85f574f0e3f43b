// Whether a number is prime, and its factors, as text.

import { MAX_TESTED_BITS, type Examination } from '../../core';
import { WORD_LIMIT } from '../../core/factors/word';
import { digitCount } from '../number/digits';
import { powerText, type Notation } from '../number/notation';

/** `examination` is of |y|, and missing where y is too long for one. */
export function primalityNote(y: bigint, examination: Examination | undefined): string {
  if (!examination) return `primality not tested above ${MAX_TESTED_BITS.toLocaleString('en-US')} bits`;
  const { primality, factors } = examination;
  if (primality === 'neither') return 'neither prime nor composite';
  if (primality === 'composite') return factors.length > 0 ? primality : 'composite, no factor found';
  return y < 0n ? `|y| is a ${primality}` : primality;
}

/** 2³ · 5 · 101. Undefined where that would only repeat y. After `most` factors, the middle ones are left out. */
export function factorsText(
  y: bigint,
  examination: Examination,
  notation: Notation,
  most = Infinity,
): string | undefined {
  const { primality, factors, rest } = examination;
  if (primality !== 'composite' || factors.length === 0) return undefined;
  const { number, hasSymbols, minus, times } = notation;
  const terms = factors.map(({ base, exponent }) =>
    exponent === 1 ? number(base) : powerText(base, exponent, notation),
  );
  if (terms.length > most) terms.splice(most - 1, terms.length - most, '…');
  if (rest > 1n) terms.push(hasSymbols ? `(${digitCount(rest)} digits, unsplit)` : number(rest));
  return (y < 0n ? minus : '') + terms.join(` ${times} `);
}

/** Undefined unless |y| is a power of one prime. */
export function primePowerNote(y: bigint, { factors: [factor, other], rest }: Examination): string | undefined {
  if (!factor || factor.exponent === 1 || other || rest > 1n) return undefined;
  return `${y < 0n ? '|y| is a ' : ''}prime power${factor.base < WORD_LIMIT ? '' : ' (its base is a probable prime)'}`;
}

/** What the factors themselves do not show. */
export function factorsNote({ primality, factors, rest }: Examination, { hasSymbols }: Notation): string | undefined {
  if (primality !== 'composite' || factors.length === 0) return undefined;
  const unproved = factors.filter(({ base }) => base >= WORD_LIMIT).length;
  const notes = [
    ...(unproved > 0
      ? [unproved > 1 ? 'the long factors are probable primes' : 'the long factor is a probable prime']
      : []),
    ...(rest > 1n && !hasSymbols ? ['the last factor is unsplit'] : []),
  ];
  return notes.join(', ') || undefined;
}

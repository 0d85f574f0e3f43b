// The complete factors of a word: a number below 2⁶⁴.

import { lowBits, toBigInt, toNumber } from '../bits';
import { divides, smallModulo } from '../modular';
import { perfectPower } from '../perfectPower';
import { primesUpTo } from '../primes';
import { Allowance, passCost, type Spend } from './cost';
import { isProbablePrime } from './probablePrime';
import { splitByRho } from './rho';
import { divisorBySquareForms } from './squareForms';

export const WORD_LIMIT = 1n << 64n;

/** Trial division this far costs less than a primality test. */
const BEFORE_TEST = 1024;

/** Trial division this far costs less than rho, and completes every n below 2³². */
const BEFORE_RHO = 65536;

/** A table spares two divisions in three, which repays it only this far out. */
let listedPrimes: readonly number[] | undefined;
const LISTED_COST = 20;

/** The primes of 0 < n < 2⁶⁴, with repeats and in any order. */
export function primesOfWord(n: bigint, spend: Spend): bigint[] {
  const primes: bigint[] = [];
  // No prime below `least` divides the piece.
  const collect = (piece: bigint, least: number): void => {
    if (piece === 1n) return;
    let prime = leastPrime(piece, least, BEFORE_TEST, spend);
    if (prime === undefined && (piece < BEFORE_TEST ** 2 || isProbablePrime(piece, spend))) {
      primes.push(piece);
      return;
    }
    if (least < BEFORE_RHO) prime ??= leastListedPrime(piece, spend);
    if (prime === undefined) {
      for (const part of splitWord(piece, spend)) collect(part, BEFORE_RHO);
    } else {
      primes.push(toBigInt(prime));
      collect(piece / toBigInt(prime), prime);
    }
  };
  collect(n, 2);
  return primes;
}

/** The least prime of a word that has none below `from`. It is found at least where it is within both `to` and √n. */
export function leastPrime(n: bigint, from: number, to: number, spend: Spend): number | undefined {
  if (from > to) return undefined;
  const end = Math.min(to, Math.sqrt(toNumber(n)));
  spend(0.2 + Math.max(0, end - from) / 1000);
  const low = lowBits(n);
  const high = toNumber(n >> 32n);
  if (from <= 2 && dividesWord(2, high, low)) return 2;
  if (from <= 3 && dividesWord(3, high, low)) return 3;
  // The other primes lie beside multiples of 6. That needs no table.
  for (let d = Math.max(5, from - (from % 6) - 1); d <= end; d += 6) {
    if (dividesWord(d, high, low)) return d;
    if (dividesWord(d + 2, high, low)) return d + 2;
  }
  return undefined;
}

/** The least prime of a word, if it is below `BEFORE_RHO`. */
function leastListedPrime(n: bigint, spend: Spend): number | undefined {
  spend(LISTED_COST);
  const low = lowBits(n);
  const high = toNumber(n >> 32n);
  listedPrimes ??= primesUpTo(BEFORE_RHO);
  return listedPrimes.find((prime) => dividesWord(prime, high, low));
}

/** For d < 2²¹. A word too long for a double has its high half reduced first. */
function dividesWord(d: number, high: number, low: number): boolean {
  return divides(d, (high < 2 ** 21 ? high : smallModulo(high, d)) * 2 ** 32 + low);
}

/** Two or more pieces of a composite word with no small prime. Nothing proves that square forms find one. */
export function splitWord(n: bigint, spend: Spend, bySquareForms = divisorBySquareForms): bigint[] {
  spend(passCost(64));
  const power = perfectPower(n);
  if (power) return Array<bigint>(power.exponent).fill(power.base);
  // Rho is quick where one prime is short. It gets a fraction of the n^¼ steps that square forms take in any case.
  const pieces = splitByRho(n, new Allowance(Math.sqrt(Math.sqrt(toNumber(n))) / 200), spend);
  if (pieces) return pieces;
  const divisor = bySquareForms(n, spend);
  return divisor === undefined ? splitAtAnyCost(n, spend) : [divisor, n / divisor];
}

function splitAtAnyCost(n: bigint, spend: Spend): bigint[] {
  const pieces = splitByRho(n, new Allowance(Infinity), spend);
  if (!pieces) throw new Error('Rho stopped with no limit to stop it.');
  return pieces;
}

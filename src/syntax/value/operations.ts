// What each operation gives, exactly. One that has no integer value throws an `InputError` with the cause.

import { abs, bitLength, log2 } from '../../core/bits';
import { powerModulo } from '../../core/modular';
import { floorRoot } from '../../core/root';
import type { NumberType, Operation } from '../dialects/dialect';
import { BIG } from '../dialects/numberTypes';
import { Inexact, InputError, type Meter } from '../limits';

/** Those of at most two operands. */
export type Binary = Exclude<Operation, 'modularPower'>;

/** The type says how to divide, and is the width that `complement` and `logicalShift` need. */
type Compute = (a: bigint, b: bigint, type: NumberType, meter: Meter) => bigint;

export function compute(operation: Binary, a: bigint, b: bigint, type: NumberType, meter: Meter): bigint {
  // One pass over the operands. The operations that take more pay the rest themselves.
  const bits = Math.max(bitLength(a), bitLength(b));
  meter.spend(bits, bits / 64);
  return OPERATIONS[operation](a, b, type, meter);
}

const divide: Compute = (a, b, _type, meter) => {
  const [quotient, rest] = divideWithRest(a, b, meter);
  if (rest !== 0n) throw new Inexact('The division leaves a fraction.');
  return quotient;
};

const truncate: Compute = (a, b, type, meter) =>
  type.isFloat ? divide(a, b, type, meter) : divideWithRest(a, b, meter)[0];
const remainder: Compute = (a, b, _type, meter) => divideWithRest(a, b, meter)[1];

const modulo: Compute = (a, b, type, meter) => {
  const rest = remainder(a, b, type, meter);
  return rest !== 0n && rest < 0n !== b < 0n ? rest + b : rest;
};

export const NEGATIVE_EXPONENT =
  'A negative exponent gives a fraction. Divide by the power, as in 40 / 2^3 for 40 * 2^-3.';

const power: Compute = (a, b, _type, meter) => {
  natural(b, NEGATIVE_EXPONENT);
  if (b === 0n) return 1n;
  // For 0 and ±1 only the parity counts, and the exponent may be too large for the engine.
  if (abs(a) <= 1n) return a ** (2n - (b & 1n));
  meter.spend(log2(abs(a)) * Number(b));
  return a ** b;
};

const shiftRight: Compute = (a, b) => (count(b) > bitLength(a) ? (a < 0n ? -1n : 0n) : a >> b);

const root: Compute = (a, b, _type, meter) => {
  if (b < 1n) throw new InputError('A root needs a degree of 1 or more.');
  if (b % 2n === 0n) natural(a, 'A negative number has no even root.');
  meter.spend(bitLength(a));
  return floorRoot(a, b);
};

const exactRoot: Compute = (a, b, type, meter) => {
  const floor = root(a, b, type, meter);
  // A degree past the length of a could be too large for the engine. Only 0 and ±1 have such a root.
  const isExact = b > bitLength(a) ? abs(a) <= 1n : floor ** b === a;
  if (!isExact) throw new Inexact('This root is not exact.');
  return floor;
};

/** Each bit of the exponent costs a square, a product and their remainders. */
export function modularPower(base: bigint, exponent: bigint, modulus: bigint, meter: Meter): bigint {
  if (modulus <= 0n) throw new InputError('A modular power needs a modulus of 1 or more.');
  const [bits, steps] = [bitLength(modulus), bitLength(exponent)];
  meter.spend(bits, steps * (8 + (bits / 256) ** 2));
  const reduced = modulo(base, modulus, BIG, meter);
  return powerModulo(exponent < 0n ? inverse(reduced, modulus, meter) : reduced, abs(exponent), modulus);
}

/** Euclid's algorithm, in which x·a ≡ r and y·a ≡ s throughout. */
function inverse(a: bigint, modulus: bigint, meter: Meter): bigint {
  meter.spend(bitLength(modulus), bitLength(modulus) ** 2 / 64);
  let [r, s, x, y] = [a, modulus, 1n, 0n];
  while (s !== 0n) [r, s, x, y] = [s, r % s, y, x - (r / s) * y];
  if (r !== 1n) throw new InputError('The base has no inverse, since it shares a factor with the modulus.');
  return (x + modulus) % modulus;
}

const OPERATIONS: Record<Binary, Compute> = {
  plus: (a) => a,
  cast: (a) => a,
  negate: (a) => -a,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  naturalSubtract: (a, b) => (a < 0n ? a - b : natural(a - b, BY_TYPE)),
  multiply(a, b, _type, meter) {
    if (a !== 0n && b !== 0n) spendOnProduct(log2(abs(a)), log2(abs(b)), meter);
    return a * b;
  },

  divide,
  floatDivide: divide,
  truncate,
  floor: (a, b, type, meter) =>
    type.isFloat ? divide(a, b, type, meter) : divide(a - modulo(a, b, type, meter), b, type, meter),
  naturalDivide: (a, b, type, meter) => truncate(natural(a, BY_TYPE), natural(b, BY_TYPE), type, meter),
  remainder,
  modulo,
  euclid: (a, b, type, meter) => modulo(a, abs(b), type, meter),
  naturalRemainder: (a, b, type, meter) => remainder(natural(a, BY_TYPE), natural(b, BY_TYPE), type, meter),

  power,
  floatPower: power,
  wideningPower: power,
  root,
  squareRoot: (a, _b, type, meter) => root(a, 2n, type, meter),
  exactRoot,
  naturalFloor: (a) => natural(a, 'int(…) cannot be used on a negative value. Write -int(7 / 2) for int(-7 / 2).'),
  factorial(a, _b, _type, meter) {
    const n = Number(natural(a, 'A negative number has no factorial.'));
    meter.spend(log2Factorial(n));
    return rangeProduct(1, Math.max(n, 1));
  },

  shiftLeft(a, b, _type, meter) {
    const places = Number(count(b));
    if (a === 0n) return 0n;
    const bits = log2(abs(a)) + places;
    meter.spend(bits, bits / 64);
    return a << b;
  },
  shiftRight,
  logicalShift(a, b, type, meter) {
    const bits = a < 0n || type.bits ? BigInt.asUintN(widthOf(type), a) : a;
    return shiftRight(bits, b, type, meter);
  },
  complement: (a, _b, type) =>
    type.isUnsigned || (type.varies && !type.bits) ? BigInt.asUintN(widthOf(type), ~a) : ~a,
  and: (a, b) => a & b,
  andNot: (a, b) => a & ~b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
};

const BY_TYPE = 'The value depends on a type that the expression does not state.';

function widthOf({ bits }: NumberType): number {
  if (!bits) throw new InputError(BY_TYPE);
  return bits;
}

function natural(value: bigint, complaint: string): bigint {
  if (value < 0n) throw new InputError(complaint);
  return value;
}

function count(value: bigint): bigint {
  return natural(value, 'A shift by a negative count may give a fraction. Shift the other way by a positive count.');
}

/** A long number times a short one is little more than a pass over it. */
function spendOnProduct(aBits: number, bBits: number, meter: Meter): void {
  meter.spend(aBits + bBits, (aBits + bBits) * Math.min(1, aBits / 4096, bBits / 4096));
}

function divideWithRest(a: bigint, b: bigint, meter: Meter): [quotient: bigint, rest: bigint] {
  if (b === 0n) throw new InputError('The expression divides by zero.');
  spendOnProduct(Math.max(0, bitLength(a) - bitLength(b)), bitLength(b) - 1, meter);
  const quotient = a / b;
  return [quotient, a - quotient * b];
}

/** Stirling's series, except where its error would show in a high power of n!. */
export function log2Factorial(n: number): number {
  if (n < 256) return n < 2 ? 0 : Math.log2(n) + log2Factorial(n - 1);
  return n === Infinity ? n : (n * (Math.log(n) - 1) + Math.log(2 * Math.PI * n) / 2 + 1 / (12 * n)) / Math.LN2;
}

function rangeProduct(low: number, high: number): bigint {
  if (high - low < 2) return BigInt(low === high ? low : low * high);
  const middle = (low + high) >> 1;
  return rangeProduct(low, middle) * rangeProduct(middle + 1, high);
}

// What the program gets, where a type's width or a double's precision makes that another value than the exact one.

import type { Arithmetic, NumberType } from '../dialects/dialect';
import { DOUBLE, WORD } from '../dialects/numberTypes';
import { attempt, InputError, type Meter } from '../limits';
import { compute, type Binary } from './operations';
import { BITWISE, convert, holds, SHIFTS, workingType } from './types';

export interface Typed {
  readonly exact: bigint;
  readonly type: NumberType;
  readonly deviation?: Deviation | undefined;
}

export interface Deviation {
  readonly cause: 'wraps' | 'rounds' | 'infinite' | 'undefined' | 'error' | 'varies';
  readonly type: NumberType;
  /** Missing where the language does not fix it. */
  readonly held?: bigint | undefined;
}

type Overflow = NonNullable<Arithmetic['overflow']>;

export function runLiteral(literal: Typed, isBased: boolean, rules: Arithmetic): Typed {
  const { exact, type } = literal;
  if (rules.overflow === 'float') return store(literal, exact, type, 'float');
  // Any other literal that is one too large waits for its minus.
  const wraps = (isBased && rules.overflow !== 'error') || type.isFloat === true || rules.wrapsLiterals;
  return wraps ? store(literal, exact, type, 'wraps') : literal;
}

/** Repeats an operation on the values that the program holds. `result` is its exact outcome. */
export function runOperation(
  operation: Binary,
  operands: readonly Typed[],
  result: Typed,
  rules: Arithmetic,
  meter: Meter,
): Typed {
  const deviations = operands.map(({ deviation }) => deviation).filter((each) => each !== undefined);
  const lost = deviations.find(({ held }) => held === undefined);
  const type = workingType(operation, result.type, rules);
  if (lost || (deviations.length === 0 && !type.bits)) return lost ? { ...result, deviation: lost } : result;

  const [a, b] = heldOperands(operation, operands, type, rules);
  if (a === undefined || b === undefined) return { ...result, deviation: { cause: 'infinite', type } };
  const cause = causeByWidth(operation, operands, b, type, rules);
  if (cause) return { ...result, deviation: { cause, type } };

  // PHP and Perl make an integer of a double for these, each in its own way.
  const needsIntegers = rules.overflow === 'float' && [...BITWISE, 'remainder', 'modulo'].includes(operation);
  const unfit = needsIntegers && operands.some((operand) => operand.type.isFloat && !holds(WORD, operand.exact));
  if (unfit) return { ...result, deviation: { cause: 'wraps', type: WORD } };

  const second = SHIFTS.includes(operation) && rules.longShift && type.bits ? b % BigInt(type.bits) : b;
  const isSame = a === operands[0]?.exact && second === (operands[1]?.exact ?? 0n);
  const raw = isSame ? result.exact : recompute(operation, a, second, type, meter);
  const suspect = { ...result, deviation: deviations[0] ?? conversionTo(type) };
  if (raw === undefined) return withoutHeld(suspect);
  const stored = store(suspect, raw, type, overflowOf(operation, type, rules));
  if (isUnfixed(operation, operands, stored)) return withoutHeld(stored);
  return !isSame && followsUnsignedWrap(operation, operands, type) ? asHeld(stored) : stored;
}

/** These bring high bits down or lose them, so they do not commute with a wrap as a sum or a product does. */
const SEES_WIDTH: readonly Binary[] = [
  'shiftLeft',
  'shiftRight',
  'truncate',
  'floor',
  'divide',
  'remainder',
  'modulo',
  'euclid',
];

/** An unsigned wrap is meant, as in `(unsigned)-1 >> 1`, and the exact value after it means nothing. */
function followsUnsignedWrap(operation: Binary, operands: readonly Typed[], type: NumberType): boolean {
  const isWrapped = ({ exact, deviation }: Typed): boolean =>
    deviation
      ? deviation.cause === 'wraps' && deviation.type.isUnsigned === true
      : exact < 0n && type.isUnsigned === true;
  return SEES_WIDTH.includes(operation) && operands.some(isWrapped);
}

function asHeld({ exact, type, deviation }: Typed): Typed {
  const held = deviation ? deviation.held : exact;
  if (held === undefined) throw new InputError('The value depends on an overflow that the language does not fix.');
  return { exact: held, type, deviation: type.varies ? { cause: 'varies', type } : undefined };
}

/** Both operands take the operation's type first, except a count or an exponent, and what is to be cast. */
function heldOperands(
  operation: Binary,
  operands: readonly Typed[],
  type: NumberType,
  rules: Arithmetic,
): (bigint | undefined)[] {
  const [a = 0n, b = 0n] = operands.map(({ exact, deviation }) => deviation?.held ?? exact);
  const converts = operation !== 'cast' && operation !== 'floatDivide' && (type.isFloat ?? rules.overflow !== 'error');
  if (!converts) return [a, b];
  return [convert(type, a), SHIFTS.includes(operation) || operation === 'power' ? b : convert(type, b)];
}

/** A shift by the whole width, or a result that shows a width which the platform chooses. */
function causeByWidth(
  operation: Binary,
  [first]: readonly Typed[],
  count: bigint,
  type: NumberType,
  { longShift }: Arithmetic,
): Deviation['cause'] | undefined {
  const isNegative = first !== undefined && first.exact < 0n;
  const showsWidth = operation === 'complement' ? type.isUnsigned : operation === 'logicalShift' && isNegative;
  if (type.varies && showsWidth) return 'varies';
  const isLongShift = SHIFTS.includes(operation) && count >= (type.bits ?? Infinity);
  return isLongShift && longShift !== 'masks' ? longShift : undefined;
}

function recompute(operation: Binary, a: bigint, b: bigint, type: NumberType, meter: Meter): bigint | undefined {
  if (type.isFloat && ['divide', 'floatDivide', 'truncate'].includes(operation)) {
    const quotient = Number(a) / Number(b);
    return Number.isInteger(quotient) ? BigInt(quotient) : undefined;
  }
  const value = attempt(() => compute(operation, a, b, type, meter));
  return value instanceof InputError ? undefined : value;
}

function overflowOf(operation: Binary, type: NumberType, { overflow = 'wraps', checks }: Arithmetic): Overflow {
  if (operation === 'cast' && checks?.includes('cast')) return 'error';
  const dropsBits = (operation === 'shiftLeft' || operation === 'cast') && !checks?.includes(operation);
  const isBitwise = operation === 'complement' || operation === 'logicalShift';
  return dropsBits || isBitwise || (overflow === 'undefined' && type.isUnsigned) ? 'wraps' : overflow;
}

/** Puts `raw` into a type. `result.deviation` is the cause to name if the value differs though it fits. */
function store(result: Typed, raw: bigint, type: NumberType, overflow: Overflow): Typed {
  const { exact } = result;
  const fits = holds(type, raw);
  if (!fits && !type.isFloat) {
    if (overflow === 'float') return store({ exact, type: DOUBLE }, raw, DOUBLE, overflow);
    if (overflow !== 'wraps') return { ...result, deviation: { cause: overflow, type } };
  }
  const held = convert(type, raw);
  if (held === undefined) return { ...result, deviation: { cause: 'infinite', type } };
  const cause = (fits ? result.deviation : undefined) ?? conversionTo(type);
  return { ...result, deviation: held === exact ? undefined : { ...cause, held } };
}

/** Libraries round a power differently, and languages an integer from a double that is out of range. */
function isUnfixed(operation: Binary, [first]: readonly Typed[], { deviation, type }: Typed): boolean {
  if (operation === 'cast') return first?.type.isFloat === true && deviation?.cause === 'wraps';
  return (operation === 'power' || operation === 'floatPower') && type.isFloat === true;
}

function withoutHeld(typed: Typed): Typed {
  return { ...typed, deviation: typed.deviation && { ...typed.deviation, held: undefined } };
}

function conversionTo(type: NumberType): Deviation {
  return { cause: type.isFloat ? 'rounds' : 'wraps', type };
}

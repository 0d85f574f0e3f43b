// What the program gets, where a type's width or a double's precision makes that another value than the exact one.

import type { Arithmetic, NumberType } from '../dialects/dialect';
import { DECIMAL_96, DOUBLE, signed, WORD } from '../dialects/numberTypes';
import { BITWISE, SHIFTS } from '../dialects/operators';
import { InputError, unlessRefused, type Meter } from '../limits';
import type { Literal } from '../numerals/numeral';
import { compute, type Binary } from './operations';
import { convert, holds, workingType } from './types';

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

export function runLiteral({ numeral, spelling }: Literal, written: Typed, rules: Arithmetic): Typed {
  const { exact, type } = written;
  const isBased = numeral.radix !== 10;
  const width = rules.widthOfPattern?.(numeral.radix, numeral.digits.length, spelling.suffix);
  if (width) return store(written, exact, signed(width, `${width} bits`), 'wraps');
  if (
    rules.overflow === 'float' &&
    !holds(isBased && rules.hasBitPatterns ? { ...type, isUnsigned: true } : type, exact)
  ) {
    // PHP rounds digit by digit where the radix is not ten, and PowerShell cuts off.
    const isRoundedOnce = !isBased && type !== DECIMAL_96;
    return isRoundedOnce
      ? store(written, exact, type, 'float')
      : { exact, type: DOUBLE, deviation: conversionTo(DOUBLE) };
  }
  // A decimal literal is left as it is, since 2147483648 does fit once its minus is applied.
  const wraps = (isBased && rules.hasBitPatterns === true) || type.isFloat === true || rules.wrapsLiterals;
  return wraps ? store(written, exact, type, 'wraps') : written;
}

/** Repeats an operation on the values that the program holds. `result` is its exact outcome. */
export function runOperation(
  operation: Binary,
  operands: readonly Typed[],
  result: Typed,
  rules: Arithmetic,
  meter: Meter,
): Typed {
  const deviations = operands.flatMap(({ deviation }) => deviation ?? []);
  const lost = deviations.find(({ held }) => held === undefined);
  if (lost) return { ...result, deviation: lost };
  const type = workingType(operation, result.type, rules);
  if (deviations.length === 0 && !type.bits) return result;

  const [a, b] = heldOperands(operation, operands, type, rules);
  if (a === undefined || b === undefined) return { ...result, deviation: { cause: 'infinite', type } };
  const unfixed =
    deviationByWidth(operation, operands, b, type, rules) ?? deviationByDouble(operation, operands, rules);
  if (unfixed) return { ...result, deviation: unfixed };

  const second = maskedCount(operation, b, type, rules);
  const isSame = areExact(operands, a, second);
  const raw = isSame ? result.exact : recompute(operation, a, second, type, meter);
  const suspect = { ...result, deviation: deviations[0] ?? conversionTo(type) };
  if (raw === undefined) return withoutHeld(suspect);
  const stored = store(suspect, raw, type, overflowOf(operation, type, rules));
  if (isUnfixed(operation, operands, stored, type)) return withoutHeld(stored);
  return !isSame && followsUnsignedWrap(operation, operands, type) ? asHeld(stored) : stored;
}

function areExact([first, second]: readonly Typed[], a: bigint, b: bigint): boolean {
  return a === first?.exact && b === (second?.exact ?? 0n);
}

/** Java shifts an int by 33 as by 1. Any other second operand stays as it is. */
function maskedCount(operation: Binary, count: bigint, { bits }: NumberType, { longShift }: Arithmetic): bigint {
  return SHIFTS.includes(operation) && longShift && bits ? count % BigInt(bits) : count;
}

/** PHP and Perl make an integer of a double for these, each in its own way where it does not fit. */
function deviationByDouble(operation: Binary, operands: readonly Typed[], rules: Arithmetic): Deviation | undefined {
  const needsIntegers = rules.overflow === 'float' && [...BITWISE, 'remainder', 'modulo'].includes(operation);
  const isUnfit = ({ type, exact }: Typed): boolean => type.isFloat === true && !holds(WORD, exact);
  return needsIntegers && operands.some(isUnfit) ? { cause: 'wraps', type: WORD } : undefined;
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
  if (held === undefined)
    throw new InputError('The value depends on an overflow whose result is not certain in this language.');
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
function deviationByWidth(
  operation: Binary,
  [first]: readonly Typed[],
  count: bigint,
  type: NumberType,
  { longShift }: Arithmetic,
): Deviation | undefined {
  const isNegative = first !== undefined && first.exact < 0n;
  const showsWidth =
    operation === 'complement' ? type.isUnsigned : operation === 'logicalShift' && isNegative && count > 0n;
  if (type.varies && showsWidth) return { cause: 'varies', type };
  const isLongShift = SHIFTS.includes(operation) && count >= (type.bits ?? Infinity);
  return isLongShift && longShift && longShift !== 'masks' ? { cause: longShift, type } : undefined;
}

function recompute(operation: Binary, a: bigint, b: bigint, type: NumberType, meter: Meter): bigint | undefined {
  if (type.isFloat && ['divide', 'floatDivide', 'truncate'].includes(operation)) {
    const quotient = Number(a) / Number(b);
    return Number.isInteger(quotient) ? BigInt(quotient) : undefined;
  }
  return unlessRefused(() => compute(operation, a, b, type, meter));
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

/**
 * No standard says how a power of doubles is rounded, how a product that outgrows its `working` type becomes a double,
 * or which integer a double that is out of range becomes.
 */
function isUnfixed(
  operation: Binary,
  [first]: readonly Typed[],
  { deviation, type }: Typed,
  working: NumberType,
): boolean {
  if (operation === 'cast') return first?.type.isFloat === true && deviation?.cause === 'wraps';
  const isPower = operation === 'power' || operation === 'floatPower';
  return type.isFloat === true && (isPower || (operation === 'multiply' && !working.isFloat));
}

function withoutHeld(typed: Typed): Typed {
  return { ...typed, deviation: typed.deviation && { ...typed.deviation, held: undefined } };
}

function conversionTo(type: NumberType): Deviation {
  return { cause: type.isFloat ? 'rounds' : 'wraps', type };
}

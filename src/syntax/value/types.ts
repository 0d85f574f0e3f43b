// The type that a language gives a literal or a result, and what that type can hold.

import type { Arithmetic, NumberType, Operation } from '../dialects/dialect';
import { lookUp } from '../dialects/lexicon';
import { BIG, INFERRED, UNTYPED } from '../dialects/numberTypes';
import { BITWISE, SHIFTS } from '../dialects/operators';
import { InputError } from '../limits';
import type { Literal, Numeral } from '../numerals/numeral';

/** Of a literal that we cannot type. Unlike an inferred type, it does not give way to a neighbour's. */
const UNSTATED: NumberType = { ...BIG, varies: true };

/** `value` is negative where a minus counts for the type. */
export function typeOfLiteral({ numeral, spelling, isFloat }: Literal, value: bigint, rules: Arithmetic): NumberType {
  if (isFloat && rules.float) return rules.float;
  const isBased = numeral.radix !== 10;
  const suffix = spelling.suffix.replaceAll('_', '');
  const candidates = candidatesFor(suffix, isBased, rules);
  const last = candidates.at(-1);
  if (!last) return suffix ? UNSTATED : INFERRED;
  const leastBits = isBased && rules.isSizedByDigits ? bitsOfDigits(numeral) : 0;
  const fits = (type: NumberType): boolean =>
    holds(isBased && rules.hasBitPatterns ? { ...type, isUnsigned: true } : type, value);
  const fitting = candidates.find((type) => type.isFloat ?? (fits(type) && (type.bits ?? Infinity) >= leastBits));
  // Java takes 2147483648 after a minus.
  const compiles = holds(last, -value) || rules.overflow === 'float' || rules.wrapsLiterals === true;
  return fitting ?? (compiles ? last : UNSTATED);
}

function candidatesFor(suffix: string, isBased: boolean, rules: Arithmetic): readonly NumberType[] {
  const inTable = (table: Arithmetic['literals'] | undefined): readonly NumberType[] | undefined =>
    lookUp(table, suffix) ?? lookUp(table, suffix.toLowerCase());
  return (isBased ? inTable(rules.basedLiterals) : undefined) ?? inTable(rules.literals) ?? [];
}

/** The first digit may stand for one bit only. */
function bitsOfDigits({ digits, radix }: Numeral): number {
  return (digits.replaceAll('_', '').length - 1) * Math.log2(radix) + 1;
}

export function typeOfResult(
  operation: Operation,
  [first = BIG, second]: readonly NumberType[],
  rules: Arithmetic,
): NumberType {
  if (rules.forbidsMixing && second && first.isFloat !== second.isFloat) {
    throw new InputError('The expression mixes a BigInt and a Number.');
  }
  const isByFirst = !second || SHIFTS.includes(operation) || (operation === 'power' && !second.isFloat);
  const common = promote(isByFirst ? first : commonType(first, second), rules.promotion);
  if (operation === 'floatDivide' || operation === 'floatPower') return rules.float ?? common;
  if (operation === 'wideningPower') return BIG;
  return BITWISE.includes(operation) ? typeOfBits(common, rules) : common;
}

function typeOfBits(common: NumberType, rules: Arithmetic): NumberType {
  // A double goes in as an integer, and comes out as whatever a plain literal is.
  if (rules.bitwise) return (common.isFloat ? rules.literals['']?.[0] : undefined) ?? common;
  if (common.isFloat && common.bits) throw new InputError('A bitwise operator needs an integer, and this is a float.');
  return common.isFloat ? UNTYPED : common;
}

/** Where bit operations have a type of their own, as JavaScript's 32 bits, their results go back to the usual one. */
export function workingType(operation: Operation, result: NumberType, { bitwise }: Arithmetic): NumberType {
  if (!bitwise || !result.bits || !BITWISE.includes(operation)) return result;
  return operation === 'logicalShift' && result.isFloat ? { ...bitwise, isUnsigned: true } : bitwise;
}

function promote(type: NumberType, promotion: NumberType | undefined): NumberType {
  return promotion?.bits && type.bits && type.bits < promotion.bits ? promotion : type;
}

function commonType(a: NumberType, b: NumberType): NumberType {
  return rank(b) > rank(a) ? b : a;
}

/** A double wins, then the wider, and then the unsigned. */
function rank({ bits = Number.MAX_VALUE / 4, isFloat, isUnsigned, isUntyped, varies }: NumberType): number {
  if (isUntyped) return (isFloat ?? varies) ? 1 : 0;
  return isFloat ? Infinity : 2 * bits + (isUnsigned ? 1 : 0);
}

export function holds(type: NumberType, value: bigint): boolean {
  return convert(type, value) === value && value >= (type.least ?? value);
}

/** The value rounded or wrapped into a type. Undefined for an infinite double. */
export function convert({ bits, isFloat, isUnsigned }: NumberType, value: bigint): bigint | undefined {
  if (!bits) return value;
  if (!isFloat) return isUnsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
  const double = Number(value);
  return Number.isFinite(double) ? BigInt(double) : undefined;
}

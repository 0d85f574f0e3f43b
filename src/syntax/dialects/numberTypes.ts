import type { Arithmetic, Dialect, NumberType } from './dialect';

export const signed = (bits: number, name: string): NumberType => ({ name, bits });
export const unsigned = (bits: number, name: string): NumberType => ({ name, bits, isUnsigned: true });
/** A type whose width is the platform's. It is taken to have 64 bits. */
export const native = (type: NumberType): NumberType => ({ ...type, varies: true });

export const BIG: NumberType = { name: 'an integer' };
export const UNTYPED: NumberType = { ...BIG, isUntyped: true };
/** The context gives the type, and we do not see the context. */
export const INFERRED: NumberType = { ...UNTYPED, varies: true };
/** Stands in a cast for a type that only the names of the program can tell. */
export const ALIASED: NumberType = { name: 'an alias' };
export const DOUBLE: NumberType = { name: 'a double', bits: 53, isFloat: true };
export const INT = signed(32, 'int');
export const LONG = signed(64, 'long');
export const WORD = signed(64, '64 bits');

export const ANY_SIZE: Arithmetic = { literals: { '': [BIG] } };
export const BY_CONTEXT: Arithmetic = { literals: {} };

/** .NET's decimal, as far as it holds integers. */
export const DECIMAL_96 = signed(97, 'decimal');

/** The languages of .NET take a signed and an unsigned operand into a signed type that holds both. */
export function holdingBothSigns(
  a: NumberType,
  b: NumberType,
  signedTypes: readonly NumberType[],
): NumberType | undefined {
  if (a.isFloat || b.isFloat || a.isUnsigned === b.isUnsigned) return undefined;
  const needed = ({ bits = Infinity, isUnsigned }: NumberType): number => (isUnsigned ? bits + 1 : bits);
  return signedTypes.find(({ bits = Infinity }) => bits >= Math.max(needed(a), needed(b)));
}

export function isEveryNumberFloat({ arithmetic }: Dialect): boolean {
  return arithmetic?.literals['']?.[0]?.isFloat === true;
}

/** The types named like `int8` and `uint8`, with a # in place of the width. */
export function sizedTypes(
  signedName: string,
  unsignedName: string,
  widths = [8, 16, 32, 64],
): Record<string, NumberType> {
  const types = widths.flatMap((bits) => [
    signed(bits, signedName.replace('#', String(bits))),
    unsigned(bits, unsignedName.replace('#', String(bits))),
  ]);
  return Object.fromEntries(types.map((type) => [type.name, type]));
}

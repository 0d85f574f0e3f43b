import { checkSize, LOG2_LIMIT, LOG2_TOLERANCE, MAX_DIGITS, MAX_NUMERAL_LENGTH, tooLarge, tooLong } from '../limits';

/** An integer that is read but not yet converted: ± digits · radix^exponent. */
export interface Numeral {
  readonly negative: boolean;
  readonly radix: number;
  /** May still hold grouping marks: removing them is part of the conversion. */
  readonly digits: string;
  /** Negative only for a typed fraction, which has no value, but may be the exponent of a root. */
  readonly exponent: number;
}

export interface Literal {
  readonly numeral: Numeral;
  readonly spelling: Spelling;
  /** A whole float, such as 1e9. */
  readonly isFloat?: boolean;
  /** No number on its own, as neither part of 10² is. */
  readonly isOperandOnly?: boolean;
  /** What to call it, where its text is too scattered to quote. */
  readonly label?: string;
}

/** How to write another number in the same way. */
export interface Spelling {
  readonly radix: number;
  readonly prefix: string;
  readonly postfix: string;
  /** The type's, such as `ULL` or `_usize`. */
  readonly suffix: string;
  readonly isUpperCase?: boolean;
  /** Zeros fill it to a multiple of `width` digits, and `joint` stands between those. */
  readonly blocks?: { readonly width: number; readonly joint: string };
}

export const PLAIN: Spelling = { radix: 10, prefix: '', postfix: '', suffix: '' };

/** In the case that these digits are in. */
export function spellingOf(digits: string, radix: number, prefix = '', postfix = ''): Spelling {
  return { radix, prefix, postfix, suffix: '', isUpperCase: radix <= 36 && !/[a-z]/.test(digits) };
}

/** The shell's digits. Up to radix 36, case does not matter. */
export const ALPHABET = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@_';

const RADIX_NAMES: Partial<Record<number, string>> = { 2: 'binary', 8: 'octal', 10: 'decimal', 16: 'hex' };

export function nameOfRadix(radix: number): string {
  return RADIX_NAMES[radix] ?? `base-${radix}`;
}

const NATIVE_PREFIXES: Partial<Record<number, string>> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

/** 64⁸ < 2⁵³, so this many digits of any radix are exact in a double. */
const DOUBLE_DIGITS = 8;

export function numeral(digits: string, radix = 10): Numeral {
  return { negative: false, radix, digits, exponent: 0 };
}

/** units.fraction · radix^exponent, if that is an integer. */
export function scientific(units: string, fraction: string, exponent: number, radix = 10): Numeral | undefined {
  const decimals = /[1-9]/.test(fraction) ? withoutMarks(fraction) : '';
  const digits = withoutMarks(units) + decimals;
  const scale = exponent - decimals.length;
  if (!/[^0]/.test(digits)) return numeral('0');
  if (scale >= 0) return { ...numeral(digits, radix), exponent: scale };
  return /[^0]/.test(digits.slice(scale)) ? undefined : numeral(digits.slice(0, scale), radix);
}

/** lg |value|, from the length and the leading digits. */
export function numeralLog2(source: Numeral): number {
  return log2Of(significantDigits(source), source);
}

/** Converts in subquadratic time. Throws an `InputError` past the size limit, before converting. */
export function numeralValue(source: Numeral): bigint {
  const { negative, radix, exponent } = source;
  const digits = significantDigits(source);
  if (digits === '') return 0n;
  const isCountable = radix === 10;
  if (isCountable ? digits.length + exponent > MAX_DIGITS : log2Of(digits, source) > LOG2_LIMIT + LOG2_TOLERANCE) {
    throw tooLarge();
  }
  const magnitude = convert(digits, radix) * BigInt(radix) ** BigInt(exponent);
  if (!isCountable) checkSize(magnitude);
  return negative ? -magnitude : magnitude;
}

export function withoutMarks(digits: string): string {
  return digits.replace(/[^\da-z]/gi, '');
}

function significantDigits({ digits, radix }: Numeral): string {
  if (digits.length > MAX_NUMERAL_LENGTH) throw tooLong();
  return (radix > 36 ? digits.replace(/[\\\s]/g, '') : withoutMarks(digits)).replace(/^0+/, '');
}

function log2Of(digits: string, { radix, exponent }: Numeral): number {
  const lead = digits.slice(0, 64);
  return Math.log2(toDouble(lead, radix)) + (digits.length - lead.length + exponent) * Math.log2(radix);
}

function toDouble(digits: string, radix: number): number {
  let value = 0;
  for (const digit of radix > 36 ? digits : digits.toLowerCase()) value = value * radix + ALPHABET.indexOf(digit);
  return value;
}

/** The engine knows four radixes. In the others the digits are halved, so that the products are balanced. */
function convert(digits: string, radix: number): bigint {
  const prefix = NATIVE_PREFIXES[radix];
  if (prefix !== undefined) return BigInt(prefix + digits);

  const weights = [BigInt(radix) ** BigInt(DOUBLE_DIGITS)];
  const weight = (level: number): bigint => (weights[level] ??= weight(level - 1) ** 2n);
  const join = (part: string): bigint => {
    if (part.length <= DOUBLE_DIGITS) return BigInt(toDouble(part, radix));
    const level = 31 - Math.clz32((part.length - 1) / DOUBLE_DIGITS);
    const cut = part.length - (DOUBLE_DIGITS << level);
    return join(part.slice(0, cut)) * weight(level) + join(part.slice(cut));
  };
  return join(digits);
}

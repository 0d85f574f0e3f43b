import { matchAt, memoize, textAfter } from './match';
import { ALPHABET, numeral, scientific, type Numeral } from './numeral';

/** One way to write an integer: a prefix, digits, and a postfix. */
export interface Form {
  /** Unless `radix` is given, its first group names the radix, by number or by letter. */
  readonly prefix: RegExp;
  readonly radix?: number;
  /** The default is 36. */
  readonly maxRadix?: number;
  /** May capture a `fraction`, an `exponent` and a binary `unit`. */
  readonly postfix?: RegExp;
}

/** What may stand between two digits. '__' is any number of underscores. */
export type Separator = '' | "'" | '_' | '__';

export interface Token {
  readonly form: Form;
  readonly end: number;
  /** Undefined where the text starts like the form but is no integer, as in 4'bxx or 16#F.8#. */
  readonly numeral: Numeral | undefined;
}

const DIGIT = /(?=\d)/;
const UNIT = /(?:u?l)?(?<unit>[kmgtp])b/i;

export const DECIMAL: Form = { prefix: DIGIT, radix: 10 };
export const ZERO_X: Form = { prefix: /0(x)/i };
export const ZERO_XB: Form = { prefix: /0([xb])/i };
export const ZERO_XOB: Form = { prefix: /0([xob])/i };
/** A separator may follow the prefix: 0x_FF. */
export const ZERO_XB_: Form = { prefix: /0([xb])_*/i };
export const ZERO_XOB_: Form = { prefix: /0([xob])_*/i };
export const ZERO_D: Form = { prefix: /0(d)/i }; // 0d255
export const HASH_RADIX: Form = { prefix: /(\d\d?)#/ }; // 16#FF
export const SHELL_RADIX: Form = { ...HASH_RADIX, maxRadix: 64 };
export const R_RADIX: Form = { prefix: /(\d\d?)r/i }; // 16rFF
export const AMPERSAND: Form = { prefix: /&([hob])_*/i }; // &HFF
export const SIGIL: Form = { prefix: /([$%&])/ }; // $FF
export const SIZED: Form = { prefix: /(?:\d{1,9} ?)?'s?([bodh]) {0,4}/i }; // 8'hFF
export const BIT_STRING: Form = { prefix: /\d{0,9}[us]?([boxd])"/i, postfix: /"/ }; // x"FF"
export const QUOTED: Form = { prefix: /([bozx])['"]/i, postfix: /['"]/ }; // z'FF'
export const BASED: Form = { prefix: /(\d\d?)#/, postfix: /#(?:e\+?(?<exponent>\d+))?/i }; // 16#FF#
export const EXPONENT: Form = { ...DECIMAL, postfix: /e\+?(?<exponent>\d+)/i }; // 1E6
export const SCIENTIFIC: Form = { ...DECIMAL, postfix: /(?:\.(?<fraction>\d[\d_]*))?e(?<exponent>-?\d[\d_]*)/i }; // 2.5e3
export const SCIENTIFIC_L: Form = { ...DECIMAL, postfix: /(?:\.(?<fraction>\d*))?e(?<exponent>[-+]?\d+)(?=L)/i }; // 1e3L
export const TRAILING_H: Form = { prefix: DIGIT, radix: 16, postfix: /h/i }; // 0FFh
/** PowerShell's 4kb. */
export const MULTIPLIED: readonly Form[] = [
  { ...DECIMAL, postfix: UNIT },
  { ...ZERO_X, postfix: UNIT },
];
export const ASSEMBLY: readonly Form[] = [
  { prefix: /0([xhdtoqby])_?/i },
  { prefix: DIGIT, radix: 16, postfix: /[hx]/i },
  { prefix: DIGIT, radix: 10, postfix: /[dt]/i },
  { prefix: DIGIT, radix: 8, postfix: /[oq]/i },
  { prefix: DIGIT, radix: 2, postfix: /[by]/i },
  // $10 is sixteen on a 6502, ten to AT&T and a register on MIPS, as are $a0 and $f12. These cases are certain.
  { prefix: /(?<=#)([$%])/ },
  { prefix: /(?!\$(?:0[xb]|[af]\d\d?\b))(\$)(?=\d*[a-f])/i },
];

/** The letters and sigils that name each radix. */
const RADIX_NAMES = { 2: 'by%', 8: 'oq&', 10: 'dt', 16: 'xhz$' };
const radixNamed = memoize((name: string) =>
  Number(Object.entries(RADIX_NAMES).find(([, names]) => names.includes(name.toLowerCase()))?.[0] ?? name),
);

const digitRun = memoize((separator: Separator) =>
  memoize((radix: number) => {
    const digit = ALPHABET.slice(0, radix);
    return new RegExp(`[${digit}](?:[${digit}${separator}]*[${digit}])?`, radix > 36 ? '' : 'i');
  }),
);

/** The longest reading at `start` among the forms, as a compiler would take it. */
export function readToken(
  text: string,
  start: number,
  forms: readonly Form[],
  separator: Separator,
): Token | undefined {
  return forms.reduce<Token | undefined>(
    (best, form) => longer(best, readForm(text, start, form, separator)),
    undefined,
  );
}

/** Of two equally long tokens the first wins, unless it is no integer. */
export function longer(first: Token | undefined, second: Token | undefined): Token | undefined {
  if (!first || !second) return first ?? second;
  return second.end > first.end || (second.end === first.end && !first.numeral) ? second : first;
}

function readForm(text: string, start: number, form: Form, separator: Separator): Token | undefined {
  const [prefix, radixName = ''] = matchAt(form.prefix, text, start) ?? [];
  if (prefix === undefined) return undefined;
  const radix = form.radix ?? radixNamed(radixName);
  const isRadix = radix >= 2 && radix <= (form.maxRadix ?? 36);
  const digits = isRadix ? textAfter(digitRun(separator)(radix), text, start + prefix.length) : '';
  const end = start + prefix.length + digits.length;

  const postfix = form.postfix && matchAt(form.postfix, text, end);
  const isDoubled = separator.length === 1 && digits.includes(separator + separator);
  if (digits === '' || isDoubled || (form.postfix && !postfix)) return { form, end, numeral: undefined };
  return { form, end: end + (postfix?.[0].length ?? 0), numeral: scale(digits, radix, postfix?.groups) };
}

function scale(digits: string, radix: number, groups: Partial<Record<string, string>> = {}): Numeral | undefined {
  const { fraction = '', exponent, unit } = groups;
  if (exponent) return scientific(digits, fraction, Number(exponent.replaceAll('_', '')), radix);
  const plain = numeral(digits, radix);
  return unit ? { ...plain, shift: 10 * ' kmgtp'.indexOf(unit.toLowerCase()) } : plain;
}

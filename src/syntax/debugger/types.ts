// What a debugger's name for a type says of its values.

export interface DebuggerType {
  /** `double` is JavaScript's `number`, which is its usual integer too. An alias may be anything, and is `unknown`. */
  readonly kind: 'text' | 'pointer' | 'container' | 'floating' | 'double' | 'character' | 'integer' | 'unknown';
  /** Without qualifiers and type arguments. */
  readonly name: string;
  readonly isReference: boolean;
}

const INTEGER_NAMES = [
  /(?:un)?signed|[dq]?word|rune|duration|\w*size_t|\w*mpz/,
  /(?:c_|__|big|atomic)?[us]?(?:byte|short|long|longlong|integer)/,
  /(?:c_|__|big)?u?int(?:[cp]|_fast|_least|max)?\d*(?:_t)?|uintptr|u?intptr_t/,
  /[ui](?:\d+|size)/,
];
const INTEGER = new RegExp(`\\b(?:${INTEGER_NAMES.map(({ source }) => source).join('|')})$`, 'i');

/** The first that matches counts. */
const KINDS: readonly (readonly [DebuggerType['kind'], RegExp])[] = [
  ['text', /^(?:w?char\w* ?(?:\*|\[\d*\])|(?:.*[.:])?(?:basic_|w)?str(?:ing(?:_view)?)?)$/i],
  ['pointer', /\*|Pointer|Ptr\b|_ptr\b|void_p/],
  ['container', /\[|\b(?:(?:frozen)?set|list|tuple|dict|map|vec(?:tor)?|bytes|\w*array)$/i],
  ['floating', /float|double(?!word)|\b(?:f\d+|single|real(?:_t)?|numeric|mpfr?)\b/i],
  ['double', /^number$/i],
  ['character', /\b(?:w?char\d*(?:_t)?|character)$/i],
  ['integer', INTEGER],
];

export function typeNamed(written: string): DebuggerType {
  const outer = written.replace(/<.*>/, '');
  const name = outer.replace(/\b(?:const|volatile|mut)\b|&/g, '').trim();
  const kind = KINDS.find(([, pattern]) => pattern.test(name))?.[0] ?? 'unknown';
  return { kind, name, isReference: outer.includes('&') };
}

const UNSIGNED = /unsigned|mpz|bigint|\b(?:c_|__)?(?:u(?:int|long|short|byte|char|\d|size)|size_t|[dq]?word|char\d)/i;
const WIDTH_IN_NAME = /\b(?:c_|__)?(?:int|int_least|i)(\d+)(?:_t)?$/i;
/** Its width depends on the platform. */
const FAST = /int_fast(\d+)_t$/;
const WIDTHS = [8, 16, 32, 64, 128];

/** The widths at which a value's top bit may be a sign. `isSure` where such a bit must be one. */
export function signedWidths({ kind, name }: DebuggerType): { widths: readonly number[]; isSure: boolean } {
  if (UNSIGNED.test(name)) return { widths: [], isSure: true };
  const width = /signed char|sbyte/i.test(name) ? '8' : WIDTH_IN_NAME.exec(name)?.[1];
  if (width) return { widths: [Number(width)], isSure: true };
  const least = FAST.exec(name)?.[1];
  // Java widens every negative value to 64 bits, and Python's int has no width at all.
  const narrowest = Number(least ?? (kind !== 'integer' ? 8 : /short/i.test(name) ? 16 : 32));
  // An int_fast8_t holds no more than 127 on any desktop, so a top bit is its sign.
  return { widths: WIDTHS.filter((bits) => bits >= narrowest), isSure: least === '8' };
}

// Reads an integer from the text that a debugger shows for a value. The type decides what that text can mean.

import { withoutRepeats } from './repeats';
import { characterIn, fromBits, fromDecimal, type Scalar } from './scalars';
import { signedWidths, typeNamed, type DebuggerType } from './types';

export type DebuggerValue =
  | Scalar
  /** What is left of the number on either side of the gap. */
  | { readonly kind: 'shortened'; readonly head: string; readonly tail: string }
  /** The text does not hold the integer, if there is one, but the debugger can be asked. */
  | { readonly kind: 'pythonObject' | 'javaObject' | 'goBigInt' };

/** Delve's `interface {}(int) 49`. Since 1.21.2 the type is `interface {}(int)` too. */
const IN_INTERFACE = /^[\p{L}\d_./{} -]+(?<! )\(([^()]+)\)(?: (.+))?$/su;
const GO_BIG_INT = /^\*?math\/big\.Int\b(?! nil)/;
/** Java's `{Integer@123} 42` and `BigInteger@7 "42"`, and GDB's `@0x7ffe: 42` for a reference. */
const OBJECT_ID = /^(?:\{?[\w.$]+@\w+\}?|@0x\w+:) /;
/** `np.int64(5)`, `mpz(5)`. */
const CONSTRUCTOR = /^([\w.]+)\(([^()]+)\)$/;

/** Delve gives an entry of a map the types of both its key and its value. */
const TYPE_OF_KEY = /^.*: (?=.*[\p{L}\d_}]$|[^()]*\([^()]*\)$)/u;
const UNAVAILABLE = /^[<(]?(?:error:|unreadable\b|[\w ,]*\b(?:optimized (?:out|away)|not available|unavailable>))/;

/** The value and its own type, without the interface or the map that Delve shows around them. */
export function unwrapped(shown: string, typeName = ''): { value: string; typeName: string } {
  const [value, ownType] = [shown.trim(), typeName.replace(TYPE_OF_KEY, '')];
  const [, heldType, held] = IN_INTERFACE.exec(value) ?? [];
  // Since 1.22 the value may have only the last part of a package's path, which the debugger cannot look up.
  const fullType = IN_INTERFACE.exec(ownType)?.[1] ?? (value.startsWith(ownType) ? heldType : undefined);
  return held !== undefined && fullType ? unwrapped(held, fullType) : { value, typeName: ownType };
}

/** `shownType` is the debugger's name for the value's type, if it gives one. `format` is that of a watch such as `x,b`. */
export function readDebuggerValue(shown: string, shownType = '', format?: string): DebuggerValue {
  const { value, typeName } = unwrapped(shown, shownType);
  if (UNAVAILABLE.test(value)) return { kind: 'unavailable' };
  if (GO_BIG_INT.test(typeName || value) && value.includes('neg: ')) return { kind: 'goBigInt' };

  const type = typeNamed(typeName);
  if (type.kind === 'pointer') return readPointer(value, type);
  if (type.kind === 'container' || type.kind === 'floating') return { kind: type.kind };
  if (format !== undefined && !isKnownFormat(format, value, type)) return { kind: 'formatted' };
  if (/^<[\w.].*>$/.test(value)) return { kind: 'pythonObject' };
  if (/^[\w.$]+@\w+$/.test(value)) return { kind: 'javaObject' };

  const [, constructor = '', argument] = CONSTRUCTOR.exec(value) ?? [];
  if (argument && typeNamed(constructor).kind === 'integer') return readBare(argument, typeNamed(constructor));
  return readBare(withoutRepeats(value.replace(OBJECT_ID, '')), type);
}

const NULL = /^\{?0x0+\b|(?:^|[ <(])(?:nil|null|nullptr|NULL|None|0x0+)[>)]?$/;
const UNTYPED_POINTER = /void_p$|\bvoid *\*$|unsafe\.Pointer|\(\*\) ?\(/;

/** Only some pointers lead to a value that the user could choose instead. */
function readPointer(value: string, { name }: DebuggerType): Scalar {
  return { kind: NULL.test(value) ? 'nullPointer' : UNTYPED_POINTER.test(name) ? 'untypedPointer' : 'pointer' };
}

/** The digits must name their radix: GDB shows 49 as a bare 110001 under `,b`. Under `,d` it takes any top bit for a sign. */
function isKnownFormat(format: string, value: string, type: DebuggerType): boolean {
  if (format !== 'd') return /^(?:[xh]b?|b)$/i.test(format) && /^0[xb]/i.test(value);
  return !value.startsWith('-') || (type.kind === 'integer' && signedWidths(type).widths.length > 0);
}

const FLOATING = /^-?\d+(?:\.\d+(?:e[+-]?\d+)?|e[+-]?\d+)$/i;
const SHORTENED = /^["'{]?(-?(?:0x[\da-f]+|\d+))["']? ?(?:…|\.{3}) ?([\da-f]*)/i;

function readBare(value: string, type: DebuggerType): DebuggerValue {
  if (FLOATING.test(value)) return { kind: 'floating' };
  const sure = type.kind === 'text' ? readString(value, type) : readScalar(value, type);
  if (sure) return sure;
  const [, head, tail = ''] = SHORTENED.exec(value) ?? [];
  return head === undefined ? { kind: 'other' } : { kind: 'shortened', head, tail };
}

/** C's debuggers put an address before it, and the unused end of a buffer after. */
const STRING = /^(?:0x\w+ +)?[LuU]?(["'])(-?\w+)(?:\\0+)*\1$/;
const INTEGER = /^-?(?:0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i;

function readString(value: string, type: DebuggerType): Scalar | undefined {
  // Some debuggers show a string without its quotes, and others show only its address.
  if (/^\d\w*$/.test(value) && (type.name.includes('*') || value.startsWith('0x'))) return readPointer(value, type);
  const content = STRING.exec(value)?.[2] ?? value;
  return INTEGER.test(content) ? { kind: 'integer', text: content.replace(/^(-?)0+(?=\d)/, '$1') } : undefined;
}

/** A leading zero is left out, since it may mean octal. Then a type's suffix, and the value again as a character. */
const NUMERAL = /^(-?(?:0x[\da-f]+|0o[0-7]+|0b[01]+|0|[1-9]\d*))(?:n|u?l{0,2}|l{1,2}u)(?: [LuU]?'.{1,12}')?$/i;
/** The same value in hex: `255 (0xff)`, `97 = 0x61`. */
const AGAIN_IN_HEX = /^(-?\d+\w?) (?:= )?[([]?0x[\da-f]+[)\]]?$/i;
/** The decimal value after its hex, or after the name of a constant. Delve adds the hex of an unsigned one. */
const THEN_IN_DECIMAL = /^[\p{L}\d_.|]+ [([](-?\d+)[)\]](?: = 0x[\da-f]+)?$/u;

function readScalar(value: string, type: DebuggerType): Scalar | undefined {
  // Java shows a character as it is, so this may be 7 or 55.
  if (/^(?:char|Character)$/.test(type.name) && /^(?:\d|"\d")$/.test(value)) return { kind: 'character' };
  const numeral = NUMERAL.exec(value.replace(AGAIN_IN_HEX, '$1'))?.[1] ?? decimalBeside(value, type);
  if (numeral) return /^-?0[xob]/i.test(numeral) ? fromBits(numeral, type) : fromDecimal(numeral, type);
  return characterIn(value, type) ?? (/["']$/.test(value) ? readString(value, type) : undefined);
}

/** Brackets around a number may as well hold a length or an item, so the type must speak for them. */
function decimalBeside(value: string, { kind, name }: DebuggerType): string | undefined {
  const isInteger = kind === 'integer';
  if (isInteger && /^\{-?\d+\}$/.test(value)) return value.slice(1, -1);
  return isInteger || value.startsWith('0x') || name.includes('.') ? THEN_IN_DECIMAL.exec(value)?.[1] : undefined;
}

/** The integer in `whole`, if it has the ends that were shown. A name can be shadowed, and an expression can change. */
export function completed({ head, tail }: { head: string; tail: string }, whole: DebuggerValue): string | undefined {
  if (whole.kind !== 'integer') return undefined;
  const { text } = whole;
  return text.length > head.length + tail.length && text.startsWith(head) && text.endsWith(tail) ? text : undefined;
}

const MESSAGE = /^[a-z].*(?:(?:error|exception)\b|\w \w+ \w)/i;

/** A watch that fails shows the error in place of its value, and keeps the type that it last had. */
export function mayBeError(text: string, { kind }: DebuggerValue): boolean {
  return kind !== 'integer' && kind !== 'unavailable' && MESSAGE.test(text.slice(0, 200));
}

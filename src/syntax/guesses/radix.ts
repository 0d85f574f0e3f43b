// The radix of a string, as the call around it states it.

import { METHOD_WITH_RADIX, READS_HEX, TAKES_POINTER, TAKES_RADIX, WRITES_HEX } from '../dialects/radixCalls';
import { matchAt, textAfter, type Span } from '../patterns';

export interface StatedRadix {
  /** 0 leaves it to the string's prefix. */
  readonly radix: number;
  /** The callee may count bytes, so the number of digits matters. */
  readonly isFixedWidth?: boolean;
}

type Radix = StatedRadix | 'unsure';

/** In characters. */
const REACH = 200;

/** The callee, and the arguments before the string, which may have a prefix such as b. */
const CALL = /([\w.:!<>]+) ?[([]((?:[^()[\]]|\([^()]*\))*,)?\s*(?:\w+ ?[=:] ?)?&?[a-zA-Z]{0,2}$/;
const LISP_OR_BARE_CALL = /(?:\(([\w./-]+)|\b(hex|readHex))\s+$/;
/** Calls that only remove blanks, between the string and its use. */
const CLEANING =
  /(?:\s*\.(?:replace\w*|strip|trim|gsub|delete)\((?:\s*["'/](?:\s|\\{1,2}[ns]\+?|:)?["'/]g?,?){0,2}\)){0,4}/;
/** As the next argument, perhaps by name. */
const RADIX_ARGUMENT = /(?:\s*,\s*|\s+)(:?(?:base|radix)\s*[=:]?\s*)?([\w.]+|["']hex["'])\s*[,)\]]/;
/** As the argument before the string. */
const NUMBER_BEFORE = /(?:^|,)\s*(\d+)\s*,$/;
const POINTER = /\s*,\s*[&\w]+(?=\s*,)/;
const CONVERTING_METHOD = new RegExp(
  String.raw`\s*\.(?:(hex)\b|(?:${METHOD_WITH_RADIX.source})\((?:radix ?= ?)?(\w+)\))`,
);
/** A function that we do not know, but that may well read a number. */
const MAY_PARSE = /parse|from|radix|base|str|big|int|num/i;
const NO_INTEGER = /float|double|complex|decimal|strto[df]|flag|date|time|unit/i;
const LOW_BYTE_FIRST = /(?:\b|_)le_?hex|hex_?le\b/i;
const HEX_VARIABLE = /hex\w*["']?\s*(?::[^=]{0,30})?[=:]\s*\(?\s*[a-z]?$/i;

/** Undefined where nothing states one. `strings` spans the quotes too. */
export function radixOf(text: string, strings: Span): Radix | undefined {
  const before = text.slice(Math.max(0, strings.start - REACH), strings.start);
  const end = strings.end + textAfter(CLEANING, text, strings.end).length;
  const [, hexMethod, methodRadix] = matchAt(CONVERTING_METHOD, text, end) ?? [];
  if (hexMethod ?? methodRadix) return stated(methodRadix ?? '16');

  const { callee, earlier } = callAt(before);
  if (/hex(?!a?gon)/i.test(callee) && !WRITES_HEX.test(callee)) {
    return READS_HEX.test(callee) && !LOW_BYTE_FIRST.test(callee) ? { radix: 16, isFixedWidth: true } : 'unsure';
  }
  const pointer = TAKES_POINTER.test(callee) ? textAfter(POINTER, text, end) : '';
  const [, name, next] = matchAt(RADIX_ARGUMENT, text, end + pointer.length) ?? [];
  const argument = next ?? NUMBER_BEFORE.exec(earlier)?.[1];
  if (callee && argument) return byArgument(callee, argument, name !== undefined);
  return byCallee(callee) ?? (HEX_VARIABLE.test(before) ? 'unsure' : undefined);
}

/** The call that some text ends inside of, and its arguments so far. Both may be empty. */
function callAt(before: string): { callee: string; earlier: string } {
  const [, callee, earlier = ''] = CALL.exec(before) ?? [];
  if (callee !== undefined) return { callee, earlier };
  const [, inLisp, bare] = LISP_OR_BARE_CALL.exec(before) ?? [];
  return { callee: inLisp ?? bare ?? '', earlier: '' };
}

function byCallee(callee: string): StatedRadix | undefined {
  if (/dec2bn|from_?dec|^big_?dec/i.test(callee)) return { radix: 10 };
  if (/(?:^|\.)bindec$/.test(callee)) return { radix: 2 };
  return /(?:^|\.)oct(?:dec)?$/.test(callee) ? { radix: 8 } : undefined;
}

function byArgument(callee: string, argument: string, isNamed: boolean): Radix | undefined {
  if (/^["']|HexNumber$|AllowHexSpecifier$/.test(argument)) return { radix: 16, isFixedWidth: true };
  if (isNamed || TAKES_RADIX.test(callee)) return stated(argument);
  // For any other function the argument may as well be a width, or a number of decimals.
  const mayBeRadix = /^(?:2|8|32|36)$|base|radix/i.test(argument) && MAY_PARSE.test(callee) && !NO_INTEGER.test(callee);
  return argument === '16' || mayBeRadix ? 'unsure' : undefined;
}

function stated(argument: string): Radix | undefined {
  const radix = /^\d+L?$/.test(argument) ? parseInt(argument, 10) : NaN;
  if (radix === 0 || (radix >= 2 && radix <= 36)) return { radix };
  return /^(?:out|NumberStyles|CultureInfo)/.test(argument) ? undefined : 'unsure';
}

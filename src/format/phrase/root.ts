// The one-line statements of the hover and the command.

import type { Form } from '../../core';
import { abs } from '../../core/bits';
import type { PowerFacts, RootFacts } from '../facts';
import { LONG_EXPONENT, powerText, type Notation } from '../number/notation';
import { radical, shortUpTo } from '../number/width';
import { formText } from './forms';

/** 0xFFFFFFFF = 4294967295 = 2³² − 1, where `lead` is what stands before the value, and `shown` some of its forms. */
export function headline(facts: PowerFacts, shown: readonly Form[], notation: Notation, lead?: string): string {
  const forms = shown.map((form) => formText(form, notation));
  const terms = [...(lead === undefined ? [] : [lead]), notation.number(facts.y), ...forms];
  return terms.join(' = ') + powerRemark(facts, shown, terms.length === 1);
}

/** Whether y is a perfect power, unless the forms show it. `isAlone` is where only the value stands before. */
export function powerRemark({ y, power }: PowerFacts, shown: readonly Form[], isAlone: boolean): string {
  // 0, 1 and −1 are powers, though of no largest exponent.
  if (abs(y) <= 1n || (power ? shown.length > 0 : shown.some(isBesidePower))) return '';
  return `${isAlone ? ' is' : ','} ${power ? '' : 'not '}a perfect power`;
}

/** A form such as 2³² − 1 shows by itself that the number misses being a power. */
function isBesidePower(form: Form): boolean {
  if (typeof form === 'bigint' || (form.op !== '+' && form.op !== '-') || typeof form.right !== 'bigint') return false;
  const head = typeof form.left !== 'bigint' && form.left.op === 'negate' ? form.left.operand : form.left;
  return typeof head !== 'bigint' && head.op === '^';
}

export function rootSymbol(m: bigint): string {
  if (m === 1n) return '⌊y⌋';
  if (m >= LONG_EXPONENT) return '⌊ᵐ√y⌋';
  return `⌊${radical(m)}y⌋`;
}

export function ceilingSymbol(m: bigint): string {
  return `⌈${rootSymbol(m).slice(1, -1)}⌉`;
}

export function remainderText(y: bigint, { m, remainder }: RootFacts, notation: Notation): string {
  if (remainder !== undefined) return notation.number(remainder);
  return `${powerText(2n, m, notation)} ${notation.minus} ${notation.number(-y)}`;
}

/** ⌊∛y⌋ = 464, remainder 102656 */
export function rootLine(y: bigint, facts: RootFacts, notation: Notation, ofRemainder = notation): string {
  const rest = facts.remainder === 0n ? 'exact' : `remainder ${remainderText(y, facts, ofRemainder)}`;
  return `${rootSymbol(facts.m)} = ${notation.number(facts.root)}, ${rest}`;
}

/** In characters: enough for the expression of a NIST prime. */
const SOURCE_WIDTH = { longestInFull: 44, ends: 12 };

/** What to call the text that a number was read from. Undefined for plain or long decimal, which the value only repeats. */
export function nameOfSource(source: string, label: string | undefined, inFull: boolean): string | undefined {
  if (label) return label;
  if (/^[-−]?(?!0.)\d/.test(source) && !/\D/.test(source.slice(1))) return undefined;
  if (!inFull && /^[-−]?[1-9][\d_,'’\s\\]{20,}[nLN]?$/.test(source)) return undefined;
  const { longestInFull, ends } = SOURCE_WIDTH;
  const text = source.replace(/\s+/g, ' ');
  return text.length > longestInFull && !inFull ? `${text.slice(0, ends)}…${text.slice(-ends)}` : text;
}

/** Shortens the long numbers in a sentence. */
export function abridgeDigits(sentence: string): string {
  return sentence.replace(/\d{25,}/g, (digits) => shortUpTo(24, 6)(BigInt(digits)));
}

/** Marks, what starts a list, and what makes a link of an address. */
const MARKDOWN = /[\\`*_[\]<>#&$~|!@]|^[-+](?=\s|$)|(?<=^\d{1,9})[.)](?=\s|$)|:(?=\/\/)|(?<=www)\./gi;

/** Keeps a line from being read as Markdown. */
export function escapeMarkdown(text: string): string {
  return text.replace(MARKDOWN, '\\$&');
}

/** Keeps `$(name)` from being drawn as an icon. VS Code removes the backslash only before such a name. */
export function escapeIcons(text: string): string {
  return text.replace(/\$\([a-z\d-]+(?:~[a-z]+)?\)/gi, '\\$&');
}

/** with BITS = 20. Past `most` names, the rest are counted. */
export function assumptions(constants: ReadonlyMap<string, bigint>, notation: Notation, most = Infinity): string {
  const shown = [...constants].slice(0, most).map(([name, value]) => `${name} = ${notation.number(value)}`);
  return `with ${shown.join(', ')}${constants.size > most ? ` and ${constants.size - most} more` : ''}`;
}

import type { PowerForm } from '../../core';
import { abs } from '../../core/bits';
import { javaScript } from './javascript';
import type { Language } from './language';
import { neighbourBindsTighter } from './operators';
import { python } from './python';
import { ruby } from './ruby';

const LANGUAGES = new Map<string, Language>([
  ['python', python],
  ['ruby', ruby],
  ['javascript', javaScript({ jsx: true, typeChecked: false })],
  ['javascriptreact', javaScript({ jsx: true, typeChecked: false })],
  ['typescript', javaScript({ jsx: false, typeChecked: true })],
  ['typescriptreact', javaScript({ jsx: true, typeChecked: true })],
]);

export const REWRITE_LANGUAGES: readonly string[] = [...LANGUAGES.keys()];

/**
 * How far into a document a literal may end, which bounds the time spent. It also keeps a power far below the
 * 32 million bits at which Ruby's `**` returns Infinity.
 */
const REACH = 1_000_000;
/** A little more is read, to see what follows a literal near that limit. */
const READ_LENGTH = REACH + 10_000;
/** All of a document that matters: what is read, and one character to show that there is more. */
export const NEEDED_LENGTH = READ_LENGTH + 1;
/** A longer base or offset helps no reader, and Python refuses decimal literals of over 4300 digits. */
const MAX_TERM = 10n ** 1000n;
const INTEGER = /^(-\s*)?((?:0x[\da-f_]+|0[bod][\d_]+|\d[\d_]*)n?)$/i;

/** A literal in a whole document, with its minus sign if it seems to have one. `end` is exclusive. */
export interface RewriteSite {
  readonly source: string;
  readonly start: number;
  readonly end: number;
  readonly languageId: string;
}

/** The text that replaces the literal, such as `2 ** 32 - 1`, or `undefined` unless it is sure to mean the same. */
export function rewriteAsPower({ source, start, end, languageId }: RewriteSite, form: PowerForm): string | undefined {
  const language = LANGUAGES.get(languageId);
  if (!language || end > REACH) return undefined;
  // The minus stays where it is, as an operator, so it does not matter whether it is a sign or a subtraction.
  const [, minus = '', digits] = INTEGER.exec(source.slice(start, end)) ?? [];
  if (!digits || form.negative !== (minus !== '')) return undefined;
  const suffix = digits.endsWith('n') ? 'n' : '';
  if (language.hasDoubles ? !suffix && !isExactInDoubles(form) : suffix) return undefined;
  const power = spell(form, suffix);
  if (!power) return undefined;

  const tokens = language.lexer().read(source, READ_LENGTH);
  const literal = tokens.find((token) => token.kind === 'number' && token.start === end - digits.length);
  if (literal?.text !== digits || !language.admitsExpression(literal, tokens)) return undefined;
  const needsParentheses = language.prefixSplitsPower(literal) || neighbourBindsTighter(literal, form.offset !== 0n);
  return minus + (needsParentheses ? `(${power})` : power);
}

/** The power itself may be 2⁵³, as in `2 ** 53 - 1`: it is not a safe integer, but it is exact. */
function isExactInDoubles({ base, exponent, offset }: PowerForm): boolean {
  const power = Number(base) ** exponent;
  return Number.isSafeInteger(power + Number(offset)) && BigInt(power) === base ** BigInt(exponent);
}

function spell({ base, exponent, offset }: PowerForm, suffix: string): string | undefined {
  const distance = abs(offset);
  if (base > MAX_TERM || distance > MAX_TERM) return undefined;
  const power = `${base}${suffix} ** ${exponent}${suffix}`;
  return offset === 0n ? power : `${power} ${offset < 0n ? '-' : '+'} ${distance}${suffix}`;
}

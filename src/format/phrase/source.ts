// Where a number came from: the text that it was read from, and the constants in that.

import type { Notation } from '../number/notation';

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

/** with BITS = 20. Past `most` names, the rest are counted. */
export function assumptions(constants: ReadonlyMap<string, bigint>, notation: Notation, most = Infinity): string {
  const shown = [...constants].slice(0, most).map(([name, value]) => `${name} = ${notation.number(value)}`);
  return `with ${shown.join(', ')}${constants.size > most ? ` and ${constants.size - most} more` : ''}`;
}

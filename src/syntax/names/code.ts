// The tokens of a region of code, and what their neighbours say of them.

import type { Region } from '../code/regions';
import type { Token } from '../code/token';
import type { Constants } from '../dialects/dialect';

export interface Code {
  readonly region: Region;
  readonly tokens: readonly Token[];
  readonly rules: Constants;
}

/** By the index of each opening bracket, that of its partner. */
export function partnersIn(tokens: readonly Token[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  tokens.forEach(({ kind }, index) => {
    if (kind === 'open') open.push(index);
    if (kind === 'close') partners.set(open.pop() ?? -1, index);
  });
  return partners;
}

export function hasBreakBefore({ region, tokens }: Code, index: number): boolean {
  return region.text.slice(tokens[index - 1]?.end, tokens[index]?.start).includes('\n');
}

/** The index of the next token that is no line break. */
export function skipBreak({ tokens }: Code, index: number): number {
  return tokens[index]?.kind === 'separator' && tokens[index].text === '' ? index + 1 : index;
}

/** Whether the name at an index follows a mark that makes it part of something else. */
export function isMember({ tokens, rules }: Code, index: number): boolean {
  const [earlier, before] = [tokens[index - 2], tokens[index - 1]];
  if (!before) return false;
  // Two colons are two tokens.
  const mark = before.text === ':' && earlier?.end === before.start ? earlier.text + before.text : before.text;
  return /^(?:[.#@]|::)$/.test(mark) || (mark === '->' && rules.hasArrowMembers === true);
}

/** Sage's `R.<x>` binds x. */
export function startsGenerators({ tokens, rules }: Code, index: number): boolean {
  return rules.isBoundOnce === true && tokens[index]?.text === '<' && tokens[index - 1]?.text === '.';
}

/** After `for x in` or `lambda x:` the names are uses again. The colons of a path end nothing. */
export function endsBinders({ region }: Code, { text, start }: Token): boolean {
  return [':', 'in', ';'].includes(text) && !region.text.slice(start - 1, start + 2).includes('::');
}

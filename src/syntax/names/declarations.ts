import type { Token } from '../code/token';
import { entries } from '../dialects/lexicon';
import type { Span } from '../patterns';
import type { Code } from './code';
import { headerOf, type Frame } from './frames';
import type { Declaration } from './scopes';

/** In tokens, from a name to its `=`. */
const LONGEST_TYPE = 7;

/** The constant whose name is at an index, if it is the name of one. */
export function declarationAt(
  code: Code,
  frame: Frame,
  index: number,
  branch: Span | undefined,
): Declaration | undefined {
  const { region, tokens, rules } = code;
  const { statement } = frame;
  const name = tokens[index];
  if (!name || !mayDeclare(frame)) return undefined;
  const { iota } = statement.scope;
  // In Go, a name alone repeats the last expression.
  const isAlone = index === statement.start && /^[;)]?$/.test(tokens[index + 1]?.text ?? '');
  if (iota !== undefined && isAlone) return frame.last && { ...frame.last, name, iota };

  const sign = signAfter(tokens, index);
  if (sign === undefined) return undefined;
  const parts = rules.declaration.exec(headerOf(code, statement, sign).trimEnd())?.groups;
  if (parts?.['name'] !== name.text || mayChange(code, frame, name, index)) return undefined;
  return { region, name, type: withoutModifiers(parts['type'], code), tokens, first: sign + 1, branch, iota };
}

function mayDeclare({ holdsStatements, mode, hasCases, block }: Frame): boolean {
  return holdsStatements && mode !== 'value' && !(hasCases && block.kind === 'block');
}

/** The index of the `=` after a name and its type. */
function signAfter(tokens: readonly Token[], name: number): number | undefined {
  const sign = name + tokens.slice(name, name + LONGEST_TYPE).findIndex(({ text }) => /^[=;,]?$/.test(text));
  return sign > name && tokens[sign]?.text === '=' ? sign : undefined;
}

/** A member may differ from object to object, and an indented line of Python may run twice or never. */
function mayChange(code: Code, { block, statement }: Frame, name: Token, index: number): boolean {
  const { region, rules } = code;
  if (block.kind === 'type' && rules.memberMark?.test(headerOf(code, statement, index)) === false) return true;
  const startsLine = name.start === region.start || /[\n\r\ufeff]/.test(region.text.charAt(name.start - 1));
  return rules.isBoundOnce === true && !startsLine;
}

function withoutModifiers(type: string | undefined, { rules }: Code): string {
  return entries(type?.replace(rules.modifiers ?? '', '')).join(' ');
}

// Where a token stands: in which bracket, and in which statement.

import type { Region } from '../code/regions';
import { endsOperand, type Token } from '../code/token';
import type { Constants } from '../dialects/dialect';
import { Scope, type Declaration } from './scopes';
import { isAssignment } from './uses';

export interface Code {
  readonly region: Region;
  readonly tokens: readonly Token[];
  readonly rules: Constants;
}

/** Among `parameters` a name is bound for one statement, and among `binders` for the block. */
export type Mode = 'open' | 'value' | 'parameters' | 'binders';

export interface Statement {
  readonly scope: Scope;
  /** The index of its first token, or of the first after a comma between declarations. */
  start: number;
  /** What it is taken to start with: the keyword of its group, or that of the declaration before the comma. */
  prefix: string;
  readonly parameters: string[];
  isDefinition?: boolean;
  /** The index of its last `=`, once that was looked for. */
  lastAssignment?: number;
}

/** A block, a group of declarations, or another bracket. The first two hold statements. */
export interface Frame {
  readonly block: Scope;
  readonly holdsStatements: boolean;
  readonly prefix: string;
  /** What stands directly inside, before any `=` or keyword. */
  readonly usual: Mode;
  mode: Mode;
  statement: Statement;
  /** Each clause of a switch may be a scope of its own. */
  hasCases?: boolean;
  /** In a group: how many statements it has had, and the last one's constant. */
  count: number;
  last?: Declaration | undefined;
}

export function statementIn(block: Scope, start: number, prefix: string): Statement {
  return { scope: new Scope('statement', block), start, prefix, parameters: [] };
}

export function blockFrame(block: Scope, start: number, prefix = '', usual: Mode = 'open'): Frame {
  const statement = statementIn(block, start, prefix);
  return { block, holdsStatements: true, prefix, usual, mode: usual, statement, count: 0 };
}

/** In tokens. */
const LONGEST_HEADER = 40;
/** In characters: enough for `extern "C"`. */
const LONGEST_STRING = 3;

/** The statement up to an index, with a blank after each token. */
export function headerOf({ tokens }: Code, { start, prefix }: Statement, end: number): string {
  const latest = tokens.slice(Math.max(start, end - LONGEST_HEADER), end);
  const texts = latest.map(({ kind, text }) => `${kind === 'other' ? text.slice(0, LONGEST_STRING) : text} `);
  return (prefix && `${prefix.trimEnd()} `) + texts.join('');
}

export function hasBreakBefore({ region, tokens }: Code, index: number): boolean {
  return region.text.slice(tokens[index - 1]?.end, tokens[index]?.start).includes('\n');
}

/** The index of the next token that is no line break. */
export function skipBreak({ tokens }: Code, index: number): number {
  return tokens[index]?.kind === 'separator' && tokens[index].text === '' ? index + 1 : index;
}

const AFTER_PARAMETERS = /^(?:\{|=>|->|:|in|of)$/;
const BEFORE_PATTERN = /^[(,[:]$/;

/** What a bracket holds, by what stands before and after it. Undefined for a block. */
export function modeInside(code: Code, frame: Frame, open: number, close: number): Mode | undefined {
  const { tokens, rules } = code;
  const [before, bracket = '', after] = [tokens[open - 1], tokens[open]?.text, tokens[close + 1]];
  if (frame.mode === 'binders') return 'binders';
  const isIndex = bracket === '[' && endsOperand(before) && before?.text !== 'auto';
  const mayBind = (bracket === '(' || rules.patternBrackets?.includes(bracket)) && !isIndex;
  if (mayBind && after && isAssignment(after)) return 'binders';
  if (mayBind && frame.mode === 'parameters' && BEFORE_PATTERN.test(before?.text ?? '')) return 'parameters';
  if (bracket === '{' && rules.hasPropertyPatterns && tokens[open + 2]?.text === ':') return 'value';
  if (bracket === '{' && !rules.isBoundOnce) return undefined;
  if (mayBind && frame.statement.isDefinition && frame.holdsStatements) return 'parameters';
  if (!mayBind || rules.isBoundOnce) return 'value';
  const isBeforeWord = after?.kind === 'word' && !hasBreakBefore(code, close + 1);
  return isBeforeWord || AFTER_PARAMETERS.test(tokens[skipBreak(code, close + 1)]?.text ?? '') ? 'parameters' : 'value';
}

/** Whether the name at an index follows a mark that makes it part of something else. */
export function isMember({ tokens, rules }: Code, index: number): boolean {
  const [earlier, before] = [tokens[index - 2], tokens[index - 1]];
  const mark =
    before?.text === ':' && earlier?.end === before.start ? earlier.text + before.text : (before?.text ?? '');
  return /^(?:[.#@]|::)$/.test(mark) || (mark === '->' && rules.hasMacros === true);
}

// Where a token stands: in which bracket, and in which statement.

import { endsOperand } from '../code/token';
import { hasBreakBefore, skipBreak, type Code } from './code';
import { Scope, type Declaration } from './scopes';
import { isAssignment } from './uses';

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

/** What a bracket holds, by what stands before and after it. Undefined for a block. */
export function modeInside(code: Code, frame: Frame, open: number, close: number): Mode | undefined {
  if (frame.mode === 'binders') return 'binders';
  const { tokens, rules } = code;
  const mayBind = mayHoldPattern(code, open);
  const asPattern = mayBind ? modeOfPattern(code, frame, open, close) : undefined;
  if (asPattern) return asPattern;
  if (tokens[open]?.text === '{' && !rules.isBoundOnce) {
    return rules.hasPropertyPatterns && tokens[open + 2]?.text === ':' ? 'value' : undefined;
  }
  if (!mayBind) return 'value';
  const isAfterDefiner = frame.statement.isDefinition && frame.holdsStatements;
  return isAfterDefiner || (!rules.isBoundOnce && isBeforeBody(code, close)) ? 'parameters' : 'value';
}

/** An index holds none, though C++ puts its pattern after `auto`. */
function mayHoldPattern({ tokens, rules }: Code, open: number): boolean {
  const [before, bracket = ''] = [tokens[open - 1], tokens[open]?.text];
  const isIndex = bracket === '[' && endsOperand(before) && before?.text !== 'auto';
  return bracket === '(' || (!isIndex && rules.patternBrackets?.includes(bracket) === true);
}

const BEFORE_PATTERN = /^[(,[:]$/;

/** A pattern is assigned to, or stands for a parameter. */
function modeOfPattern({ tokens }: Code, frame: Frame, open: number, close: number): Mode | undefined {
  const after = tokens[close + 1];
  if (after && isAssignment(after)) return 'binders';
  return frame.mode === 'parameters' && BEFORE_PATTERN.test(tokens[open - 1]?.text ?? '') ? 'parameters' : undefined;
}

const AFTER_PARAMETERS = /^(?:\{|=>|->|:|in|of)$/;

/** A body, a return type, or a word such as `throws`. */
function isBeforeBody(code: Code, close: number): boolean {
  const isBeforeWord = code.tokens[close + 1]?.kind === 'word' && !hasBreakBefore(code, close + 1);
  return isBeforeWord || AFTER_PARAMETERS.test(code.tokens[skipBreak(code, close + 1)]?.text ?? '');
}

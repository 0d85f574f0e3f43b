// Typed input as a tree. Nothing stands beside it, so whatever is not understood is a mistake to be named.

import { abs } from '../../core/bits';
import { hasNode, type Node } from '../code/node';
import { parseTrees } from '../code/parser';
import type { Token } from '../code/token';
import type { Grammar } from '../dialects/dialect';
import { ANY_SIZE } from '../dialects/numberTypes';
import { TYPED } from '../dialects/typed';
import { refusalOf } from '../doubts';
import { TYPESET } from '../guesses/groups';
import { mayBeSeveral } from '../guesses/oneOrList';
import { refusalByLook } from '../guesses/pasted';
import { attempt, Inexact, InputError, LimitError, MAX_NUMERAL_LENGTH, Meter, tooLong, unlessRefused } from '../limits';
import { Evaluator } from '../value/evaluate';
import type { Expression } from './advice';
import { assignedSpan } from './assignment';
import { withFloorsApplied } from './floors';
import { firstTrouble, unexpected } from './mistakes';
import { normalize, withoutConstructor } from './normalize';
import { withRoots } from './roots';
import { typedTokens } from './tokens';
import { valueOfTyped, type Questions, type TypedValue } from './value';

/** The work on one character of typed input, as a fraction of a token's. */
const CHARACTER_WORK = 1 / 8;

export interface TypedNumber extends TypedValue {
  /** The text may as well be several numbers, as 125,343 may. */
  readonly mayBeList: boolean;
  /** The text is one short numeral or the root of one, which can mean nothing else. */
  readonly isPlain?: true;
}

/** Most input, which the engine reads as the parser would. */
const PLAIN_INTEGER = /^ *(?:-?\d+|0x[\da-fA-F]+) *$/;
/** In characters. A longer one must be weighed before it is converted. */
const LONGEST_PLAIN = 1000;

/** A typed number, which may be a whole assignment. */
export function readTyped(
  input: string,
  meter?: Meter,
  questions: Questions = 'none',
  grammar = TYPED.grammar,
): TypedNumber {
  return readPlain(input) ?? readExpression(input, meter ?? new Meter(), questions, grammar);
}

/** One who types 1/3 for the degree means 3, and must not be told to round it. */
export function readTypedDegree(input: string, meter?: Meter): bigint {
  const read = attempt(() => readTyped(input, meter));
  if (read instanceof Inexact) throw new InputError('The degree must be a whole number, such as 3 for the cube root.');
  if (read instanceof InputError) throw read;
  return read.value;
}

/** Undefined unless the input is one short numeral, which needs no meter. */
export function readPlain(input: string): TypedNumber | undefined {
  if (input.length > LONGEST_PLAIN || !PLAIN_INTEGER.test(input)) return undefined;
  const value = BigInt(input);
  return { value, ingredients: [abs(value)], mayBeList: false, isPlain: true };
}

function readExpression(input: string, meter: Meter, questions: Questions, grammar: Grammar): TypedNumber {
  admit(input, meter);
  const span = assignedSpan(input);
  const written = input.slice(span?.start, span?.end);
  const text = withoutConstructor(normalize(written));
  const tree = parseOrExplain(text, span !== undefined, meter, grammar);
  const value = valueOfTyped(expressionOf(tree, text, true, meter), questions, meter);
  return { ...value, mayBeList: mayBeList(written, tree) };
}

const SIGNED_ITEM = /\d\s+[-+]\d/;

/** No list has a typesetter's marks between its items. */
function mayBeList(written: string, tree: Node): boolean {
  if (SIGNED_ITEM.test(written)) return true;
  return (
    !TYPESET.test(written) &&
    hasNode(tree, (node) => node.kind === 'numeral' && mayBeSeveral(node.literal.numeral.digits))
  );
}

/** Lines of digits behind the marks of a comment, which would pass for a product or a quotient. */
const BEHIND_MARKS = /^(?=[\da-f\s*/]*$)[\da-f ]*\r?\n\s*(?:\*|\/\/)/i;

/** An expression from a document, whose language may have rounded a quotient already: C's floor(-7 / 2) is −3. */
export function parseTyped(input: string, meter: Meter): Expression & { readonly tokens: readonly Token[] } {
  admit(input, meter);
  if (BEHIND_MARKS.test(input)) throw refusalOf('oneOrList');
  const text = normalize(input);
  return { ...expressionOf(parseOrExplain(text, false, meter), text, false, meter), tokens: [...typedTokens(text)] };
}

function expressionOf(parsed: Node, text: string, roundsQuotients: boolean, meter: Meter): Expression {
  const completed = (tree: Node): Node => withFloorsApplied(withRoots(tree), roundsQuotients);
  const valueOf = (other: string): unknown =>
    new Evaluator(ANY_SIZE, meter).evaluate(completed(parseWhole(other, meter)));
  return { tree: completed(parsed), text, accepts: (other) => unlessRefused(() => valueOf(other)) !== undefined };
}

function admit({ length }: string, meter: Meter): void {
  if (length > MAX_NUMERAL_LENGTH) throw tooLong();
  meter.count(length * CHARACTER_WORK);
}

function parseOrExplain(text: string, isAssigned: boolean, meter: Meter, grammar?: Grammar): Node {
  const parsed = attempt(() => parseWhole(text, meter, grammar));
  if (!(parsed instanceof InputError)) return parsed;
  throw parsed instanceof LimitError ? parsed : (refusalByLook(text, isAssigned) ?? parsed);
}

function parseWhole(text: string, meter: Meter, grammar = TYPED.grammar): Node {
  const [tree] = parseTrees(typedTokens(text), grammar, meter);
  const isWhole =
    tree?.start === 0 && tree.end >= text.trimEnd().length && !hasNode(tree, ({ kind }) => kind === 'unknown');
  if (isWhole) return tree;

  const tokens = [...typedTokens(text)];
  if (tokens.length === 0) throw new InputError('There is no number. Type an integer, such as 1024 or 2^64.');
  const count = (kind: Token['kind']): number => tokens.filter((token) => token.kind === kind).length;
  if (count('open') > count('close') && tokens.at(-1)?.kind !== 'operator') {
    throw new InputError('A bracket is not closed. Add the missing closing bracket.');
  }
  if (!tree || tree.start > 0) throw unexpected(text, 0);
  throw unexpected(
    text,
    Math.min(firstTrouble(tree), tokens.find(({ start }) => start >= tree.end)?.start ?? Infinity),
  );
}

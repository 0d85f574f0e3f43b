// What is read at a place, and what stands in the way where nothing is.

import { bottomUp, isName, isOperation, nameOf, withoutBrackets, type Node } from '../code/node';
import type { Region } from '../code/regions';
import type { Arithmetic } from '../dialects/dialect';
import { ANY_SIZE } from '../dialects/numberTypes';
import type { InputError } from '../limits';
import type { Span } from '../patterns';
import type { TypedValue } from '../typed/value';
import { caveatOf } from '../value/caveat';
import type { Evaluator } from '../value/evaluate';
import { ingredientsOf } from '../value/ingredients';
import { templateFor, type Template } from './template';

/** Only a selection can ask for a root, and so have a `degree`. */
export interface Reading extends Span, TypedValue {
  readonly caveat?: string;
  /** What to call it, where its text is too scattered to quote. */
  readonly label?: string;
  /** The names in it, with the values that they were taken to have. */
  readonly constants?: ReadonlyMap<string, bigint>;
  /** How to write another number in its place. */
  readonly template: Template;
  /** A larger expression that is past a limit. */
  readonly limit?: Obstacle;
}

/** Something that looks like a number, and why it is not read as one. */
export interface Obstacle extends Span {
  readonly cause: string;
}

export function toReading(region: Region, tree: Node, evaluator: Evaluator): Reading {
  const value = evaluator.evaluate(tree);
  const node = withoutBrackets(tree);
  const unsigned = isOperation(node, 'negate', 'plus') ? node.operands[0] : node;
  const literal = unsigned?.kind === 'numeral' ? unsigned.literal : undefined;
  const named = bottomUp(node).filter(isName);
  const caveat = caveatOf(node, value.deviation, region.dialect.name);
  return {
    value: value.exact,
    start: node.start,
    end: node.end,
    ...(caveat && { caveat }),
    ...(literal?.label && { label: literal.label }),
    ...(named.length > 0 && {
      constants: new Map(named.map((name) => [nameOf(name), evaluator.evaluate(name).exact])),
    }),
    ingredients: ingredientsOf(node),
    template: templateFor(region, node, literal, value),
  };
}

/** Text has no types. */
export function rulesOf({ kind, dialect }: Region): Arithmetic {
  return (kind === 'code' ? dialect.arithmetic : undefined) ?? ANY_SIZE;
}

export function obstacle({ start, end }: Span, { message }: InputError): Obstacle {
  return { start, end, cause: message };
}

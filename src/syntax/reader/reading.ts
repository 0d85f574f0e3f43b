// What is read at a numeral: the largest expression around it that surely has an integer value.

import { bottomUp, isName, isOperation, nameOf, signOf, withoutBrackets, type Node } from '../code/node';
import type { Region } from '../code/regions';
import type { Arithmetic } from '../dialects/dialect';
import { ANY_SIZE } from '../dialects/numberTypes';
import { lacksEvidence } from '../guesses/evidence';
import { attempt, InputError, isTooLarge, LimitError, tooLarge, type Meter } from '../limits';
import { resolverFor } from '../names/values';
import { memoize, weaklyMemoize, type Span } from '../patterns';
import { caveatOf } from '../value/caveat';
import { Evaluator } from '../value/evaluate';
import { ingredientsOf } from '../value/ingredients';
import type { Hit } from './document';
import type { Passage } from './passage';
import { templateFor, type Template } from './template';

export interface Reading extends Span {
  readonly value: bigint;
  readonly caveat?: string;
  /** What to call it, where its text is too scattered to quote. */
  readonly label?: string;
  /** The numbers that a short expression is written with. */
  readonly ingredients: readonly bigint[];
  /** The names in it, with the values that they were taken to have. */
  readonly constants?: ReadonlyMap<string, bigint>;
  /** How to write another number in its place. */
  readonly template: Template;
  /** A larger expression that is past a limit. */
  readonly limit?: Obstacle | undefined;
}

/** Something that looks like a number, and why it is not read as one. */
export interface Obstacle extends Span {
  readonly cause: string;
}

/** The largest constant node around a numeral. It has no reading where only the numeral is sure. */
interface Summit {
  readonly node: Node;
  readonly reading: Reading | undefined;
  readonly limit: Obstacle | undefined;
}

export interface Options {
  /** Otherwise only the literal at a cursor is read, with its sign. */
  readonly expressions: boolean;
  /** Whether named constants count in expressions. */
  readonly names?: boolean | undefined;
}

/** What spares the next numeral of a long expression the same climb. */
interface Findings {
  readonly failures: Map<Node, InputError>;
  summit?: Summit;
}

/** With names, and without. */
const findingsWith = memoize<boolean, (passage: Passage) => Findings>(() =>
  weaklyMemoize(() => ({ failures: new Map() })),
);

/** A name alone has none. Throws a `LimitError` where the numeral itself is past a limit. */
export function readingOf({ region, token, leaf, passage }: Hit, options: Options, meter: Meter): Reading | undefined {
  if (!leaf) return undefined;
  const resolve = options.names ? resolverFor(region, meter) : undefined;
  const findings = passage && options.expressions ? findingsWith(resolve !== undefined)(passage) : undefined;
  const evaluator = new Evaluator(rulesOf(region), meter, resolve, findings?.failures);
  // An ordinary word is not worth gathering the declarations for.
  const isOperand = (node: Node | undefined): boolean =>
    node?.kind === 'operation' || (node?.kind === 'group' && isOperand(node.parent));
  if (
    leaf.kind !== 'numeral' &&
    !(isOperand(leaf.parent) && resolve && !(attempt(() => evaluator.evaluate(leaf)) instanceof InputError))
  )
    return undefined;

  const tooDeep = passage?.limitAt(token);
  let summit = findings?.summit;
  if (passage && findings && !(summit && summit.node.start <= leaf.start && leaf.end <= summit.node.end)) {
    summit = climb(passage, leaf, evaluator, findings.failures, meter);
    if (!tooDeep && !meter.isSpent) findings.summit = summit;
  }
  const limit = summit?.limit ?? (summit && tooDeep && obstacle(summit.node, tooDeep));
  if (summit?.reading) return { ...summit.reading, limit };
  if (leaf.kind !== 'numeral' || (leaf.literal.isFloat ?? leaf.literal.isOperandOnly)) return undefined;
  return { ...toReading(region, withSign(leaf, summit?.node), evaluator), limit };
}

function climb(
  { region, tokens }: Passage,
  leaf: Node,
  evaluator: Evaluator,
  failures: Findings['failures'],
  meter: Meter,
): Summit {
  let [node, limit]: [Node, Obstacle | undefined] = [leaf, undefined];
  evaluator.evaluate(leaf);
  for (let parent = leaf.parent; parent && parent.kind !== 'unknown'; parent = parent.parent) {
    const outcome = attempt(evaluator.evaluateStep.bind(evaluator, parent));
    if (outcome instanceof LimitError) limit = obstacle(parent, outcome);
    if (outcome instanceof InputError) {
      if (!meter.isSpent) failures.set(parent, outcome);
      break;
    }
    if (isTooLarge(outcome.exact)) limit = obstacle(parent, tooLarge());
    else [node, limit] = [parent, undefined];
  }
  // Outside code, 10 - 12 and 30/6 are no arithmetic.
  const isArithmetic = (part: Node): boolean =>
    region.kind === 'code'
      ? part.kind === 'operation' && !isOperation(part, 'negate', 'plus')
      : isOperation(part, 'power');
  const hasArithmetic = bottomUp(node).some(isArithmetic);
  const isSure = region.kind === 'code' ? !hasArithmetic || !lacksEvidence(node, tokens, region, meter) : hasArithmetic;
  const isNoNumber = !hasArithmetic && (leaf.kind !== 'numeral' || leaf.literal.isFloat);
  return { node, limit, reading: isSure && !isNoNumber ? toReading(region, node, evaluator) : undefined };
}

/** With `summit`, the sign counts only where it belongs to this numeral alone. */
function withSign(numeral: Node, summit: Node | undefined): Node {
  const sign = signOf(numeral);
  return sign && (!summit || sign === numeral.parent) ? { ...sign, end: numeral.end, operands: [numeral] } : numeral;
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

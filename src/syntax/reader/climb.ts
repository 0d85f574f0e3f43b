// From a numeral or a name up to the largest expression around it that surely has an integer value.

import { bottomUp, isOperation, signOf, type Node } from '../code/node';
import type { Region } from '../code/regions';
import { lacksEvidence } from '../guesses/evidence';
import { attempt, InputError, isTooLarge, LimitError, tooLarge, unlessRefused, type Meter } from '../limits';
import { namesFor } from '../names/values';
import { memoize, weaklyMemoize } from '../patterns';
import { Evaluator, type Names } from '../value/evaluate';
import type { Hit, OperandHit } from './document';
import type { Passage } from './passage';
import { obstacle, rulesOf, toReading, type Obstacle, type Reading } from './reading';

export interface Options {
  /** Otherwise only the literal at a cursor is read, with its sign. */
  readonly expressions: boolean;
  /** Whether named constants count in expressions. */
  readonly names?: boolean | undefined;
}

/** A name alone has none. Throws a `LimitError` where the numeral itself is past a limit. */
export function readingOf(hit: Hit, options: Options, meter: Meter): Reading | undefined {
  if (hit.kind === 'unread') return undefined;
  const { region, leaf } = hit;
  if (hit.kind === 'pieces' || !options.expressions) {
    return readLiteral(region, leaf, signOf(leaf), new Evaluator(rulesOf(region), meter));
  }
  return new Climb(hit, options.names ? namesFor(region, meter) : undefined, meter).read();
}

/** A whole float or an exponent counts only as an operand. */
function readLiteral(region: Region, leaf: Node, sign: Node | undefined, evaluator: Evaluator): Reading | undefined {
  if (leaf.kind !== 'numeral' || leaf.literal.isFloat || leaf.literal.isOperandOnly) return undefined;
  return toReading(region, sign ? { ...sign, end: leaf.end, operands: [leaf] } : leaf, evaluator);
}

/** How far up from a numeral such a power is looked for. A long sum is very deep. */
const POWER_REACH = 6;

/** 2^-128 and 3×10^-9 are each one quantity, and no integer. None of their numerals is worth a hover. */
function isInNegativePower(leaf: Node): boolean {
  for (let [node, depth] = [leaf.parent, 0]; node && depth < POWER_REACH; node = node.parent, depth++) {
    if ([node, ...(isOperation(node, 'multiply') ? node.operands : [])].some(hasNegativeExponent)) return true;
  }
  return false;
}

function hasNegativeExponent(node: Node): boolean {
  let [, first] = isOperation(node, 'power') ? node.operands : [];
  while (first && !isOperation(first, 'negate')) [first] = first.operands;
  return first !== undefined;
}

/** The largest node with a value around a leaf. It has no reading where only the literal is sure. */
interface Summit {
  readonly node: Node;
  readonly reading: Reading | undefined;
  readonly limit: Obstacle | undefined;
}

/** What spares the next numeral of a long expression the same climb. */
interface Findings {
  readonly failures: Map<Node, InputError>;
  summit?: Summit;
}

/**
 * Each passage has one `Findings` for reading with names and another for reading without, since the values differ.
 * They hold only what follows from the text, and nothing that was found after a meter had run out of work. So they make
 * a later question faster, but never change its answer.
 */
const findingsWith = memoize<boolean, (passage: Passage) => Findings>(() =>
  weaklyMemoize(() => ({ failures: new Map() })),
);

class Climb {
  private readonly findings: Findings;
  private readonly evaluator: Evaluator;

  constructor(
    private readonly hit: OperandHit,
    names: Names | undefined,
    private readonly meter: Meter,
  ) {
    this.findings = findingsWith(names !== undefined)(hit.passage);
    this.evaluator = new Evaluator(rulesOf(hit.region), meter, names, this.findings.failures);
  }

  read(): Reading | undefined {
    const { leaf } = this.hit;
    if (leaf.kind !== 'numeral' && !this.isKnownOperand(leaf)) return undefined;
    const summit = this.knownSummit() ?? this.findSummit();
    const reading = summit.reading ?? this.readLiteral();
    return reading && summit.limit ? { ...reading, limit: summit.limit } : reading;
  }

  /** A sign is the literal's, unless the grammar lists something that takes the literal first, as in -2**x or -2.abs. */
  private readLiteral(): Reading | undefined {
    const { region, leaf, passage, token } = this.hit;
    if (passage.mayHaveLostSign(token) || (region.kind !== 'code' && isInNegativePower(leaf))) return undefined;
    const sign = signOf(leaf);
    const isTakenFirst = sign !== undefined && sign !== leaf.parent && passage.isBeforeOperator(token);
    return readLiteral(region, leaf, isTakenFirst ? undefined : sign, this.evaluator);
  }

  /** The place is checked first, since an ordinary word is not worth gathering the declarations for. */
  private isKnownOperand(name: Node): boolean {
    let { parent } = name;
    while (parent?.kind === 'group') parent = parent.parent;
    return parent?.kind === 'operation' && unlessRefused(() => this.evaluator.evaluate(name)) !== undefined;
  }

  private knownSummit(): Summit | undefined {
    const { summit } = this.findings;
    const { start, end } = this.hit.leaf;
    return summit && summit.node.start <= start && end <= summit.node.end ? summit : undefined;
  }

  private findSummit(): Summit {
    const { region, passage, token } = this.hit;
    const { node, limit } = this.highestValue();
    const reading = node !== this.hit.leaf && this.isSure(node) ? toReading(region, node, this.evaluator) : undefined;
    const tooDeep = passage.limitAt(token);
    const summit = { node, reading, limit: limit ?? (tooDeep && obstacle(node, tooDeep)) };
    if (!tooDeep && !this.meter.isSpent) this.findings.summit = summit;
    return summit;
  }

  /** With the expression above it, if a limit is all that keeps that from a value. */
  private highestValue(): Omit<Summit, 'reading'> {
    const { leaf } = this.hit;
    this.evaluator.evaluate(leaf);
    let highest: Omit<Summit, 'reading'> = { node: leaf, limit: undefined };
    for (let node = leaf.parent; node && node.kind !== 'unknown'; node = node.parent) {
      const value = this.step(node);
      if (value instanceof LimitError) return { node: highest.node, limit: obstacle(node, value) };
      if (value instanceof InputError || this.isRange(node, value)) break;
      // The climb goes on, since 10^1000000 − 1 is within the limit again.
      highest = isTooLarge(value) ? { ...highest, limit: obstacle(node, tooLarge()) } : { node, limit: undefined };
    }
    return highest;
  }

  /** An en dash subtracts in 2^31–1, and gives a range in 10^3–10^6. */
  private isRange({ operands: [left, right] }: Node, value: bigint): boolean {
    return value <= 0n && left !== undefined && left.end + 1 === right?.start && this.hit.region.text[left.end] === '–';
  }

  private step(node: Node): bigint | InputError {
    const value = attempt(() => this.evaluator.evaluateStep(node).exact);
    if (value instanceof InputError && !this.meter.isSpent) this.findings.failures.set(node, value);
    return value;
  }

  private isSure(summit: Node): boolean {
    const { region, passage, leaf } = this.hit;
    const parts = bottomUp(summit);
    // Outside code, 10 - 12 and 30/6 are no arithmetic.
    if (region.kind !== 'code')
      return parts.some((part) => isOperation(part, 'power')) || this.isScientificSum(summit, parts);
    const hasArithmetic = parts.some((part) => part.kind === 'operation' && !isOperation(part, 'negate', 'plus'));
    if (hasArithmetic) return !lacksEvidence(summit, passage.tokens, region, this.meter);
    return leaf.kind === 'numeral' && !leaf.literal.isFloat;
  }

  /** 1e9 + 7 has its power in a numeral. A range such as 1e5-1e6 would be negative. */
  private isScientificSum(summit: Node, parts: readonly Node[]): boolean {
    const hasExponent = parts.some((part) => part.kind === 'numeral' && part.literal.isFloat);
    return (
      hasExponent && parts.some(({ operands }) => operands.length > 1) && this.evaluator.evaluate(summit).exact > 0n
    );
  }
}

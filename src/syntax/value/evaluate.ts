// Gives a tree its exact value, under the limits.

import { abs, log2 } from '../../core/bits';
import type { Arithmetic, NumberType, Operand } from '../dialects/dialect';
import { ALIASED, BIG } from '../dialects/numberTypes';
import { checkSize, Inexact, InputError, type Meter } from '../limits';
import { numeralLog2, numeralValue, type Literal } from '../numerals/numeral';
import { bottomUp, isName, isOperation, withoutBrackets, type Node } from '../code/node';
import { compute, modularPower, type Binary } from './operations';
import { runLiteral, runOperation, type Typed } from './program';
import { checkSizes } from './sizes';
import { holds, typeOfLiteral, typeOfResult, workingType } from './types';

export interface Value extends Typed {
  /** The literal, cast or call whose type this value has. */
  readonly typedBy: Node;
}

/** What the names of a program stand for, where that is known. */
export interface Names {
  readonly constant: (name: Node) => Typed | undefined;
  /** The type of a cast, which an alias may decide. */
  readonly typeOf: (cast: Node & { readonly kind: 'operation' }) => NumberType | undefined;
}

const LONG_VALUE = 1n << 1024n;

/** Remembers the values of nodes, so that a growing expression is evaluated only once. */
export class Evaluator {
  private readonly values = new Map<Node, { value: Value | undefined }>();
  /** The node that was computed last. After a refusal, it is the one that has no value. */
  lastStep: Node | undefined;

  /** `failures` has the nodes that are known to have no value. */
  constructor(
    private readonly rules: Arithmetic,
    private readonly meter: Meter,
    private readonly names?: Names,
    private readonly failures?: ReadonlyMap<Node, InputError>,
  ) {}

  /** Throws an `InputError` where the tree has no integer value, and a `LimitError` where it is past a limit. */
  evaluate(root: Node): Value {
    const value = this.evaluateStep(root);
    checkSize(value.exact);
    return value;
  }

  /** The same for a part of an expression, which may be a bit larger than a result. */
  evaluateStep(root: Node): Value {
    const all = bottomUp(root, (node) => this.values.has(node) || this.failures?.has(node) === true);
    const unknown = all.filter(({ kind }) => kind === 'unknown');
    const nodes = unknown.length === 0 ? all : all.filter(({ kind }) => kind !== 'unknown');
    if (!unknown.every(isName)) throw NOT_CONSTANT;
    for (const name of unknown) {
      const value = this.names?.constant(name);
      if (!value) throw NOT_CONSTANT;
      this.values.set(name, { value: withOrigin(value, name) });
    }
    checkSizes(nodes, (node) => magnitude(this.known(node).exact));
    for (const node of nodes) {
      this.lastStep = node;
      this.values.set(node, { value: this.valueOf(node) });
      this.forget(node.operands);
    }
    return this.known(root);
  }

  /**
   * Or the partial results of a long expression would all stay in memory. One that is asked for again is computed again.
   * A long numeral is kept, since to convert it is slow.
   */
  private forget(used: readonly Node[]): void {
    for (const node of used) {
      if (node.kind === 'numeral' && abs(this.known(node).exact) >= LONG_VALUE) continue;
      // A map's old tables hold on to a deleted entry until the next full collection, so it is emptied too.
      const entry = this.values.get(node);
      if (entry) entry.value = undefined;
      this.values.delete(node);
    }
  }

  private known(node: Node | undefined): Value {
    const value = node && this.values.get(node)?.value;
    if (!value) throw (node && this.failures?.get(node)) ?? NOT_CONSTANT;
    return value;
  }

  private valueOf(node: Node): Value {
    if (node.kind === 'numeral') return withOrigin(this.literal(node.literal), node);
    const first = this.known(node.operands[0]);
    if (node.kind !== 'operation') return first;
    const least = this.signedLiteral(node, first);
    if (least) return least;
    const rest = node.operands.slice(1).map((operand) => this.known(operand));
    const { operation } = node;
    if (operation === 'modularPower') {
      const [exponent = 0n, modulus = 0n] = rest.map(({ exact }) => exact);
      if ([first, ...rest].some(({ type, deviation }) => type.isFloat ?? deviation)) throw NOT_CONSTANT;
      return { ...first, exact: modularPower(first.exact, exponent, modulus, this.meter) };
    }
    const stated = operation === 'cast' && this.names ? this.names.typeOf(node) : node.type;
    if (stated === ALIASED || (node.type && !stated)) throw NOT_CONSTANT;
    const step = (...operands: Value[]): Value => {
      const result = this.operation(operation, operands, stated);
      const typedBy = node.type ? undefined : operands.find(({ type }) => type === result.type)?.typedBy;
      return withOrigin(result, typedBy ?? node);
    };
    return rest.length === 0 ? step(first) : rest.reduce((left, right) => step(left, right), first);
  }

  private literal(literal: Literal): Typed {
    const { numeral } = literal;
    if (numeral.exponent < 0) throw new Inexact('This number has a fractional part.');
    this.meter.spend(numeralLog2(numeral));
    const exact = numeralValue(numeral);
    return runLiteral(literal, { exact, type: typeOfLiteral(literal, exact, this.rules) }, this.rules);
  }

  /** Where the minus counts, −2147483648 is an int, though 2147483648 is not. */
  private signedLiteral(node: Node, { exact, typedBy }: Value): Value | undefined {
    const { rules } = this;
    const [operand] = node.operands;
    if (!rules.signedLiterals || !operand || !isOperation(node, 'negate') || typedBy.kind !== 'numeral')
      return undefined;
    const signed = rules.signedLiterals === 'bracketed' ? withoutBrackets(operand) : operand;
    if (signed !== typedBy || (rules.hasBitPatterns && typedBy.literal.numeral.radix !== 10)) return undefined;
    const type = typeOfLiteral(typedBy.literal, -exact, rules);
    return type.bits && holds(type, -exact) ? { exact: -exact, type, typedBy } : undefined;
  }

  private operation(operation: Binary, operands: readonly Value[], stated: NumberType | undefined): Typed {
    const { rules, meter } = this;
    const [a = 0n, b = 0n] = operands.map(({ exact }) => exact);
    const type = operation === 'cast' && stated ? stated : this.resultType(operation, operands, stated);
    const exact = compute(operation, a, b, workingType(operation, type, rules), meter);
    return runOperation(operation, operands, { exact, type }, rules, meter);
  }

  /** A call may state the type of its first operand. One on integers of any size makes all its operands so. */
  private resultType(operation: Binary, operands: readonly Value[], stated: NumberType | undefined): NumberType {
    const { rules } = this;
    const [first, second] = operands;
    const types = operands.map(({ type }, index) => (stated && (index === 0 || stated === BIG) ? stated : type));
    const own = first && rules.ownRule?.(operation, asOperand(first), asOperand(second ?? first));
    if (own === 'unread') throw NOT_MODELLED;
    return own ?? typeOfResult(operation, types, rules);
  }
}

const withOrigin = ({ exact, type, deviation }: Typed, typedBy: Node): Value => ({ exact, type, deviation, typedBy });

const asOperand = ({ exact, type, deviation }: Typed): Operand => ({ value: deviation?.held ?? exact, type });

function magnitude(value: bigint): number {
  return value === 0n ? -Infinity : log2(abs(value));
}

/** Made once, since an error takes longer to make than a token to read. */
const NOT_CONSTANT = new InputError('This is not a constant expression.');
const NOT_MODELLED = new InputError('The language has rules of its own for this mixture of types, so it is not read.');

// What brackets mean once their contents are parsed: a group, a call, a cast, or a form of Lisp.

import type { Arithmetic, Grammar, NumberType, Operation } from '../dialects/dialect';
import { entries, lookUp } from '../dialects/lexicon';
import { numeral, PLAIN } from '../numerals/numeral';
import type { Span } from '../patterns';
import type { Token } from './token';
import { leaf, nameOf, unknown, type Node } from './node';

export interface Sequence {
  readonly items: Node[];
  readonly separators: Token[];
}

export interface Bracketed extends Span, Sequence {
  readonly open: Token;
  readonly isClosed: boolean;
}

const UNARY: readonly Operation[] = ['cast', 'squareRoot', 'naturalFloor'];
const arity = (operation: Operation): number => (UNARY.includes(operation) ? 1 : 2);

export class Applications {
  constructor(
    private readonly grammar: Grammar,
    private readonly types: Arithmetic['names'],
  ) {}

  group(bracketed: Bracketed): Node {
    const { items, separators, isClosed, open, start, end } = bracketed;
    // Braces group in TeX.
    const isGrouping = open.text === '(' || (open.text === '{' && this.grammar.brackets === 'touchingCall');
    const isGroup = isGrouping && isClosed && items.length === 1 && separators.length === 0;
    return isGroup ? { kind: 'group', start, end, operands: items } : unread(bracketed);
  }

  /** A function, a cast that is written as one, or a method, whose receiver is its first operand. */
  call(callee: Node, name: string, bracketed: Bracketed): Node {
    const { items, isClosed, open, end } = bracketed;
    const span = { start: callee.start, end };
    const operands = name.startsWith('.') ? [callee, ...items] : items;
    const isList = isClosed && hasCommasBetween(bracketed);
    const computed = isList ? this.functionCall(span, name, operands) : undefined;
    if (computed) return computed;
    const [operand] = operands;
    const isCast = isList && open.text !== '[' && operands.length === 1 && this.grammar.casts?.includes('call');
    return isCast && operand ? this.cast(span, name, operand, callee) : unknown(span, open.start, [callee, ...items]);
  }

  private functionCall(span: Span, symbol: string, given: Node[]): Node | undefined {
    const [operation, type] = lookUp(this.grammar.calls, symbol) ?? [];
    if (operation && given.length === arity(operation)) {
      const operands = given.map((each) => parsedBy(type, each));
      return { kind: 'operation', ...span, operation, symbol, type, operands };
    }
    const isModular = given.length === 3 && entries(this.grammar.modularPowers).includes(symbol);
    return isModular ? { kind: 'operation', ...span, operation: 'modularPower', symbol, operands: given } : undefined;
  }

  /** `named` is the part that names the type. */
  cast(span: Span, name: string, operand: Node, named: Node): Node {
    const type = this.typeNamed(name);
    if (type)
      return { kind: 'operation', ...span, operation: 'cast', symbol: name, type, operands: [parsedBy(type, operand)] };
    return unknown(span, named.start, named === operand ? [operand] : [named, operand]);
  }

  /** `(+ a b c)` */
  form(bracketed: Bracketed): Node {
    const { items, isClosed, open, start, end } = bracketed;
    const [head, ...operands] = items;
    const symbol = nameOf(head);
    const [operation, type] = lookUp(this.grammar.calls, symbol) ?? [];
    if (this.grammar.threading?.test(symbol)) return threaded(bracketed);
    if (!operation || !isClosed || open.text !== '(') return unread(bracketed);
    const call = { kind: 'operation', start, end, symbol, type, operands } as const;
    if (operation === 'subtract' && operands.length === 1) return { ...call, operation: 'negate' };
    const isVariadic = symbol.length === 1 && operands.length > 1;
    return isVariadic || operands.length === arity(operation) ? { ...call, operation } : unread(bracketed);
  }

  typeNamed(name: string): NumberType | undefined {
    return typeNamed(this.types, name);
  }
}

/** In `(-> x (+ 1 2))`, each form after the x gets one more operand than it shows. */
function threaded(bracketed: Bracketed): Node {
  const isForm = (item: Node): boolean => item.kind === 'operation' && item.end > (item.operands.at(-1)?.end ?? 0);
  const items = bracketed.items.map((item, index) =>
    index > 1 && isForm(item) ? unknown(item, bracketed.start, [...item.operands]) : item,
  );
  return unknown(bracketed, bracketed.start, items);
}

/** One after each item, though the last may go without. */
function hasCommasBetween({ items, separators }: Sequence): boolean {
  const isInPlace = ({ text, start }: Token, index: number): boolean =>
    text === ',' && (items[index]?.end ?? Infinity) <= start && start < (items[index + 1]?.start ?? Infinity);
  return separators.length >= items.length - 1 && separators.every(isInPlace);
}

export function typeNamed(types: Arithmetic['names'], name: string): NumberType | undefined {
  return lookUp(types, name.replace(/^static_cast<|>$|std::|const |(?<=long|short) int$/g, ''));
}

/** Brackets that hold no single expression. */
export function unread(bracketed: Bracketed): Node {
  return unknown(bracketed, troubleIn(bracketed), bracketed.items);
}

/** At a second item, or at a bracket that is not closed, holds nothing, or is of the wrong kind. */
function troubleIn({ items, separators, open, isClosed, end }: Bracketed): number {
  const surplus = separators[0] ?? items[1];
  if (surplus) return surplus.start;
  if (!isClosed) return end;
  return items.length === 0 ? end - 1 : open.start;
}

/** A type of any size takes a string of decimal digits too, as in BigNumber.from("10"). */
function parsedBy(type: NumberType | undefined, operand: Node): Node {
  const digits = type && !type.bits && /^["']([1-9]\d*)["']$/.exec(nameOf(operand))?.[1];
  return digits ? leaf(operand, { numeral: numeral(digits), spelling: PLAIN }) : operand;
}

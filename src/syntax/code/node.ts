// An expression, with the place of each part.

import type { NumberType, Operation } from '../dialects/dialect';
import type { Span } from '../patterns';
import type { Literal } from '../numerals/numeral';

export type Node = Span & { readonly operands: readonly Node[]; parent?: Node } & (
    | { readonly kind: 'numeral'; readonly literal: Literal }
    | { readonly kind: 'group' }
    | {
        readonly kind: 'operation';
        readonly operation: Operation;
        readonly symbol: string;
        /** The type that a cast or a call gives its first operand. */
        readonly type?: NumberType | undefined;
      }
    | {
        /** Has no value, though a part of it may. */
        readonly kind: 'unknown';
        /** Where the reader stopped understanding. */
        readonly at: number;
        readonly name?: string;
      }
  );

export function unknown({ start, end }: Span, at: number, operands: Node[] = []): Node {
  return { kind: 'unknown', start, end, at, operands };
}

const NONE: readonly Node[] = [];

export function leaf({ start, end }: Span, literal: Literal): Node {
  return { kind: 'numeral', start, end, literal, operands: NONE };
}

/** The text of a node that is one word, or ''. */
export function nameOf(node: Node | undefined): string {
  return (node?.kind === 'unknown' ? node.name : undefined) ?? '';
}

/** A word, and no string. */
export const isName = (node: Node): boolean => /^[^\d"'`]/.test(nameOf(node)) && node.operands.length === 0;

/** The minus that stands directly before a numeral as a sign, even where it applies to more, as in -2**31. */
export function signOf(numeral: Node | undefined): Node | undefined {
  let wider = numeral;
  while (wider && wider.start === numeral?.start) wider = wider.parent;
  return wider?.start === (numeral?.start ?? 0) - 1 && isOperation(wider, 'negate') ? wider : undefined;
}

/** Each node after its operands, without those that are already known. A long sum is too deep for recursion. */
export function bottomUp(root: Node, isKnown: (node: Node) => boolean = () => false): Node[] {
  const order: Node[] = [];
  for (let pending = [root], node; (node = pending.pop());) {
    if (isKnown(node)) continue;
    order.push(node);
    for (const operand of node.operands) pending.push(operand);
  }
  return order.reverse();
}

/**
 * `rewrite` gets each node with its operands already rewritten, and that node as it was. What does not change is shared
 * and not copied, since a tree can be large.
 */
export function rewritten(root: Node, rewrite: (node: Node, original: Node) => Node): Node {
  const copies = new Map<Node, Node>();
  for (const node of bottomUp(root)) {
    const isChanged = node.operands.some((operand) => copies.has(operand));
    const copy = rewrite(
      isChanged ? { ...node, operands: node.operands.map((each) => copies.get(each) ?? each) } : node,
      node,
    );
    if (copy !== node) copies.set(node, copy);
  }
  return copies.get(root) ?? root;
}

/** Whether a tree has such a node. Unlike `bottomUp`, it makes no list of them all. */
export function hasNode(root: Node, isWanted: (node: Node) => boolean): boolean {
  for (let pending = [root], node; (node = pending.pop());) {
    if (isWanted(node)) return true;
    for (const operand of node.operands) pending.push(operand);
  }
  return false;
}

/** Where the first thing that is not understood stands, or Infinity. */
export function firstUnknown(root: Node): number {
  return bottomUp(root).reduce((at, node) => (node.kind === 'unknown' ? Math.min(at, node.at) : at), Infinity);
}

export function withoutBrackets(node: Node): Node {
  return node.kind === 'group' && node.operands[0] ? withoutBrackets(node.operands[0]) : node;
}

export function isOperation(node: Node | undefined, ...operations: Operation[]): boolean {
  return node?.kind === 'operation' && operations.includes(node.operation);
}

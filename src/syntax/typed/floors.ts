// A root or a quotient must be exact, unless a floor around it rounds it down.

import { bottomUp, hasNode, isOperation, rewritten, withoutBrackets, type Node } from '../code/node';
import type { Operation } from '../dialects/dialect';

const ROUNDED: Partial<Record<Operation, Operation>> = { exactRoot: 'root', divide: 'floor' };

const isFloor = (node: Node): boolean => node.kind === 'operation' && node.symbol === 'floor';
const roundsDown = (node: Node): boolean => isFloor(node) || isOperation(node, 'naturalFloor');

/** The tree without its floors. Without `roundsQuotients`, a quotient must be exact even in a floor. */
export function withFloorsApplied(tree: Node, roundsQuotients: boolean): Node {
  if (!hasNode(tree, roundsDown)) return tree;
  const floored = new Set<Node | undefined>();
  for (const node of bottomUp(tree).reverse()) {
    if (isOperation(node, 'divide') && !roundsQuotients) floored.delete(node);
    if (roundsDown(node) || floored.has(node)) floored.add(operandToFloor(node));
  }
  return rewritten(tree, (node, original) => {
    if (node.kind !== 'operation') return node;
    if (isFloor(node)) return { ...node, kind: 'group' };
    return floored.has(original) ? { ...node, operation: ROUNDED[node.operation] ?? node.operation } : node;
  });
}

/** Whether a floor stood around all of a tree. `withFloorsApplied` leaves a group in its place. */
export function isInFloor(tree: Node): boolean {
  const [inner] = tree.kind === 'group' ? tree.operands : [];
  return inner !== undefined && (('symbol' in tree && tree.symbol === 'floor') || isInFloor(inner));
}

/** For integers k and d > 0: ⌊ᵐ√x⌋ = ⌊ᵐ√⌊x⌋⌋, ⌊x / d⌋ = ⌊⌊x⌋ / d⌋ and ⌊x ± k⌋ = ⌊x⌋ ± k. */
function operandToFloor(node: Node): Node | undefined {
  const [first, second] = node.operands;
  if (!second) return isOperation(node, 'negate', 'factorial') ? undefined : first;
  if (isOperation(node, 'divide'))
    return bottomUp(second).some((part) => isOperation(part, 'negate', 'subtract')) ? undefined : first;
  if (isOperation(node, 'add') && isOperation(withoutBrackets(second), 'exactRoot', 'divide')) return second;
  return isOperation(node, 'add', 'subtract', 'exactRoot', 'root') ? first : undefined;
}

// Refuses a result that is too large from the tree alone, before any operand of it is computed.

import { checkStep } from '../limits';
import { numeralLog2 } from '../numerals/numeral';
import type { Node } from '../code/node';
import { log2Factorial } from './operations';

/** Takes each node after its operands. `known` has lg |value| for those that are not among them. */
export function checkSizes(nodes: readonly Node[], known: (node: Node) => number): void {
  const sizes = new Map<Node, number>();
  for (const node of nodes) {
    const size = sizeOf(
      node,
      node.operands.map((operand) => sizes.get(operand) ?? known(operand)),
    );
    checkStep(size);
    sizes.set(node, size);
    for (const operand of node.operands) sizes.delete(operand);
  }
}

/** lg |value|, or NaN where only the value can tell, as in a sum, whose terms may cancel. */
function sizeOf(node: Node, [a = NaN, b = NaN, ...rest]: readonly number[]): number {
  if (node.kind === 'numeral') return node.literal.numeral.exponent < 0 ? NaN : numeralLog2(node.literal.numeral);
  if (node.kind !== 'operation') return a;
  switch (node.operation) {
    case 'plus':
    case 'negate':
    case 'cast':
      return a;
    case 'multiply':
      return rest.reduce((total, size) => total + size, a + b);
    case 'power':
    case 'floatPower':
    case 'wideningPower':
      return a * 2 ** b;
    case 'shiftLeft':
      return a + 2 ** b;
    case 'factorial':
      return a >= 0 ? log2Factorial(Math.round(2 ** a)) : NaN;
    default:
      return NaN;
  }
}

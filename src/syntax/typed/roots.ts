// Every way to write a root becomes one kind of node, whose operands are the radicand and the degree.

import { hasNode, isOperation, leaf, rewritten, withoutBrackets, type Node } from '../code/node';
import { lookUp } from '../dialects/lexicon';
import { INDEXED_RADICAL } from '../dialects/typed';
import { numeral, PLAIN, type Numeral } from '../numerals/numeral';

/** The symbol of a root that is written as the paper's y^(1/m), or as TeX's \sqrt[m]{y}. */
const AS_POWER = '^';

const DEGREES = { sqrt: '2', isqrt: '2', cbrt: '3' };

export function withRoots(tree: Node): Node {
  return hasNode(tree, (node) => asRoot(node) !== undefined) ? rewritten(tree, (node) => asRoot(node) ?? node) : tree;
}

function asRoot(node: Node): Node | undefined {
  const [first, second] = node.operands;
  if (node.kind !== 'operation' || !first) return undefined;
  const degree = lookUp(DEGREES, node.symbol);
  if (degree) {
    const operands = [first, leaf(node, { numeral: numeral(degree), spelling: PLAIN })];
    return { ...node, operation: node.symbol === 'isqrt' ? 'root' : 'exactRoot', operands };
  }
  if (!second) return undefined;
  // A radical's degree stands before its radicand.
  if (node.operation === 'exactRoot')
    return { ...node, symbol: node.symbol === INDEXED_RADICAL ? AS_POWER : node.symbol, operands: [second, first] };
  const m = node.operation === 'power' ? reciprocalOf(withoutBrackets(second)) : undefined;
  return m && { ...node, operation: 'exactRoot', symbol: AS_POWER, operands: [first, m] };
}

/** The m of an exponent such as 1/m or 0.25. */
function reciprocalOf(exponent: Node): Node | undefined {
  if (exponent.kind === 'numeral') {
    const m = reciprocalOfDecimal(exponent.literal.numeral);
    return m && leaf(exponent, { ...exponent.literal, numeral: m });
  }
  const [dividend, divisor] = exponent.operands;
  return isOperation(exponent, 'divide') && dividend && isOne(withoutBrackets(dividend)) ? divisor : undefined;
}

function isOne(node: Node): boolean {
  return node.kind === 'numeral' && node.literal.numeral.digits === '1' && node.literal.numeral.exponent === 0;
}

/** Nobody writes 1/m with more. */
const MOST_DECIMALS = 20;

function reciprocalOfDecimal({ digits, exponent }: Numeral): Numeral | undefined {
  if (exponent >= 0 || Math.max(-exponent, digits.length) > MOST_DECIMALS) return undefined;
  const [scale, scaled] = [10n ** BigInt(-exponent), BigInt(digits)];
  return scale % scaled === 0n ? numeral(String(scale / scaled)) : undefined;
}

export function isRoot(node: Node): boolean {
  return isOperation(node, 'root', 'exactRoot');
}

export function isPowerRoot(node: Node): boolean {
  return node.kind === 'operation' && node.symbol === AS_POWER && isRoot(node);
}

/** The root that is all of a tree, but for brackets and floors around it. */
export function wholeRoot(tree: Node): Node | undefined {
  const node = withoutBrackets(tree);
  if (isOperation(node, 'naturalFloor') && node.operands[0]) return wholeRoot(node.operands[0]);
  return isRoot(node) ? node : undefined;
}

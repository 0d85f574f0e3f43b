// Writes parts of an expression as input again, for a message or for an input box.

import { abs } from '../../core/bits';
import { hasNode, isOperation, withoutBrackets, type Node } from '../code/node';
import type { Evaluator } from '../value/evaluate';
import { isPowerRoot, isRoot } from './roots';

/** In characters. A longer text is not quoted in a message. */
const LONGEST_QUOTED = 40;

export const isQuotable = (text: string): boolean => text.length <= LONGEST_QUOTED && !text.includes('\n');

/** The text of a part, unless a floor around that part may have rounded something in it. */
export function textOf(part: Node, text: string): string | undefined {
  const node = withoutBrackets(part);
  const mayBeRounded = hasNode(node, (each) => isRoot(each) || isOperation(each, 'divide', 'floor'));
  return mayBeRounded ? undefined : text.slice(node.start, node.end);
}

/** 130^(1/3), and (2^64)^(1/3), which means something else without its brackets. */
export function asPower(y: string, m: string): string {
  const bracketed = (term: string): string => (/^\w+$/.test(term) ? term : `(${term})`);
  return `${bracketed(y)}^(1/${bracketed(m)})`;
}

/** The radicand and the degree of a root, as text. Undefined if either is too long to quote. */
export function termsOf(root: Node, text: string, evaluator: Evaluator): [y: string, m: string] | undefined {
  const [y, m] = root.operands.map((operand) => {
    const { exact } = evaluator.evaluateStep(operand);
    return abs(exact) < 10n ** 20n ? String(exact) : textOf(operand, text);
  });
  return y && m && isQuotable(y) && isQuotable(m) ? [y, m] : undefined;
}

/**
 * In 729^1/3 and 2^64^(1/2), the last exponent does not apply to all that stands before it, as was probably meant. Gives
 * that root as y^(1/m).
 */
export function rootLookalike(tree: Node, text: string): string | undefined {
  const top = withinFloors(tree);
  const [dividend, divisor] = top.operands;
  const isQuotient = top.kind === 'operation' && top.symbol === '/' && isOperation(dividend, 'power');
  const chain = isQuotient ? dividend : top;
  if (!chain || !isOperation(chain, 'power')) return undefined;
  let last = chain;
  while (last.operands[1] && (isOperation(last.operands[1], 'power') || isRoot(last.operands[1])))
    last = last.operands[1];
  const [base, exponent] = last.operands;
  if (!base || !exponent) return undefined;
  const isReciprocal = isQuotient ? text.slice(exponent.start, exponent.end) === '1' : isPowerRoot(last);
  const degree = isQuotient ? divisor : exponent;
  if (!isReciprocal || !degree) return undefined;
  const written = text.slice(degree.start, degree.end);
  // The degree of an exponent such as 0.5 is not in the text.
  const m = degree.kind === 'numeral' && written.includes('.') ? degree.literal.numeral.digits : written;
  const power = asPower(text.slice(chain.start, base.end), m);
  return isQuotable(power) ? power : undefined;
}

function withinFloors(tree: Node): Node {
  const node = withoutBrackets(tree);
  return isOperation(node, 'naturalFloor') && node.operands[0] ? withinFloors(node.operands[0]) : node;
}

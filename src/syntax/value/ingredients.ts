import { bottomUp, type Node } from '../code/node';
import { numeralValue } from '../numerals/numeral';

/** In characters. A longer text is no short form. */
const LONGEST = 1000;

/** The numbers that an expression is written with: 1e9 + 7 has 1, 10, 9 and 7. */
export function ingredientsOf(tree: Node): bigint[] {
  if (tree.end - tree.start > LONGEST) return [];
  const ingredients: bigint[] = [];
  for (const node of bottomUp(tree)) {
    if (node.kind !== 'numeral') continue;
    const { numeral } = node.literal;
    ingredients.push(numeralValue({ ...numeral, negative: false, exponent: 0 }));
    if (numeral.exponent > 0) ingredients.push(BigInt(numeral.radix), BigInt(numeral.exponent));
  }
  return ingredients;
}

import { IN_PATTERN, type Language } from './language';
import type { NodePath } from './nodePath';
import { INTEGERS } from './spelling';

const hasOperator = (path: NodePath, ...operators: string[]): boolean =>
  operators.includes(path.field('operator')?.type ?? '');
const isGroup = (path: NodePath): boolean => path.is('parenthesized_statements');

const isPattern = (path: NodePath): boolean =>
  path.isIn('in_clause', 'match_pattern', 'test_pattern') && path.isField('pattern');

/** In `print if 100..200`, literals are compared with the number of the input line. */
function inFlipFlop(literal: NodePath): boolean {
  const range = literal.through((parent) => isGroup(parent) || parent.is('unary')).parent;
  if (!range?.is('range')) return false;
  const test = range.through((parent) => isGroup(parent) || hasOperator(parent, '&&', '||', 'and', 'or'));
  return test.isField('condition') || (test.parent !== undefined && hasOperator(test.parent, '!', 'not'));
}

/** The sign of `-256.abs` belongs to the literal, but that of `-(2 ** 8).abs` to the result. */
function isSignedReceiver(literal: NodePath, before: string): boolean {
  const isReceiver = (path: NodePath): boolean => path.isField('receiver') || path.isField('object');
  return before === '-' && literal.isIn('unary') && isReceiver(literal.through((parent) => parent.is('unary')));
}

export const ruby: Language = {
  literal: 'integer',
  unary: 'unary',
  blocks: ['program', 'body_statement', 'block_body', 'begin', 'then', 'else', 'ensure', 'do'],
  arithmetic: () => ({ ...INTEGERS, floorDivision: '/', squareRoot: 'Integer.sqrt' }),
  objection(literal, { source, start }) {
    const lineage = literal.lineage();
    if (lineage.some(isPattern)) return IN_PATTERN;
    if (lineage.some((path) => path.is('block_parameters')))
      return 'A block parameter’s default cannot hold an operator.';
    if (lineage.some((path) => hasOperator(path, 'defined?')))
      return '“defined?” gives another result for an expression than for a literal.';
    if (inFlipFlop(literal)) return 'In a flip-flop, only a literal is compared with the line number.';
    if (source[start - 1] === '?') return 'Directly after “?”, the new text may be read as a character literal.';
    if (isSignedReceiver(literal, source.charAt(start - 1))) return 'The sign would apply to the call’s result.';
    return undefined;
  },
  needsBrackets(literal, { source, start }) {
    // The grammar reads `a *255` as a splat, but it is a product if `a` is a variable.
    const isSplat = (path: NodePath): boolean => path.is('splat_argument', 'hash_splat_argument');
    return source[start - 1] === '*' && literal.lineage().some(isSplat);
  },
};

import { IN_DECLARATION, IN_PATTERN, IN_TYPE, type Language } from './language';
import type { NodePath } from './nodePath';
import { INTEGERS } from './spelling';

const LITERAL_TYPE = /^(\w+\.)?Literal\b/;

/** An annotation, `Literal[…]` outside one, or a value that is declared with that type. */
function isType(path: NodePath): boolean {
  if (path.is('subscript')) return LITERAL_TYPE.test(path.node.text);
  return path.is('type') || LITERAL_TYPE.test(path.field('type')?.text ?? '');
}

/** `f'{256=}'` prints the text of its expression, and a t-string keeps it. */
function showsSource(path: NodePath): boolean {
  if (path.is('string')) return /^r?t/i.test(path.node.text);
  return path.is('interpolation', 'format_expression') && path.hasChild('=');
}

export const python: Language = {
  literal: 'integer',
  unary: 'unary_operator',
  blocks: ['module', 'block'],
  arithmetic: () => ({ ...INTEGERS, floorDivision: '//' }),
  objection(literal, { path, source }) {
    const lineage = literal.lineage();
    if (path.endsWith('.pyi')) return IN_DECLARATION;
    if (source.trimStart().startsWith('%%')) return 'A cell magic may hold another language.';
    if (lineage.some(isType)) return IN_TYPE;
    if (lineage.some((path) => path.is('case_pattern', 'dict_pattern'))) return IN_PATTERN;
    if (lineage.some(showsSource)) return 'This string shows the text of its expression, so its value would change.';
    if (literal.parent?.hasChild('is', 'is not'))
      return '“is” compares identity, and an expression may give another object.';
    return undefined;
  },
  needsBrackets: (literal) => literal.isIn('await'),
};

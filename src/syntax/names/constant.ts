// What one declaration comes to: its expression, and the value that the program holds for it.

import { bitLength } from '../../core/bits';
import { typeNamed } from '../code/applications';
import { bottomUp, type Node } from '../code/node';
import { parse } from '../code/parser';
import { endsStatement, type Token } from '../code/token';
import type { NumberType } from '../dialects/dialect';
import { ANY_SIZE, INFERRED } from '../dialects/numberTypes';
import { unlessRefused, type Meter } from '../limits';
import { Evaluator, type Names } from '../value/evaluate';
import type { Typed } from '../value/program';
import { holds } from '../value/types';
import { aliasesOf } from './aliases';
import type { Declaration } from './scopes';

/** Undefined unless one expression fills the declaration. */
export function treeOf(declaration: Declaration, meter: Meter): Node | undefined {
  const { region } = declaration;
  const tokens = tokensOfValue(declaration);
  const tree = unlessRefused(() => parse(tokens.values(), region.dialect.grammar, aliasesOf(region).types, meter))
    ?.roots[0];
  if (!tree || tree.start !== tokens[0]?.start || tree.end !== tokens.at(-1)?.end) return undefined;
  // A macro is text, so an operator beside its name could take a part of its body.
  const isBare = tree.operands.length > 1 && tree.operands[0]?.start === tree.start;
  return declaration.isMacro && isBare ? undefined : tree;
}

function tokensOfValue(declaration: Declaration): readonly Token[] {
  const { tokens, first, isMacro } = declaration;
  const end = isMacro ? tokens.length : endOfValue(declaration);
  const reads = (from: number, ...texts: string[]): boolean =>
    texts.every((text, i) => tokens[from + i]?.text === text);
  // Kotlin's getter may give another value.
  if (reads(end + 1, 'get', '(')) return [];
  return tokens.slice(first, reads(end - 2, 'as', 'const') ? end - 2 : end);
}

function endOfValue({ region, tokens, first }: Declaration): number {
  const hasLists = region.dialect.constants?.hasLists === true;
  const isEnd = (token: Token): boolean =>
    token.kind === 'close' || endsStatement(token) || (hasLists && token.text === ',');
  let end = first;
  for (let depth = 0, token; (token = tokens[end]) && (depth > 0 || !isEnd(token)); end++) {
    if (token.kind === 'open') depth++;
    if (token.kind === 'close') depth--;
  }
  return end;
}

export function valueOf(declaration: Declaration, tree: Node, names: Names, meter: Meter): Typed | undefined {
  const { arithmetic = ANY_SIZE, constants } = declaration.region.dialect;
  const stated = typeNamed(arithmetic.names, declaration.type);
  if (declaration.type !== '' && !stated) return undefined;
  const evaluator = new Evaluator(arithmetic, meter, names);
  const value = evaluator.evaluate(stated ? castTo(stated, tree) : tree);
  const type = stated ?? constants?.usualType;
  if (type && !stepsFit(tree, type, evaluator)) return undefined;
  // It is kept for later questions.
  meter.spend(0, bitLength(value.exact) / 8);
  return asStored(value, constants?.usualType);
}

function castTo(type: NumberType, tree: Node): Node {
  return { ...tree, kind: 'operation', operation: 'cast', symbol: '', type, operands: [tree] };
}

/** Where literals take their type from the declaration, each step does too: as a u8, (0xFF << 4) >> 4 is not 255. */
function stepsFit(tree: Node, type: NumberType, evaluator: Evaluator): boolean {
  const steps = bottomUp(tree).filter((node) => node.kind === 'operation' && node !== tree);
  return steps.every((node) => {
    const value = evaluator.evaluateStep(node);
    return value.type !== INFERRED || holds(type, value.exact);
  });
}

/** After an overflow in its declaration, the name simply has the wrapped value. */
function asStored(value: Typed, usualType: NumberType | undefined): Typed | undefined {
  const { deviation, type } = value;
  if (deviation?.cause === 'varies') return value;
  const exact = deviation ? deviation.held : value.exact;
  return exact === undefined ? undefined : { exact, type: type.isUntyped ? (usualType ?? type) : type };
}

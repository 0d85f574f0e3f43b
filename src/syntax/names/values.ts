// The value of a name: a constant of the document, or a limit of one of its language's types.

import { bitLength } from '../../core/bits';
import { typeNamed } from '../code/applications';
import { bottomUp, isName, nameOf, type Node } from '../code/node';
import { parse } from '../code/parser';
import type { Region } from '../code/regions';
import { endsStatement, type Token } from '../code/token';
import type { Constants, Dialect, NumberType } from '../dialects/dialect';
import { ANY_SIZE, BIG, INFERRED, UNTYPED } from '../dialects/numberTypes';
import { attempt, InputError, LimitError, LONGEST_PROGRAM, MAX_NESTING, tooMuchWork, type Meter } from '../limits';
import { memoize } from '../patterns';
import { Evaluator, type Resolve } from '../value/evaluate';
import type { Typed } from '../value/program';
import { holds } from '../value/types';
import { gather } from './gather';
import { Program } from './program';
import type { Declaration } from './scopes';

const programs = new WeakMap<Region, Program>();

/** Undefined outside code, and in a language whose constants we do not know. Nothing is gathered before it is asked. */
export function resolverFor(region: Region, meter: Meter): Resolve | undefined {
  const { constants } = region.dialect;
  if (!constants || region.kind !== 'code' || region.depth > MAX_NESTING) return undefined;
  let root = region;
  while (root.parent) root = root.parent;
  if (root.end - root.start > LONGEST_PROGRAM) return undefined;
  const needed = new Set<Declaration>();
  return (node) => {
    const program = programOf(root, constants, meter);
    const found = lookUp(program, node, region.dialect);
    if (found && 'tokens' in found) settleWithin(needed.add(found), found, program, meter);
    return known(found, program);
  };
}

function programOf(root: Region, rules: Constants, meter: Meter): Program {
  const gathered = programs.get(root);
  if (gathered) return gathered;
  meter.countLexing(root);
  const program = new Program(rules);
  gather(program, root, program.file);
  programs.set(root, program);
  return program;
}

function lookUp(program: Program, node: Node, dialect: Dialect, iota?: number): Declaration | Typed | undefined {
  const { rules, members, scopes, lastUnseenBinding } = program;
  const [name, scope] = [nameOf(node), scopes.get(node.start)];
  if (!scope) return undefined;
  if (name === 'iota' && scope.iota !== undefined) return { exact: BigInt(iota ?? scope.iota), type: UNTYPED };
  const declaration = scope.lookUp(name, node.start, rules, members);
  if (declaration !== undefined)
    return declaration && declaration.name.start > lastUnseenBinding ? declaration : undefined;
  return limitsOf(dialect).get(name);
}

function known(found: Declaration | Typed | undefined, { values, tooCostly }: Program): Typed | undefined {
  if (!found || !('tokens' in found)) return found;
  const value = tooCostly.has(found) ? tooMuchWork() : values.get(found);
  if (value instanceof LimitError) throw value;
  return value ?? undefined;
}

/**
 * The names that one question needs share one limit on work. The program keeps no more values than fit that limit, so
 * what is kept never lets a question pass that would fail alone. If they are in the way, the question starts afresh.
 */
function settleWithin(needed: ReadonlySet<Declaration>, latest: Declaration, program: Program, meter: Meter): void {
  if (settle(latest, program, meter)) return;
  program.forgetValues();
  if (!settle(latest, program, meter)) program.tooCostly.add(latest);
  else if ([...needed].every((declaration) => settle(declaration, program, meter))) return;
  program.forgetValues();
  throw tooMuchWork();
}

/**
 * Evaluates a declaration after all that it needs. A chain may be too long for recursion, and in a cycle nothing is
 * known. False where the work runs out.
 */
function settle(wanted: Declaration, program: Program, caller: Meter): boolean {
  const meter = caller.beside(program.work);
  const started = new Map<Declaration, Node | undefined>();
  for (let pending = [wanted], declaration; (declaration = pending.at(-1));) {
    const { region, iota } = declaration;
    const find = (node: Node): ReturnType<typeof lookUp> => lookUp(program, node, region.dialect, iota);
    if (program.values.has(declaration) || program.tooCostly.has(declaration)) pending.pop();
    else if (started.has(declaration)) {
      const tree = started.get(declaration);
      const value = tree && attempt(valueOf.bind(null, declaration, tree, (node) => known(find(node), program), meter));
      if (meter.isSpent) return false;
      program.work = meter.work;
      const isUnknown = !value || (value instanceof InputError && !(value instanceof LimitError));
      program.values.set(declaration, isUnknown ? null : value);
    } else {
      const tree = treeOf(declaration, meter);
      started.set(declaration, tree);
      for (const found of tree ? bottomUp(tree).filter(isName).map(find) : []) {
        if (found && 'tokens' in found && !started.has(found)) pending.push(found);
      }
    }
  }
  return true;
}

/** The name has what the program holds, so an overflow in its declaration is over and done with. */
function valueOf(
  { region, type: typeName }: Declaration,
  tree: Node,
  resolve: Resolve,
  meter: Meter,
): Typed | undefined {
  const { arithmetic = ANY_SIZE, constants } = region.dialect;
  const evaluator = new Evaluator(arithmetic, meter, resolve);
  const type = typeName ? typeNamed(arithmetic.names, typeName) : undefined;
  if (typeName && !type) return undefined;
  const value = evaluator.evaluate(
    type ? { ...tree, kind: 'operation', operation: 'cast', symbol: '', type, operands: [tree] } : tree,
  );
  if (!stepsFit(tree, type ?? constants?.usualType, evaluator)) return undefined;
  // It is kept for as long as the document.
  meter.spend(0, bitLength(value.exact) / 8);
  const { deviation } = value;
  if (deviation?.cause === 'varies') return value;
  const exact = deviation ? deviation.held : value.exact;
  const isUsual = value.type.isUntyped && constants?.usualType;
  return exact === undefined ? undefined : { exact, type: isUsual ? constants.usualType : value.type };
}

/** Where literals take their type from the declaration, each step does too: as a u8, (0xFF << 4) >> 4 is not 255. */
function stepsFit(tree: Node, type: NumberType | undefined, evaluator: Evaluator): boolean {
  const steps = bottomUp(tree).filter((node) => node.kind === 'operation' && node !== tree);
  const values = steps.map((node) => evaluator.evaluateStep(node));
  return !type || values.every((value) => value.type !== INFERRED || holds(type, value.exact));
}

/** Undefined unless one expression fills the declaration. A macro is text, so its body must be one operand. */
function treeOf({ region, tokens, first, isMacro }: Declaration, meter: Meter): Node | undefined {
  const { grammar, arithmetic, constants } = region.dialect;
  const isEnd = (token: Token): boolean =>
    token.kind === 'close' || endsStatement(token) || (token.text === ',' && constants?.hasLists === true);
  let end = first;
  for (let depth = 0, token; (token = tokens[end]) && (depth > 0 || isMacro || !isEnd(token)); end++) {
    depth += token.kind === 'open' ? 1 : token.kind === 'close' ? -1 : 0;
  }
  // Kotlin's getter may give another value.
  if (tokens[end + 1]?.text === 'get' && tokens[end + 2]?.text === '(') return undefined;
  if (tokens[end - 2]?.text === 'as' && tokens[end - 1]?.text === 'const') end -= 2;
  const parsed = attempt(() => parse(tokens.slice(first, end).values(), grammar, arithmetic?.names, meter));
  const [tree] = parsed instanceof InputError ? [] : parsed.roots;
  if (!tree || tree.start !== tokens[first]?.start || tree.end !== tokens[end - 1]?.end) return undefined;
  return isMacro && tree.operands.length > 1 && tree.operands[0]?.start === tree.start ? undefined : tree;
}

const limitsOf = memoize(({ arithmetic, constants }: Dialect) => {
  const { limits, limitType, otherLimits = {} } = constants ?? {};
  const table = new Map<string, Typed>(
    Object.entries(otherLimits).map(([name, exact]) => [name, { exact, type: limitType ?? BIG }]),
  );
  for (const [name, type] of Object.entries(arithmetic?.names ?? {})) {
    if (!type.bits) continue;
    const least = type.isUnsigned ? 0n : -(1n << BigInt(type.bits - 1));
    const ends = [least, least + (1n << BigInt(type.bits)) - 1n];
    const deviation = type.varies ? ({ cause: 'varies', type } as const) : undefined;
    for (const names of limits?.(name) ?? []) {
      names.forEach((each, end) => table.set(each, { exact: ends[end] ?? 0n, type: limitType ?? type, deviation }));
    }
  }
  return table;
});

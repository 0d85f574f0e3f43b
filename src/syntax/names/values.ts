// The value of a name: a constant of the document, or a limit of one of its language's types.

import { typeNamed } from '../code/applications';
import { bottomUp, isName, nameOf, type Node } from '../code/node';
import type { Region } from '../code/regions';
import type { Constants, Dialect, NumberType } from '../dialects/dialect';
import { UNTYPED } from '../dialects/numberTypes';
import { attempt, InputError, LimitError, LONGEST_PROGRAM, MAX_NESTING, tooMuchWork, type Meter } from '../limits';
import type { Names } from '../value/evaluate';
import type { Typed } from '../value/program';
import { aliasesOf, rootOf } from './aliases';
import { treeOf, valueOf } from './constant';
import { gather } from './gather';
import { bindingOf, withoutAliases } from './lookUp';
import { Program } from './program';
import type { Declaration } from './scopes';
import { limitsOf } from './typeLimits';

/** What a name stands for: a declaration that is yet to be evaluated, or a value that needs none. */
type Meaning = Declaration | Typed | undefined;

const isDeclaration = (meaning: Meaning): meaning is Declaration => meaning !== undefined && 'tokens' in meaning;

const programs = new WeakMap<Region, Program>();

/** Undefined outside code, and in a language whose constants we do not know. Nothing is gathered before it is asked. */
export function namesFor(region: Region, meter: Meter): Names | undefined {
  const { constants } = region.dialect;
  if (!constants || region.kind !== 'code' || region.depth > MAX_NESTING) return undefined;
  const root = rootOf(region);
  if (root.end - root.start > LONGEST_PROGRAM) return undefined;
  const needed = new Set<Declaration>();
  return {
    constant(node) {
      const program = programOf(root, constants, meter);
      const meaning = lookUp(program, node, region.dialect);
      if (isDeclaration(meaning)) settleWithin(needed.add(meaning), meaning, program, meter);
      return known(meaning, program);
    },
    typeOf: (cast) => typeOfCast(cast, region, () => programOf(root, constants, meter)),
  };
}

/** The program is asked for only where the cast has an alias in it. */
function typeOfCast(
  cast: Node & { kind: 'operation' },
  region: Region,
  program: () => Program,
): NumberType | undefined {
  const { firsts } = aliasesOf(region);
  const words = cast.symbol.split(/\b/);
  if (!words.some((word) => firsts.has(word))) return cast.type;
  const spelled = withoutAliases(cast.symbol, region.text.indexOf(words[0] ?? '', cast.start), program());
  return typeNamed(region.dialect.arithmetic?.names, spelled ?? '');
}

function programOf(root: Region, rules: Constants, meter: Meter): Program {
  const gathered = programs.get(root);
  if (gathered) return gathered;
  meter.countLexing(root);
  const program = new Program(rules, aliasesOf(root));
  gather(program, root, program.file);
  programs.set(root, program);
  return program;
}

/** `iota` is that of the constant whose expression holds the name, which Go repeats for the constants after it. */
function lookUp(program: Program, node: Node, dialect: Dialect, iota?: number): Meaning {
  const [name, scope] = [nameOf(node), program.scopes.get(node.start)];
  if (!scope) return undefined;
  if (name === 'iota' && scope.iota !== undefined) return { exact: BigInt(iota ?? scope.iota), type: UNTYPED };
  const binding = bindingOf(name, node.start, scope, program);
  if (!binding) return limitsOf(dialect).get(withoutAliases(name, node.start, program) ?? '');
  return binding === 'other' ? undefined : binding;
}

function known(meaning: Meaning, { values, tooCostly }: Program): Typed | undefined {
  if (!isDeclaration(meaning)) return meaning;
  const value = tooCostly.has(meaning) ? tooMuchWork() : values.get(meaning);
  if (value instanceof LimitError) throw value;
  return value;
}

/**
 * Evaluates `latest`, one of the constants that a question has `needed` so far. It succeeds exactly when all of those
 * fit the limit on work together, whatever was asked before. The values that the program has cached count against that
 * limit, so they never let a question pass that would fail alone. If they use it up, they are dropped and it tries again.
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
    if (program.values.has(declaration) || program.tooCostly.has(declaration)) pending.pop();
    else if (started.has(declaration)) {
      const value = outcomeOf(declaration, started.get(declaration), program, meter);
      if (meter.isSpent) return false;
      program.values.set(declaration, value);
      program.work = meter.work;
    } else {
      const tree = treeOf(declaration, meter);
      started.set(declaration, tree);
      for (const needed of needsOf(declaration, tree, program)) if (!started.has(needed)) pending.push(needed);
    }
  }
  return true;
}

function needsOf({ region, iota }: Declaration, tree: Node | undefined, program: Program): Declaration[] {
  const names = tree ? bottomUp(tree).filter(isName) : [];
  return names.map((name) => lookUp(program, name, region.dialect, iota)).filter(isDeclaration);
}

/** Of all refusals only a limit is worth telling the user. */
function outcomeOf(
  declaration: Declaration,
  tree: Node | undefined,
  program: Program,
  meter: Meter,
): Typed | LimitError | undefined {
  const { region, iota } = declaration;
  const names: Names = {
    constant: (name) => known(lookUp(program, name, region.dialect, iota), program),
    typeOf: (cast) => typeOfCast(cast, region, () => program),
  };
  const type = withoutAliases(declaration.type, declaration.name.start, program);
  const value =
    tree && type !== undefined ? attempt(() => valueOf({ ...declaration, type }, tree, names, meter)) : undefined;
  if (value instanceof LimitError) return value;
  return value instanceof InputError ? undefined : value;
}

// Which binding a name has where it is used.

import { MAX_NESTING } from '../limits';
import type { Program } from './program';
import type { Binding, Declaration, Scope } from './scopes';

/** A block and its statement are two. */
const MOST_SCOPES = 2 * MAX_NESTING;

/** Of aliases of aliases. */
const LONGEST_CHAIN = 4;

interface Use {
  readonly name: string;
  readonly offset: number;
  /** The scopes between the use and the one that binds its name. */
  readonly passed: readonly Scope[];
}

/** Undefined where nothing binds the name. A constant that may not be the one meant here counts as `other`. */
export function bindingOf(name: string, offset: number, inner: Scope, program: Program): Binding | undefined {
  const passed: Scope[] = [];
  for (let scope: Scope | undefined = inner; scope; scope = scope.parent) {
    if (passed.length > MOST_SCOPES) return 'other';
    const binding = scope.own(name);
    if (binding === 'other') return binding;
    if (binding) return isMeant(binding, scope, { name, offset, passed }, program) ? binding : 'other';
    passed.push(scope);
  }
  return undefined;
}

function isMeant(declaration: Declaration, home: Scope, use: Use, program: Program): boolean {
  if (declaration.name.start <= program.lastUnseenBinding) return false;
  if (use.passed.some((scope) => mayHide(scope, use.name)) || mayBeMember(home, use, program)) return false;
  const { branch } = declaration;
  if (branch && !(branch.start <= use.offset && use.offset < branch.end)) return false;
  // In a macro's body a name means what it does where that is expanded. Only another macro is the same everywhere.
  if (use.passed.some(({ kind }) => kind === 'directive')) return declaration.isMacro === true;
  return use.offset >= declaration.name.start || isHoisted(home, program);
}

/** `BLOCK_SIZE` and `kBlockSize`. A member that comes unseen, such as `size` or `Count`, is hardly ever so named. */
const CONSTANT_STYLE = /^(?:[^a-z]+$|k[A-Z])/;

function mayHide(scope: Scope, name: string): boolean {
  return scope.kind === 'module' || scope.hasUnlistedNames || (scope.hasUnseenMembers && !CONSTANT_STYLE.test(name));
}

/** Another type's member may come by inheritance, or into a method that is defined outside its type. */
function mayBeMember(home: Scope, { name, passed }: Use, { members }: Program): boolean {
  const count = members.get(name) ?? 0;
  if (home.kind === 'file') return count > 0;
  return count > 1 && passed.some(({ kind }) => kind === 'type' || kind === 'namespace');
}

function isHoisted({ kind }: Scope, { rules: { hoisted } }: Program): boolean {
  return kind === 'type' || hoisted === 'everywhere' || (kind === 'file' && hoisted !== 'inTypes');
}

/** The type that is written at an offset, with each alias in it spelled out. Undefined where one of them is in doubt. */
export function withoutAliases(type: string, offset: number, program: Program, depth = 0): string | undefined {
  const scope = program.scopes.get(offset);
  const words = type.split(/\b/).map((word) => {
    if (offset <= (program.aliases.firsts.get(word) ?? Infinity)) return word;
    const alias = scope && depth < LONGEST_CHAIN ? bindingOf(word, offset, scope, program) : undefined;
    if (typeof alias !== 'object' || alias.aliasOf === undefined) return undefined;
    // A macro is expanded where it is used.
    return withoutAliases(alias.aliasOf, alias.isMacro ? offset : alias.name.start, program, depth + 1);
  });
  return words.includes(undefined) ? undefined : words.join('');
}

// Which binding a name has where it is used.

import type { Region } from '../code/regions';
import type { Token } from '../code/token';
import type { BlockKind, Constants } from '../dialects/dialect';
import { MAX_NESTING } from '../limits';
import type { Span } from '../patterns';

export interface Declaration {
  readonly region: Region;
  readonly name: Span;
  /** Without modifiers, and empty where none is stated. */
  readonly type: string;
  /** The tokens of its region, and the index at which its value starts. */
  readonly tokens: readonly Token[];
  readonly first: number;
  /** The branch of `#if` that holds it. */
  readonly branch?: Span | undefined;
  /** Its place in a group of Go's constants. */
  readonly iota?: number | undefined;
  readonly isMacro?: boolean;
}

/** `BLOCK_SIZE` and `kBlockSize`. A member that comes unseen, such as `size` or `Count`, is hardly ever so named. */
const CONSTANT_STYLE = /^(?:[^a-z]+$|k[A-Z])/;

export class Scope {
  /** Null where the name is anything but one constant. */
  private bindings: Map<string, Declaration | null> | undefined;
  /** Set in a group of Go's constants. */
  iota: number | undefined;
  /** As after Rust's `use a::*`. */
  hasUnlistedNames = false;
  /** It has the members of a supertype or a receiver, which may be declared in another file. */
  hasUnseenMembers = false;

  constructor(
    readonly kind: BlockKind | 'file' | 'block' | 'statement' | 'directive',
    readonly parent?: Scope,
  ) {}

  bind(name: string, declaration: Declaration | null): void {
    this.bindings ??= new Map();
    this.bindings.set(name, this.bindings.has(name) ? null : declaration);
  }

  /** Undefined where nothing binds the name. `members` counts the types of the document that bind each. */
  lookUp(
    name: string,
    offset: number,
    rules: Constants,
    members: ReadonlyMap<string, number>,
  ): Declaration | null | undefined {
    const passed = new Set<Scope['kind']>();
    for (let scope = this as Scope | undefined, depth = 0; scope; scope = scope.parent) {
      // A block and its statement are two scopes.
      if (depth++ > 2 * MAX_NESTING) return null;
      const found = scope.kind === 'qualified' ? undefined : scope.bindings?.get(name);
      if (found === undefined) {
        if (scope.hasUnseenMembers && !CONSTANT_STYLE.test(name)) passed.add('module');
        passed.add(scope.hasUnlistedNames && scope.parent ? 'module' : scope.kind);
        continue;
      }
      // A member may come by inheritance, or into a method that is defined outside its type.
      const mayBeMember =
        (members.get(name) ?? 0) > Number(scope.kind !== 'file') &&
        (scope.kind === 'file' || passed.has('type') || passed.has('namespace'));
      // A macro's body means whatever its names do where it is expanded.
      if (!found || mayBeMember || passed.has('module') || (passed.has('directive') && !found.isMacro)) return null;
      const isHoisted =
        scope.kind === 'type' || rules.hoisted === 'everywhere' || (scope.kind === 'file' && !rules.hoisted);
      const isInBranch = !found.branch || (found.branch.start <= offset && offset < found.branch.end);
      return isInBranch && (isHoisted || passed.has('directive') || offset >= found.name.start) ? found : null;
    }
    return undefined;
  }
}

import type { Region } from '../code/regions';
import type { Token } from '../code/token';
import type { BlockKind } from '../dialects/dialect';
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
  /** Set where it names a type and no value: the type that it stands for. */
  readonly aliasOf?: string | undefined;
}

/** A name is one constant, or else a variable, a parameter, or bound twice. */
export type Binding = Declaration | 'other';

export class Scope {
  /** Most scopes bind nothing. */
  private bindings: Map<string, Binding> | undefined;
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

  bind(name: string, binding: Binding = 'other'): void {
    this.bindings ??= new Map();
    this.bindings.set(name, this.bindings.has(name) ? 'other' : binding);
  }

  /** What it binds a bare name to. */
  own(name: string): Binding | undefined {
    return this.kind === 'qualified' ? undefined : this.bindings?.get(name);
  }
}

import type { Region } from '../code/regions';
import type { Token } from '../code/token';
import type { Constants } from '../dialects/dialect';
import type { LimitError } from '../limits';
import type { Span } from '../patterns';
import type { Typed } from '../value/program';
import type { Aliases } from './aliases';
import { Scope, type Declaration } from './scopes';

/** What is known of the names of a whole program. */
export class Program {
  readonly file = new Scope('file');
  /** By the offset of each name that is no member. */
  readonly scopes = new Map<number, Scope>();
  /** How many types of the document bind each name. */
  readonly members = new Map<string, number>();
  /** The open branches of `#if`. */
  readonly branches: { start: number; end: number }[] = [];
  /** What is declared before this place may be bound again by names that the text does not list. */
  lastUnseenBinding = -1;

  /** Of the declarations that were evaluated. */
  readonly values = new Map<Declaration, Typed | LimitError | undefined>();
  /** What those took. */
  work = 0;
  /** Those that are past the limit on work even when nothing else is asked. */
  readonly tooCostly = new Set<Declaration>();

  constructor(
    readonly rules: Constants,
    readonly aliases: Aliases,
  ) {}

  bind(scope: Scope, name: string, declaration?: Declaration): void {
    (this.rules.isBoundOnce ? this.file : scope).bind(name, declaration);
    if (scope.kind === 'type' || scope.kind === 'namespace') this.members.set(name, (this.members.get(name) ?? 0) + 1);
  }

  forgetValues(): void {
    this.values.clear();
    this.work = 0;
  }

  /** `keyword` is that of a directive, such as `ifdef` or `else`. */
  followBranches(keyword: string, directive: Span): void {
    const closed = /^(?:el|endif)/.test(keyword) ? this.branches.pop() : undefined;
    if (closed) closed.end = directive.start;
    if (/^(?:if|el)/.test(keyword)) this.branches.push({ start: directive.end, end: Infinity });
  }

  /** `gather` goes through the directive's body, in the scope that it is given. */
  addDirective(region: Region, block: Scope, gather: (scope: Scope) => readonly Token[]): void {
    const { text, outerStart, start, end } = region;
    const head = text.slice(outerStart, start);
    const [, keyword = '', name, parameters] = /(\w+)\s*(\w+)?(\(.*)?/.exec(head) ?? [];
    this.followBranches(keyword, { start: outerStart, end });

    const scope = new Scope('directive', block);
    for (const parameter of parameters?.match(/\w+/g) ?? []) scope.bind(parameter);
    const tokens = gather(scope);
    if (keyword === 'undef') this.bind(this.file, tokens[0]?.text ?? '');
    const macro = { region, name: region, type: '', tokens, first: 0, branch: this.branches.at(-1), isMacro: true };
    if (!name) return;
    const offset = outerStart + head.lastIndexOf(name);
    this.bind(this.file, name, parameters ? undefined : { ...macro, aliasOf: this.aliases.targets.get(offset) });
    this.scopes.set(offset, scope);
  }
}

// One pass over a program's tokens, which finds its scopes, its constants, and all else that may bind a name.

import { codeRules, tokenize } from '../code/lexer';
import { firstChildAfter, type Region } from '../code/regions';
import { endsOperand, endsStatement, type Token } from '../code/token';
import type { BlockKind } from '../dialects/dialect';
import { entries } from '../dialects/lexicon';
import { MAX_NESTING } from '../limits';
import { textAfter } from '../patterns';
import { isRedeclared } from './aliases';
import { declarationAt } from './declarations';
import { endsBinders, hasBreakBefore, isMember, partnersIn, skipBreak, startsGenerators, type Code } from './code';
import { blockFrame, headerOf, modeInside, statementIn, type Frame, type Mode } from './frames';
import type { Program } from './program';
import { Scope } from './scopes';
import { isAssignment, isUse } from './uses';

/** After a block, these go on with its statement. */
const GOES_ON = /^(?:else|catch|finally|while|extends|\..*|[-+*/%&|?:,{([=<>]+)$/;

/** Swift's, which are tokens and no regions. */
const CONDITIONAL = /#(?:if|else|elseif|endif)\b/;

/** Gives the region's tokens. */
export function gather(
  program: Program,
  region: Region,
  block: Scope,
  mode: Mode = 'open',
  depth = 0,
): readonly Token[] {
  const tokens = depth < MAX_NESTING ? [...tokenize(region, region.start, codeRules(region))] : [];
  new Walk(program, { region, tokens, rules: program.rules }, blockFrame(block, 0, '', mode), depth).run();
  return tokens;
}

/**
 * Visits each token once, in order. At every token, `frame` is the innermost open bracket and `outer` holds those
 * around it. A name that is not clearly a use is recorded as a binding, so a mistake here can hide a constant, but must
 * never give a name the wrong value.
 */
class Walk {
  private readonly outer: Frame[] = [];
  /** The index of each opening bracket's partner. */
  private readonly partners: ReadonlyMap<number, number>;

  constructor(
    private readonly program: Program,
    private readonly code: Code,
    private frame: Frame,
    private readonly depth: number,
  ) {
    this.partners = partnersIn(code.tokens);
  }

  run(): void {
    const { tokens, rules } = this.code;
    const [binders, definers] = [entries(rules.binders), entries(rules.definers)];
    tokens.forEach((token, index) => {
      if (definers.includes(token.text)) this.frame.statement.isDefinition = true;
      this.noteFileWide(token, index);
      if (token.kind === 'open') this.open(token, index);
      else if (token.kind === 'close') this.close(token, index);
      else if (token.kind === 'other' || token.kind === 'glue') this.enterChild(token, index);
      else if (binders.includes(token.text) && tokens[index - 1]?.text !== 'as') this.frame.mode = 'binders';
      else if (token.kind === 'word') this.name(token, index);
      else this.mark(token, index);
    });
    do this.endStatement(0);
    while (this.leaveFrame());
  }

  /** Branches of `#if`, and what may bind names without listing them. */
  private noteFileWide({ kind, text, start, end }: Token, index: number): void {
    const { program } = this;
    const { region, rules, tokens } = this.code;
    if (kind === 'glue') program.followBranches(textAfter(CONDITIONAL, region.text, start).slice(1), { start, end });
    else if (textAfter(rules.bindsAnyName, region.text, start)) program.lastUnseenBinding = Infinity;
    else if (text === '*' && tokens[index - 1]?.text === 'import')
      program.lastUnseenBinding = Math.max(program.lastUnseenBinding, start);
  }

  private name(token: Token, index: number): void {
    const { program, frame, code } = this;
    const { text, start } = token;
    const { statement, mode, block } = frame;
    if (isMember(code, index) && mode !== 'binders') return;
    program.scopes.set(start, statement.scope);
    if (frame.prefix === 'const' && code.rules.hasIota) statement.scope.iota = frame.count;

    const declaration = declarationAt(code, frame, index, program.branches.at(-1));
    if (index === statement.start) frame.last = declaration;
    if (declaration) {
      program.bind(block, text, declaration);
      if (code.rules.hasLists) statement.prefix = headerOf(code, statement, index);
    } else if (program.aliases.firsts.has(text)) this.nameOfAlias(token, index);
    else if (mode === 'binders') this.bindPath(text, index);
    else if (!this.isUseAt(index)) {
      if (frame.holdsStatements) program.bind(block, text);
      else statement.parameters.push(text);
    }
  }

  private nameOfAlias(name: Token, index: number): void {
    const { program, frame, code } = this;
    const aliasOf = program.aliases.targets.get(name.start);
    const alias = {
      region: code.region,
      name,
      type: '',
      tokens: [],
      first: 0,
      branch: program.branches.at(-1),
      aliasOf,
    };
    if (aliasOf !== undefined) program.bind(frame.block, name.text, alias);
    else if (isRedeclared(code.tokens, index)) program.bind(frame.block, name.text);
  }

  /** An import binds the first or the last name of a path. JavaScript's var reaches out of its block. */
  private bindPath(path: string, index: number): void {
    const { program, frame, code } = this;
    const isVar = code.rules.hoisted === 'everywhere' && /\bvar /.test(headerOf(code, frame.statement, index));
    for (const name of path.split(/\.|::/)) program.bind(isVar ? program.file : frame.block, name);
  }

  private isUseAt(index: number): boolean {
    const { tokens, region } = this.code;
    const mayBeTarget = tokens[index + 1]?.text === ',' && this.isAmongTargets(index);
    return isUse(tokens, index, this.frame.mode === 'value' && !mayBeTarget, region.dialect.grammar);
  }

  private mark(token: Token, index: number): void {
    const { frame, code } = this;
    const { text } = token;
    if (text === '*' && frame.mode === 'binders') frame.block.hasUnlistedNames = true;
    if (text === 'case') frame.hasCases = true;
    if (text === '=') this.noteUnseenMembers(index);
    const endsEnumerator = text === ',' && frame.prefix === 'const' && code.rules.hasEnumerators;
    if (frame.holdsStatements && (endsStatement(token) || endsEnumerator)) this.endStatement(index + 1);
    else if (frame.usual !== 'binders') this.followMode(token, index);
  }

  private followMode(token: Token, index: number): void {
    const { frame, code } = this;
    if (startsGenerators(code, index)) frame.mode = 'binders';
    else if (isAssignment(token) || token.text === 'return') frame.mode = 'value';
    else if (frame.mode === 'binders' && endsBinders(code, token)) frame.mode = frame.usual;
    else if (token.text === ',' && frame.mode === 'value' && code.tokens[frame.statement.start]?.text !== 'return') {
      frame.mode = frame.usual;
      if (frame.holdsStatements && frame.statement.prefix) frame.statement.start = index + 1;
    }
  }

  private open({ text }: Token, index: number): void {
    this.noteUnseenMembers(index);
    this.outer.push(this.frame);
    this.frame = this.groupAt(text, index) ?? this.bracketAt(index) ?? this.blockAt(index);
  }

  /** Go's `const (…)` and C's `enum {…}`, whose names belong to the block around them. */
  private groupAt(bracket: string, index: number): Frame | undefined {
    const { frame, code } = this;
    const [opening, prefixOf] = code.rules.group ?? [];
    if (!opening || !prefixOf || (bracket !== '{' && !frame.holdsStatements)) return undefined;
    const header = headerOf(code, frame.statement, index + 1).trimEnd();
    return opening.test(header) ? blockFrame(frame.block, index + 1, prefixOf(header)) : undefined;
  }

  private bracketAt(index: number): Frame | undefined {
    const { frame, code } = this;
    const isTarget = !endsOperand(code.tokens[index - 1]) && this.isAmongTargets(index);
    const mode = isTarget ? 'binders' : modeInside(code, frame, index, this.partners.get(index) ?? index);
    return mode && { ...frame, holdsStatements: false, prefix: '', usual: mode, mode };
  }

  private blockAt(index: number): Frame {
    const { statement, block } = this.frame;
    const { blocks = {} } = this.code.rules;
    const header = headerOf(this.code, statement, index);
    const kind = (Object.keys(blocks) as BlockKind[]).find((each) => blocks[each]?.test(header)) ?? 'block';
    const scope = kind === 'shared' ? block : new Scope(kind, statement.scope);
    // In Kotlin, a constructor's parameter hides the property of its name.
    if (kind === 'type') for (const name of statement.parameters) scope.bind(name);
    statement.isDefinition = false;
    return blockFrame(scope, index + 1);
  }

  /** Python's targets stand before the last `=` of their statement: `a = (b, c), d = f()`. */
  private isAmongTargets(index: number): boolean {
    const { code, frame } = this;
    if (!code.rules.isBoundOnce || !frame.holdsStatements) return false;
    frame.statement.lastAssignment ??= this.lastAssignmentFrom(index);
    return index < frame.statement.lastAssignment;
  }

  private lastAssignmentFrom(first: number): number {
    let last = -1;
    for (let index = first, token; (token = this.code.tokens[index]) && !endsStatement(token); index++) {
      if (token.text === '=') last = index;
      index = this.partners.get(index) ?? index;
    }
    return last;
  }

  /** `index` is that of a bracket or an `=`, before which the statement may name a receiver or a supertype. */
  private noteUnseenMembers(index: number): void {
    const { code, frame } = this;
    const { seesMembers } = code.rules;
    if (seesMembers?.test(headerOf(code, frame.statement, index + 1))) frame.statement.scope.hasUnseenMembers = true;
  }

  private close({ text }: Token, index: number): void {
    const { code } = this;
    const isBody = text === '}' && this.frame.holdsStatements;
    this.endStatement(index + 1);
    const wasOpen = this.leaveFrame();
    const goesOn = GOES_ON.test(code.tokens[skipBreak(code, index + 1)]?.text ?? '');
    // A function that is assigned may have more of its expression after it.
    const isInValue = this.frame.mode === 'value' && !hasBreakBefore(code, index + 1);
    if (wasOpen && isBody && !goesOn && !isInValue) this.endStatement(index + 1, true);
  }

  /** The code inside a string, or a directive. */
  private enterChild({ start, text }: Token, index: number): void {
    const { program, frame, code } = this;
    const child = code.region.children[firstChildAfter(code.region, start)];
    if (child?.outerStart !== start) return;
    // Sage's var('x') binds x.
    if (code.rules.isBoundOnce && code.tokens[index - 2]?.text === 'var')
      text.match(/\w+/g)?.forEach((name) => program.bind(frame.block, name));
    if (child.kind === 'code') {
      program.addDirective(child, frame.block, (scope) => gather(program, child, scope, 'value', this.depth + 1));
      if (frame.statement.start === index) frame.statement.start++;
      return;
    }
    for (let pending = [child], inner; (inner = pending.pop());) {
      if (inner.kind === 'code')
        gather(program, inner, new Scope('block', frame.statement.scope), 'value', this.depth + 1);
      else for (const each of inner.children) pending.push(each);
    }
  }

  /** Parameters stay in a statement that ends with its body. Any others, and those of a condition, may reach past it. */
  private endStatement(next: number, hasBody = false): void {
    const { frame, program, code } = this;
    if (!frame.holdsStatements) return;
    const { scope, parameters, start } = frame.statement;
    const isOwn = hasBody && !/^(?:if|while)$/.test(code.tokens[start]?.text ?? '');
    for (const name of parameters) program.bind(isOwn ? scope : frame.block, name);
    if (next > start + 1) frame.count++;
    frame.statement = statementIn(frame.block, next, frame.prefix);
    frame.mode = frame.usual;
  }

  private leaveFrame(): boolean {
    const outer = this.outer.pop();
    this.frame = outer ?? this.frame;
    return outer !== undefined;
  }
}

import { HOLE, type Token } from './token';

const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** Keeps the recursion far from the end of the stack. */
const MAX_DEPTH = 200;
/** Takes suffixes, fractions and exponents along, so that no part of `1e-256` or `256.times` passes for an integer. */
const NUMBER = /0x\w+|\.?\d(?:\w|(?<=e)[+-]|\.(?!\.))*/iy;

/** Builds the token tree. It reads brackets and numbers itself, and leaves the rest to a language's subclass. */
export abstract class Lexer {
  protected parent: Token | undefined;
  protected previous: Token | undefined;
  protected gap = '';
  private readonly tokens: Token[] = [];
  private source = '';
  private position = 0;
  private depth = 0;
  private incomplete = false;

  /** White space and comments. */
  protected abstract readonly blank: RegExp;
  /** Consumes at least one character, or gives up. */
  protected abstract readToken(first: string): void;

  /** The tokens in the first `limit` characters, in order. */
  read(source: string, limit: number): Token[] {
    this.source = source.slice(0, limit);
    this.incomplete = source.length > limit;
    this.readCode();
    return this.tokens;
  }

  protected sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.source);
  }

  /** Consumes and returns what a sticky pattern matches here, which may be nothing. */
  protected take(pattern: RegExp): string {
    return this.sees(pattern) ? this.source.slice(this.position, (this.position = pattern.lastIndex)) : '';
  }

  /** Like `take`, but gives up if there is nothing to take. */
  protected expect(pattern: RegExp): string {
    const text = this.take(pattern);
    if (!text) this.giveUp();
    return text;
  }

  /** Adds a token for the text that was just taken, if there was any. */
  protected add(kind: Token['kind'], text: string): Token | undefined {
    if (!text) return undefined;
    const { gap, parent, previous } = this;
    const token: Token = { kind, text, start: this.position - text.length, gap, parent, previous, next: undefined };
    if (previous) previous.next = token;
    this.tokens.push(token);
    this.gap = '';
    return (this.previous = token);
  }

  /** Stops for good: after one wrong guess, strings would pass for code. */
  protected giveUp(): void {
    this.position = this.source.length;
    this.incomplete = true;
  }

  /** Reads the code in a string or in JSX, from after its opening brace. */
  protected readHole(): void {
    const owner = this.previous;
    this.within(owner, () => this.within(this.add('bracket', HOLE), () => this.readCode('}')));
  }

  /** Reads text for as long as holes interrupt it. */
  protected readTemplate(text: RegExp, holeOpening: RegExp): void {
    for (this.take(text); this.take(holeOpening); this.take(text)) this.readHole();
  }

  private within(parent: Token | undefined, read: () => void): void {
    const outer = this.parent;
    [this.parent, this.previous] = [parent, undefined];
    if (++this.depth > MAX_DEPTH) this.giveUp();
    read();
    this.depth--;
    [this.parent, this.previous, this.gap] = [outer, parent, ''];
  }

  private readCode(closer?: string): void {
    for (;;) {
      this.gap += this.take(this.blank);
      const first = this.source.charAt(this.position);
      if (!first || first === closer) break;
      if ('([{'.includes(first)) this.within(this.add('bracket', this.take(/./y)), () => this.readCode(CLOSERS[first]));
      else if (')]}'.includes(first)) this.giveUp();
      else if (first > '9' || !this.add('number', this.take(NUMBER))) this.readToken(first);
    }
    if (closer ? !this.take(/./y) : this.incomplete) this.add('unknown', '…');
  }
}

import type { Doubt } from '../doubts';
import type { Literal } from '../numerals/numeral';
import type { Span } from '../patterns';

interface Written extends Span {
  /** As the grammar would list it. A string has its quotes. Empty for a numeral, and for what no grammar lists. */
  readonly text: string;
}

export interface NumeralToken extends Written {
  readonly kind: 'numeral';
  readonly literal: Literal;
}

/** An operand of unknown value. */
export interface OtherToken extends Written {
  readonly kind: 'other';
  /** Why these digits are not read, where the user can do something about it. */
  readonly doubt?: Doubt;
}

/** Digits, whether they are read or not. */
export type DigitsToken = NumeralToken | OtherToken;

/** A `member` is `.name`, and a `sign` is a minus that cannot subtract. */
export interface OperatorToken extends Written {
  readonly kind: 'operator' | 'sign' | 'member';
  /** It keeps its precedence here, but has no value. */
  readonly computesNothing?: boolean;
}

/** `glue` is something unknown, which may bind its neighbours more tightly than any operator. */
export interface PlainToken extends Written {
  readonly kind: 'word' | 'open' | 'close' | 'separator' | 'glue';
}

export type Token = DigitsToken | OperatorToken | PlainToken;

export function numeralToken({ start, end }: Span, literal: Literal): NumeralToken {
  return { kind: 'numeral', text: '', start, end, literal };
}

export function otherToken({ start, end }: Span, doubt?: Doubt): OtherToken {
  return { kind: 'other', text: '', start, end, ...(doubt && { doubt }) };
}

export function doubtOf(token: Token | undefined): Doubt | undefined {
  return token?.kind === 'other' ? token.doubt : undefined;
}

export function glueAt(position: number): Token {
  return { kind: 'glue', text: '', start: position, end: position };
}

export function endsOperand(token: Token | undefined): boolean {
  return token !== undefined && ['numeral', 'word', 'member', 'close', 'other'].includes(token.kind);
}

/** A semicolon, or a line break that does the same. */
export function endsStatement({ kind, text }: Token): boolean {
  return kind === 'separator' && (text === ';' || text === '');
}

export function startsOperand(token: Token | undefined): boolean {
  return token !== undefined && ['numeral', 'word', 'sign', 'open', 'other'].includes(token.kind);
}

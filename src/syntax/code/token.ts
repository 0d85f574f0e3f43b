import type { Doubt } from '../doubts';
import type { Literal } from '../numerals/numeral';
import type { Span } from '../patterns';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As the grammar would list it. A string has its quotes. Empty for a numeral, and for what no grammar lists. */
  readonly text: string;
  readonly literal?: Literal;
  /** Why these digits are not read, where the user can do something about it. */
  readonly doubt?: Doubt;
  /** An operator that keeps its precedence here, but computes nothing. */
  readonly computesNothing?: boolean;
}

export type TokenKind =
  | 'numeral'
  | 'word'
  | 'member' // .name
  | 'operator'
  | 'sign' // a minus that cannot subtract
  | 'open'
  | 'close'
  | 'separator'
  | 'other' // an operand of unknown value
  | 'glue'; // something unknown, which may bind its neighbours more tightly than any operator

export function numeralToken({ start, end }: Span, literal: Literal): Token {
  return { kind: 'numeral', text: '', start, end, literal };
}

export function otherToken({ start, end }: Span, doubt?: Doubt): Token {
  return { kind: 'other', text: '', start, end, ...(doubt && { doubt }) };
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

import { leaf, type Node } from '../code/node';
import type { Region } from '../code/regions';
import type { DigitsToken } from '../code/token';
import type { Meter } from '../limits';
import { PLAIN, type Numeral, type Spelling } from '../numerals/numeral';
import type { Span } from '../patterns';

/** What the user points at: a selection without what it took along, or else a cursor, which is an empty span. */
export interface Subject extends Span {
  readonly region: Region;
  readonly isSelected: boolean;
  /** The number or the doubt that fills the string, the cell or the blocks there. */
  readonly token: DigitsToken | undefined;
  /** What the command refuses at a cursor. */
  readonly refused: Span | undefined;
  readonly sure: (Span & { readonly caveat?: string }) | undefined;
  readonly meter: Meter;
}

/** One way to read some text. Nothing is computed yet. */
export interface Possibility extends Span {
  readonly label: string;
  readonly tree: Node;
  /** Missing where another number could not be written in the same shape. */
  readonly spelling?: Spelling | undefined;
}

export function possibility({ start, end }: Span, label: string, numeral: Numeral, spelling?: Spelling): Possibility {
  return { start, end, label, tree: leaf({ start, end }, { numeral, spelling: PLAIN }), spelling };
}

/** The work of a few passes over one character, as a fraction of a token's. */
const CHARACTER_WORK = 1 / 16;

export function meteredText({ region, meter }: Subject, { start, end }: Span): string {
  meter.count((end - start) * CHARACTER_WORK);
  return region.text.slice(start, end);
}

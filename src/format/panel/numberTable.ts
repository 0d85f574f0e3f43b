import type { Quantity } from '../number/quantity';
import { abridge, type Width } from '../number/width';
import type { Board, Prose, Term } from '../worked/formula';
import { spansOf } from '../worked/print/inlineFormula';
import type { Numeral, PageFormula, PageText } from './view';

/** Of the steps. Two such numbers fit side by side in a panel beside an editor. */
export const STEP_WIDTH: Width = { longestInFull: 20, ends: 5 };

/** Writes numbers for the page, and keeps them whole for the host to copy. A key is a place in `quantities`. */
export class NumberTable {
  readonly quantities: Quantity[] = [];

  readonly numeral = (quantity: Quantity, width = STEP_WIDTH): Numeral => ({
    ...abridge(quantity, width),
    key: this.quantities.push(quantity) - 1,
  });

  /** The page keeps a formula on one line. The punctuation after it goes with it, or that could start the next line. */
  readonly text = (prose: Prose): PageText =>
    prose.map((part, i) => {
      if (typeof part !== 'string') return [...this.formula(part), punctuationAfter(prose, i)];
      return part.slice(punctuationAfter(prose, i - 1).length);
    });

  /** Only an abridged number gets a button. The others can be selected and copied as they stand. */
  private formula(term: Term): PageFormula {
    return spansOf(term).map((span) => {
      if (typeof span === 'string' || (typeof span === 'object' && span.kind !== 'unbuilt')) return span;
      const numeral = this.numeral(span);
      return numeral.isCut ? numeral : numeral.text;
    });
  }
}

/** Empty unless a formula stands at `index`. */
function punctuationAfter(prose: Prose, index: number): string {
  const [part = '', words] = [prose[index], prose[index + 1]];
  return typeof part !== 'string' && typeof words === 'string' ? (/^[.,]/.exec(words)?.[0] ?? '') : '';
}

/** A part of the page, and the numbers that its keys stand for. */
export interface Sheet<View> {
  readonly view: View;
  readonly quantities: readonly Quantity[];
}

export function boardView({ title, lines, decision }: Board): Sheet<Board<PageText>> {
  const { text, quantities } = new NumberTable();
  return { view: { title: text(title), lines: lines.map(text), decision: text(decision) }, quantities };
}

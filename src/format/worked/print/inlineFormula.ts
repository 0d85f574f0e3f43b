// Formulas on one line, for the panel's page and for plain text.

import { abridger, type Quantity } from '../../number/quantity';
import { LINE_WIDTH, subscript, superscript, withLength } from '../../number/width';
import { rootSymbol } from '../../phrase/root';
import type { Formula, Prose } from '../formula';

/** The page draws these itself, since fonts have no good raised or lowered form of most characters. */
export interface Script {
  readonly place: 'raised' | 'lowered';
  readonly text: string;
}

export type Span = string | Script | Quantity;

const BRACKETS = { down: ['⌊', '⌋'], up: ['⌈', '⌉'] } as const;

/** It takes prose too, since words print as signs do. */
export function spansOf(formula: Formula | readonly Formula[]): Span[] {
  if (typeof formula !== 'object' || 'base' in formula) return [formula];
  if ('index' in formula) return ['x', script('lowered', formula.index)];
  if ('floorRoot' in formula) return [rootSymbol(formula.floorRoot)];
  if ('raised' in formula) {
    if (formula.to === 1n) return operand(formula.raised);
    return [...operand(formula.raised), script('raised', asText(formula.to, String))];
  }
  if (!('rounding' in formula)) return formula.flatMap(spansOf);
  const [open, close] = BRACKETS[formula.rounding];
  return [open, ...operand(formula.dividend), ' / ', ...operand(formula.divisor), close];
}

function operand(formula: Formula): Span[] {
  return Array.isArray(formula) ? ['(', ...spansOf(formula), ')'] : spansOf(formula);
}

/** Digits stay characters, so that 46⁶ is still that when it is selected, copied or read aloud. */
function script(place: Script['place'], text: string): Span {
  return /^\d+$/.test(text) ? SMALL[place](text) : { place, text };
}

const SMALL = { raised: superscript, lowered: subscript };
const HAS_SMALL_FORM = /^[\dim+− ]+$/;

export function asText(formula: Formula | readonly Formula[], print: (quantity: Quantity) => string): string {
  return spansOf(formula)
    .map((span) => {
      if (typeof span === 'string') return span;
      if (typeof span === 'bigint' || 'base' in span) return print(span);
      return HAS_SMALL_FORM.test(span.text) ? SMALL[span.place](span.text.replaceAll(' ', '')) : `^${span.text}`;
    })
    .join('');
}

export function asShortText(prose: Prose): string {
  return asText(prose, (quantity) => withLength(abridger(LINE_WIDTH)(quantity)));
}

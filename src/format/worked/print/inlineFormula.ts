// Formulas on one line, for the panel's page and for plain text.

import type { Quantity } from '../../number/quantity';
import { subscript, superscript } from '../../number/symbols';
import { abridge, LINE_WIDTH, withLength } from '../../number/width';
import { rootSymbol } from '../../phrase/root';
import { asOperand, type Formula, type Prose } from '../formula';

/** The page draws these itself, since fonts have no good raised or lowered form of most characters. */
export interface Script {
  readonly kind: 'superscript' | 'subscript';
  readonly text: string;
}

export type Span = string | Script | Quantity;

export function spansOf(formula: Formula): Span[] {
  if (typeof formula !== 'object') return [formula];
  const operand = (part: Formula): Span[] => spansOf(asOperand(part));
  switch (formula.kind) {
    case 'unbuilt':
      return [formula];
    case 'sequence':
      return formula.parts.flatMap(spansOf);
    case 'indexed':
      return [formula.letter, script('subscript', formula.index)];
    case 'root':
      return [rootSymbol(formula.m, asText([formula.radicand]))];
    case 'raised':
      if (formula.exponent === 1n) return operand(formula.base);
      return [...operand(formula.base), script('superscript', asText([formula.exponent], String))];
    case 'floor':
      return ['⌊', ...operand(formula.dividend), ' / ', ...operand(formula.divisor), '⌋'];
    case 'ceiling':
      return ['⌈', ...operand(formula.dividend), ' / ', ...operand(formula.divisor), '⌉'];
  }
}

/** Digits stay characters, so that 46⁶ is still that when it is selected, copied or read aloud. */
function script(kind: Script['kind'], text: string): Span {
  return /^\d+$/.test(text) ? SMALL[kind](text) : { kind, text };
}

const SMALL = { superscript, subscript };
const HAS_SMALL_FORM = /^[\dimab+− ]+$/;

export function asText(
  prose: Prose,
  print = (quantity: Quantity): string => withLength(abridge(quantity, LINE_WIDTH)),
): string {
  const texts = prose.flatMap(spansOf).map((span) => {
    if (typeof span === 'string') return span;
    if (typeof span === 'bigint' || span.kind === 'unbuilt') return print(span);
    return HAS_SMALL_FORM.test(span.text) ? SMALL[span.kind](span.text.replaceAll(' ', '')) : `^${span.text}`;
  });
  return texts.join('');
}

// Formulas as LaTeX that needs no package.

import type { Quantity } from '../../number/quantity';
import { abridge, LINE_WIDTH, type Abridged } from '../../number/width';
import { asOperand, digitsOr, type Formula, type Prose } from '../formula';

const COMMANDS: Partial<Record<string, string>> = {
  '−': '-',
  '·': '\\cdot ',
  '≤': '\\le ',
  '≥': '\\ge ',
  '…': '\\ldots ',
  '⌊': '\\lfloor ',
  '⌋': '\\rfloor ',
  '₂': '_2',
  lg: '\\lg ',
  log: '\\log',
  low: '\\mathit{low}',
  high: '\\mathit{high}',
};

export interface TexStyle {
  readonly abridge: (quantity: Quantity) => Abridged;
  /** Only a display has room to stack a fraction, and only its outermost one. */
  readonly isDisplay?: boolean;
}

export const IN_PARAGRAPH: TexStyle = { abridge: (quantity) => abridge(quantity, LINE_WIDTH) };

/** The inside of math mode. */
export function asTex(formula: Formula, style: TexStyle): string {
  if (typeof formula === 'string') return formula.replace(/[a-z]+|./g, (symbol) => COMMANDS[symbol] ?? symbol);
  if (typeof formula === 'bigint' || formula.kind === 'unbuilt') {
    const { text, length, isCut } = style.abridge(formula);
    return asTex(text, style) + (isCut ? `\\mbox{ (${length} digits)}` : '');
  }
  const operand = (part: Formula): string => asTex(asOperand(part), style);
  const inner = (part: Formula): string => asTex(part, { ...style, isDisplay: false });
  switch (formula.kind) {
    case 'sequence':
      return formula.parts.map((part) => asTex(part, style)).join('');
    case 'indexed':
      return `${formula.letter}_{${formula.index}}`;
    case 'root':
      return `\\lfloor ${radicalOf(formula.m, inner(formula.radicand))} \\rfloor `;
    case 'raised':
      return operand(formula.base) + (formula.exponent === 1n ? '' : `^{${inner(formula.exponent)}}`);
    case 'floor':
    case 'ceiling': {
      const [open, close] = formula.kind === 'floor' ? ['\\lfloor', '\\rfloor'] : ['\\lceil', '\\rceil'];
      return style.isDisplay
        ? `\\left${open} \\frac{${inner(formula.dividend)}}{${inner(formula.divisor)}} \\right${close} `
        : `${open} ${operand(formula.dividend)} / ${operand(formula.divisor)} ${close} `;
    }
  }
}

function radicalOf(m: bigint, radicand: string): string {
  return m === 1n ? radicand : `\\sqrt${m === 2n ? '' : `[${digitsOr(m, 'm')}]`}{${radicand}}`;
}

export function proseAsTex(prose: Prose, style = IN_PARAGRAPH): string {
  const size = style.isDisplay ? '\\displaystyle ' : '';
  return prose
    .map((part) => (typeof part === 'string' ? part.replaceAll('’', "'") : `$${size}${asTex(part, style)}$`))
    .join('');
}

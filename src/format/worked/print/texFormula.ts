// Formulas as LaTeX that needs no package.

import type { Quantity } from '../../number/quantity';
import type { Abridged } from '../../number/width';
import { digitsOr, type Formula, type Prose } from '../formula';

type Abridge = (quantity: Quantity) => Abridged;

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
const BRACKETS = { down: ['\\lfloor', '\\rfloor'], up: ['\\lceil', '\\rceil'] } as const;

/** The inside of math mode. Only a display has room to stack a fraction, and only its outermost one. */
export function asTex(formula: Formula, abridge: Abridge, isDisplay = false): string {
  const tex = (part: Formula): string => asTex(part, abridge, isDisplay);
  const operand = (part: Formula): string => (Array.isArray(part) ? `(${tex(part)})` : tex(part));
  if (typeof formula === 'string') return formula.replace(/[a-z]+|./g, (symbol) => COMMANDS[symbol] ?? symbol);
  if (typeof formula === 'bigint' || 'base' in formula) {
    const { text, length, isCut } = abridge(formula);
    return isCut ? `${tex(text)}\\mbox{ (${length} digits)}` : tex(text);
  }
  if (Array.isArray(formula)) return formula.map(tex).join('');
  if ('index' in formula) return `x_{${formula.index}}`;
  if ('floorRoot' in formula) return `\\lfloor ${radicalOf(formula.floorRoot)} \\rfloor `;
  if ('raised' in formula)
    return operand(formula.raised) + (formula.to === 1n ? '' : `^{${asTex(formula.to, abridge)}}`);
  const [open, close] = BRACKETS[formula.rounding];
  return isDisplay
    ? `\\left${open} \\frac{${asTex(formula.dividend, abridge)}}{${asTex(formula.divisor, abridge)}} \\right${close} `
    : `${open} ${operand(formula.dividend)} / ${operand(formula.divisor)} ${close} `;
}

function radicalOf(m: bigint): string {
  if (m <= 2n) return m === 1n ? 'y' : '\\sqrt{y}';
  return `\\sqrt[${digitsOr(m, 'm')}]{y}`;
}

export function proseAsTex(prose: Prose, abridge: Abridge, isDisplay = false): string {
  const style = isDisplay ? '\\displaystyle ' : '';
  return prose
    .map((part) =>
      typeof part === 'string' ? part.replaceAll('’', "'") : `$${style}${asTex(part, abridge, isDisplay)}$`,
    )
    .join('');
}

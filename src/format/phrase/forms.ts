import type { Form } from '../../core';
import { powerText, type Notation } from '../number/notation';
import { radical } from '../number/symbols';

const SUMS = ['+', '-'];
const PRODUCTS = ['*', '//', '%'];

/** −(2⁴), since −2⁴ looks like a perfect power and is none. */
export function plainForm(form: Form, notation: Notation): string {
  if (notation.form) return notation.form(form);
  const isNegatedPower =
    typeof form !== 'bigint' && form.op === 'negate' && typeof form.operand !== 'bigint' && form.operand.op === '^';
  return isNegatedPower ? `${notation.minus}(${formText(form.operand, notation)})` : formText(form, notation);
}

/** 119·2²³ + 1 and ⌊√2³¹⌋, or 119*2^23 + 1 and isqrt(2^31) with Python's precedence. */
export function formText(form: Form, notation: Notation): string {
  if (typeof form === 'bigint') return notation.number(form);
  const { hasSymbols } = notation;
  const text = (part: Form, ...bracketed: string[]): string =>
    typeof part !== 'bigint' && bracketed.includes(part.op)
      ? `(${formText(part, notation)})`
      : formText(part, notation);

  switch (form.op) {
    case '^':
      return powerText(form.base, form.exponent, notation);
    case 'root':
      if (hasSymbols) return `⌊${radical(form.degree)}${text(form.radicand, ...SUMS, ...PRODUCTS)}⌋`;
      return form.degree === 2 ? `isqrt(${text(form.radicand)})` : `iroot(${text(form.radicand)}, ${form.degree})`;
    case 'negate':
      // ⌊a / b⌋ has brackets of its own.
      return notation.minus + text(form.operand, ...SUMS, '%', ...(hasSymbols ? [] : ['//']));
    case '+':
    case '-':
      // Not everyone reads `mod` as binding tighter than a sum.
      return `${text(form.left, '%')} ${form.op === '+' ? '+' : notation.minus} ${text(form.right, ...SUMS, '%')}`;
    default: {
      const [left, right] = [text(form.left, ...SUMS), text(form.right, ...SUMS, ...PRODUCTS)];
      if (form.op === '*') return left + notation.times + right;
      if (!hasSymbols) return `${left} ${form.op} ${right}`;
      return form.op === '%' ? `${left} mod ${right}` : `⌊${left} / ${right}⌋`;
    }
  }
}

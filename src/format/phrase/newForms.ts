// Tells whether a form is the expression that the user wrote, in whatever language. The two have the same value, so
// it is enough that they are made of the same numbers.

import type { Form } from '../../core';

/** The forms that tell more than a text written with these numbers. After one that repeats it, the rest tell less. */
export function newForms(forms: readonly Form[], written: readonly bigint[]): readonly Form[] {
  const repeat = forms.findIndex((form) => repeats(numbersIn(form), written));
  return repeat < 0 ? forms : forms.slice(0, repeat);
}

export function repeats(numbers: readonly bigint[], written: readonly bigint[]): boolean {
  return written.length > 0 && signature(numbers) === signature(written);
}

/** Leaves out 1 and 2, which are all that `1 << k` and `2 ** k` differ by. */
function signature(numbers: readonly bigint[]): string {
  const telling = numbers.filter((n) => n !== 1n && n !== 2n);
  return telling
    .map((n) => n.toString(16))
    .sort()
    .join();
}

export function numbersIn(form: Form): bigint[] {
  if (typeof form === 'bigint') return [form];
  switch (form.op) {
    case '^':
      return [form.base, BigInt(form.exponent)];
    case 'root':
      return [...numbersIn(form.radicand), BigInt(form.degree)];
    case 'negate':
      return numbersIn(form.operand);
    default:
      return [...numbersIn(form.left), ...numbersIn(form.right)];
  }
}

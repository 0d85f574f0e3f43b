// Whether y is a perfect power. The hover, the command and the panel all say it in these words.

import type { Form, Power } from '../../core';
import { abs } from '../../core/bits';
import type { PowerFacts } from '../facts';
import type { Notation } from '../number/notation';
import { plainForm } from './forms';
import { isPowerForm } from './ways';

/** 0, 1 and −1 are `trivial`: each is a power of itself, with no largest exponent. */
export type Verdict = { readonly kind: 'power'; readonly power: Power } | { readonly kind: 'none' | 'trivial' };

export function verdictOf({ y, power }: Pick<PowerFacts, 'y' | 'power'>): Verdict {
  return power ? { kind: 'power', power } : { kind: abs(y) <= 1n ? 'trivial' : 'none' };
}

export const VERDICT_WORDS: Record<Verdict['kind'], string> = {
  power: 'is a perfect power',
  none: 'is not a perfect power',
  trivial: 'is a power of itself',
};

/** What follows y in the sentence. The power stands apart, so that it can be emphasised. */
export function verdictParts(verdict: Verdict, notation: Notation): [words: string, power: string] {
  if (verdict.kind !== 'power') return [VERDICT_WORDS[verdict.kind], ''];
  return [`${VERDICT_WORDS.power}: `, plainForm({ op: '^', ...verdict.power }, notation)];
}

/** y is a perfect power: 34⁷ */
export function verdictText(verdict: Verdict, notation: Notation): string {
  return `y ${verdictParts(verdict, notation).join('')}`;
}

/** The forms that the verdict has not given. */
export function otherForms(verdict: Verdict, forms: readonly Form[]): readonly Form[] {
  if (verdict.kind !== 'power') return forms;
  return forms.filter((form) => !isPowerForm(form) || form.exponent !== verdict.power.exponent);
}

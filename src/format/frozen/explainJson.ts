import type { Factor, Factorization, Primality } from '../../core';
import { bitLength } from '../../core/bits';
import type { PowerFacts, RootFacts } from '../facts';
import { hexText } from '../number/binary';
import { bytesAsText, textOfRoot } from '../number/bytesAsText';
import { PASTEABLE } from '../number/notation';
import { formText } from '../phrase/forms';

/** The stored format. Fields may be added; any other change needs a new version. */
const VERSION = 1;

const powerAsStrings = ({ base, exponent }: Factor): object => ({ base: String(base), exponent: String(exponent) });

export function rootAsStrings({ m, root, remainder }: RootFacts): object {
  return { m: String(m), root: String(root), remainder: remainder?.toString() ?? null };
}

/** One line, in which each integer is a decimal string. */
export function factsAsJson(
  { y, power, forms }: PowerFacts,
  roots: readonly RootFacts[],
  { primality, factors, rest }: Factorization & { readonly primality?: Primality },
): string {
  const inRoot = textOfRoot(roots, power);
  return JSON.stringify({
    version: VERSION,
    y: String(y),
    roots: roots.map(rootAsStrings),
    perfectPower: power ? powerAsStrings(power) : null,
    forms: forms.map((form) => formText(form, PASTEABLE)),
    primality: primality ?? null,
    factors: factors.map(powerAsStrings),
    rest: String(rest),
    bits: String(bitLength(y)),
    hex: hexText(y),
    text: bytesAsText(y) ?? null,
    rootText: inRoot ? { m: String(inRoot.m), text: inRoot.text } : null,
  });
}

// The statements that the hover and `--explain` are made of, each with its alternatives from the fullest to the briefest.

import type { Examination, Factor, Form } from '../../core';
import { abs } from '../../core/bits';
import type { PowerFacts, RootFacts } from '../facts';
import { bytesAsText, quoted, textOfRoot } from '../number/bytesAsText';
import { digitCount } from '../number/digits';
import type { Notation } from '../number/notation';
import { factorsNote, factorsText, primalityNote } from '../phrase/factors';
import { newForms, numbersIn } from '../phrase/newForms';
import { rootLine, rootSymbol } from '../phrase/root';
import { BRIEFEST, fits, type Alternatives } from './fitting';

export interface HoverFacts extends PowerFacts {
  /** What the number was read from, unless that is only its digits. */
  readonly lead: string | undefined;
  /** The numbers that it was written with. */
  readonly ingredients: readonly bigint[];
  readonly roots: readonly RootFacts[];
  /** Missing where the user turned them off. `examination` is missing for a number too long to test at once. */
  readonly details: { readonly examination: Examination | undefined; readonly isHex: boolean } | undefined;
  readonly constants?: ReadonlyMap<string, bigint> | undefined;
  readonly caveat?: string | undefined;
}

/** A number from this size on is shown only once. */
const LONG = 10n ** 20n;

export interface Statements {
  readonly forms: readonly Form[];
  readonly roots: readonly Alternatives[];
  /** Whether a long number stands in one of those. */
  readonly isShown: (n: bigint) => boolean;
}

/** A long root stands in its own line, and in no form or factor. With `inFull`, nothing is left out. */
export function formsAndRoots(facts: HoverFacts, inFull: boolean): Statements {
  const { y, roots, ingredients } = facts;
  const isAmong = (numbers: readonly (bigint | undefined)[], n = 0n): boolean =>
    !inFull && abs(n) >= LONG && numbers.includes(n);
  const rootValues = roots.map(({ root }) => root);
  const forms = newForms(facts.forms, ingredients).filter(
    (form) => !numbersIn(form).some((n) => isAmong(rootValues, n)),
  );
  const shown = [...rootValues, ...forms.flatMap(numbersIn)];
  return {
    forms,
    roots: roots.map((root, index) => {
      const isRepeated = isAmong(
        [...shown, ...roots.slice(0, index).map(({ remainder }) => remainder)],
        root.remainder,
      );
      return (notation) => rootStatement(y, root, notation, isRepeated);
    }),
    isShown: (n) => isAmong(shown, n),
  };
}

/** The root matters more than the remainder. */
function rootStatement(y: bigint, facts: RootFacts, notation: Notation, isRepeated: boolean): string[] {
  const full = rootLine(y, facts, notation);
  if (!notation.hasSymbols || !facts.remainder) return [full];
  const withRemainder = (text: string): string =>
    `${rootSymbol(facts.m)} = ${notation.number(facts.root)}, remainder ${text}`;
  if (isRepeated) return [withRemainder('as above')];
  const brief = [BRIEFEST.number(facts.remainder), `of ${digitCount(facts.remainder)} digits`].map(withRemainder);
  return [[full, ...(facts.remainder >= LONG ? brief : [])].find(fits) ?? full];
}

/** Undefined where the hover shows the factors already. */
export function factorStatement(
  { y, forms, details }: HoverFacts,
  isShown: (n: bigint) => boolean,
): Alternatives | undefined {
  const examination = details?.examination;
  if (examination?.primality !== 'composite') return undefined;
  const { factors } = examination;
  if (factors.length === 0 || factors.some(({ base }) => isShown(base))) return undefined;
  // Of a negative y, only a single power is written with its sign in the same place.
  const unsigned = (form: Form): Form =>
    y < 0n && factors.length === 1 && typeof form !== 'bigint' && form.op === 'negate' ? form.operand : form;
  if (forms.some((form) => isProductOf(unsigned(form), factors))) return undefined;
  return (notation) => [Infinity, 8, 4, 2].map((most) => factorsText(y, examination, notation, most) ?? '');
}

/** Whether a form of y only multiplies some of its factors, and so is all of them. */
function isProductOf(form: Form, factors: readonly Factor[]): boolean {
  if (typeof form !== 'bigint' && form.op === '*')
    return isProductOf(form.left, factors) && isProductOf(form.right, factors);
  const term = typeof form === 'bigint' ? { base: form, exponent: 1 } : form.op === '^' ? form : undefined;
  return factors.some(({ base, exponent }) => base === term?.base && exponent === term.exponent);
}

export function isSplit(examination: Examination | undefined): boolean {
  return examination !== undefined && examination.rest <= 1n;
}

/** Whether y is prime, unless its factors or its power say so. */
export function kindOf(
  { y, power, details }: HoverFacts,
  showsFactors: boolean,
  notation: Notation,
): string | undefined {
  const examination = details?.examination;
  if (!examination) return undefined;
  const isComposite = isSplit(examination) && examination.primality === 'composite';
  const isTold = showsFactors || power !== undefined || abs(y) <= 1n || isComposite;
  return isTold ? factorsNote(examination, notation) : primalityNote(y, examination);
}

/** Of y, or else of an exact root. */
export function textStatement({ y, power, roots, details }: HoverFacts): Alternatives | undefined {
  if (!details) return undefined;
  const own = bytesAsText(y);
  const found = own === undefined ? textOfRoot(roots, power) : { m: 1n, text: own };
  if (!found) return undefined;
  const name = found.m > 1n ? rootSymbol(found.m) : 'y';
  const lengths = (notation: Notation): number[] => (notation.hasSymbols ? [64, 48, 36, 24] : [Infinity]);
  return (notation) => lengths(notation).map((longest) => `${name} as text: ${quoted(found.text, longest)}`);
}

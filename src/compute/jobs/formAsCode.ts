// What a hover copies is written in the language of its file, where it is likely to be pasted. In Python, ^ is xor.

import { formValue, type Form } from '../../core';
import { PASTEABLE, READABLE, type Notation } from '../../format/number/notation';
import { formText } from '../../format/phrase/forms';
import { spell, type Arithmetic } from '../../refactor/spelling';
import type { Dialect } from '../../syntax/dialects/dialect';
import { lexiconOf } from '../../syntax/dialects/lexicon';
import type { Meter } from '../../syntax/limits';
import { readAlone } from '../../syntax/reader/selection';

const MATHEMATICS: Notation = { ...READABLE, number: String, longestInFull: Infinity };

/** What widens a shifted 1 in C and its kin. */
const WIDE_SUFFIXES = ['LL', 'L', 'ULL', 'UL'];
const POWERS = [' ** ', '^'];
const DIVISIONS = ['//', '/'];

/** The ways in which some language writes a form, the plainest first. `suffix` is that of the number in the file. */
function arithmetics(suffix: string): Arithmetic[] {
  const powers = POWERS.map((operator) => (base: string, exponent: number) => base + operator + `${exponent}${suffix}`);
  const shifts = [suffix, ...WIDE_SUFFIXES].map(
    (wide) => (base: string, exponent: number) => (base === `2${suffix}` ? `(1${wide} << ${exponent})` : undefined),
  );
  return [...powers, ...shifts].flatMap((power) =>
    DIVISIONS.map((floorDivision) => ({ suffix, power, floorDivision, squareRoot: 'Integer.sqrt' })),
  );
}

/** Undefined where the language has no way to compute the form exactly. The reader knows each language, so it judges. */
export function formAsCode(form: Form, dialect: Dialect, suffix: string, meter: Meter): string | undefined {
  if (dialect.topLevel !== undefined && dialect.topLevel !== 'code') return formText(form, notationOfText(dialect));
  const value = formValue(form);
  const spellings = new Set(arithmetics(suffix).flatMap((arithmetic) => spell(form, arithmetic) ?? []));
  return [...spellings].find((text) => {
    const reading = readAlone(text, dialect, meter.beside(0));
    return reading?.value === value && !reading.caveat;
  });
}

/** In data, or in a language that we do not know, a caret may be xor. */
function notationOfText({ name, topLevel }: Dialect): Notation {
  if (topLevel !== 'prose') return MATHEMATICS;
  return name === 'TeX' ? { ...PASTEABLE, exponent: (e) => `^{${e}}` } : PASTEABLE;
}

/** For the hover's lines, with every digit. What the language cannot write is in the signs of mathematics. */
export function notationIn(dialect: Dialect, asCode: (form: Form) => string | undefined): Notation {
  const { infix } = lexiconOf(dialect.grammar);
  const operator = POWERS.find((symbol) => /power/i.test(infix.get(symbol.trim())?.operation ?? ''));
  const inCode = dialect.topLevel !== 'prose' && operator;
  return {
    ...PASTEABLE,
    exponent: inCode ? (e) => `${operator}${e}` : notationOfText(dialect).exponent,
    form: (form) => asCode(form) ?? formText(form, MATHEMATICS),
  };
}

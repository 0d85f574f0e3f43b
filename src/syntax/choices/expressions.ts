// An expression whose caret or leading zero has one meaning in some languages and another in the rest.

import { attempt, InputError } from '../limits';
import { PLAIN } from '../numerals/numeral';
import { touches, type Span } from '../patterns';
import { parseTyped } from '../typed/input';
import { meteredText, type Possibility, type Subject } from './possibility';

type Meaning = readonly [label: string, rewrite: (text: string) => string];

const PADDED = /(?<![\w.,'#])(?<!\d )0(?=[0-7]+[ul]*\b(?!\.))/gi;
const POWER: Meaning = ['^ as a power', (text) => text];
const XOR: Meaning = ['^ as xor', (text) => text.replaceAll('^', '⊕')];
const DECIMAL: Meaning = ['decimal', (text) => text];
const OCTAL: Meaning = ['octal', (text) => text.replace(PADDED, '0o')];
const AS_IT_IS: Meaning = ['', (text) => text];

/** Blanks around it, or a mask beside it. */
const LIKE_XOR = /(?<!\b2|\b10) \^|\b0[xb]/i;
const OPERATOR = /[\w)] ?(?:[-+*/%&|^]|<<|>>)/;

export function expressionReadings(subject: Subject): Possibility[] {
  const { region, sure, meter } = subject;
  const span = subject.isSelected ? subject : chainAt(subject);
  // The language has settled it. Only a caveat, as on Python's 2^10, leaves room for a slip.
  if (!span || (region.kind === 'code' && sure && !sure.caveat)) return [];
  const text = meteredText(subject, span);
  const carets = !/\^(?!\{)/.test(text) ? [] : LIKE_XOR.test(text) ? [XOR, POWER] : [POWER, XOR];
  const zeros = region.kind !== 'code' || !sure ? zerosOf(text) : [];
  if (carets.length + zeros.length === 0) return [];
  return orAsItIs(carets).flatMap(([caret, withCaret]) =>
    orAsItIs(zeros).flatMap(([zero, withZero]) => {
      const parsed = attempt(() => parseTyped(withCaret(withZero(text)), meter));
      if (parsed instanceof InputError) return [];
      const label = [caret, zero].filter(Boolean).join(', ');
      return {
        start: span.start,
        end: span.end,
        label,
        tree: parsed.tree,
        spelling: region.kind === 'code' ? undefined : PLAIN,
      };
    }),
  );
}

const zerosOf = (text: string): Meaning[] => (OPERATOR.test(text) && text.search(PADDED) >= 0 ? [DECIMAL, OCTAL] : []);
const orAsItIs = (meanings: Meaning[]): Meaning[] => (meanings.length > 0 ? meanings : [AS_IT_IS]);

/** In characters, to either side. */
const REACH = 200;
/** Numerals with operators between them, and no other operator at either end. */
const CHAIN =
  /(?<![\w.]|[\w)] ?(?:[-+*/%&|^]|<<|>>) ?)\d\w*(?: ?(?:[-+*/%&|^]|<<|>>) ?\d\w*)+(?!\w|\.\d| ?(?:[-+*/%&|^]|<<|>>) ?[\w(])/g;

function chainAt({ region, start: cursor }: Subject): Span | undefined {
  const from = Math.max(region.start, cursor - REACH);
  for (const { 0: chain, index } of region.text.slice(from, Math.min(region.end, cursor + REACH)).matchAll(CHAIN)) {
    const span = { start: from + index, end: from + index + chain.length };
    const isCut = span.start === cursor - REACH || span.end > cursor + REACH - 4;
    if (touches(span, cursor) && chain.includes('^') && !isCut) return span;
  }
  return undefined;
}

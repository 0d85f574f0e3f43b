// Lays out the hover: y, whether it is a perfect power, its roots, and then its details. No line wraps.

import { abs } from '../../core/bits';
import { sizeFacts } from '../number/binary';
import { digitCount } from '../number/digits';
import { READABLE, type Notation } from '../number/notation';
import { primePowerNote } from '../phrase/factors';
import { repeats } from '../phrase/newForms';
import { assumptions } from '../phrase/source';
import { BRIEFEST, clipped, fits, FULLEST, fullestThatFits, type Alternatives } from './fitting';
import { headline, headOf, type Hover } from './head';
import { factorStatement, formsAndRoots, kindOf, textStatement, type HoverFacts } from './statements';

const MOST_LINES_BESIDE_ROOTS = 5;

export function layOutHover(read: HoverFacts): Hover {
  const facts = withExactRoot(read);
  const { forms, roots, isShown } = formsAndRoots(facts, false);
  const { constants, caveat } = facts;
  const assumed: Alternatives[] = constants
    ? [(notation) => [Infinity, 4, 3, 2, 1].map((most) => assumptions(constants, notation, most))]
    : [];
  const middle = [...assumed, ...roots].map(fullestThatFits);
  const warning = caveat && clipped(`⚠ ${caveat.replace(/\d{25,}/g, (digits) => BRIEFEST.number(BigInt(digits)))}`);

  const [bytes, factors] = [textStatement(facts), factorsOf(facts, isShown)];

  // A hover covers code, so it has a line for each statement and few to spare. An exact root uses one of those.
  const isWordy = facts.details && (factors ?? digitCount(facts.y) <= FULLEST.longestInFull);
  const wanted = 1 + [constants, caveat, bytes, facts.details].filter(Boolean).length + (isWordy ? 2 : 1);
  let room = read.roots.length + Math.min(wanted, MOST_LINES_BESIDE_ROOTS) - 1 - middle.length - (warning ? 1 : 0);
  const ifRoom = (part: Alternatives | undefined): string[] => (part && room-- > 0 ? [fullestThatFits(part)] : []);
  const text = ifRoom(bytes);
  const details = detailStatements(facts, factors, room).flatMap(ifRoom);
  const head = headOf(facts, forms, 1 + Math.max(0, room), warning);
  return { ...head, lines: [...head.lines, ...middle, ...text, ...details] };
}

/** For the clipboard: nothing is abridged or left out. */
export function hoverInFull(read: HoverFacts, notation: Notation): string[] {
  const facts = withExactRoot(read);
  const { forms, roots, isShown } = formsAndRoots(facts, true);
  const { lead, constants, caveat } = facts;
  const statements = [...roots, textStatement(facts), ...detailStatements(facts, factorsOf(facts, isShown), 1)];
  return [
    headline(facts, { lead, forms }, notation),
    ...(caveat ? [caveat] : []),
    ...(constants ? [assumptions(constants, notation)] : []),
    ...statements.flatMap((alternatives) => alternatives?.(notation)[0] ?? []),
  ];
}

function withExactRoot(facts: HoverFacts): HoverFacts {
  const { power, roots } = facts;
  const m = power && BigInt(power.exponent);
  if (!m || roots.some((root) => root.m === m)) return facts;
  return { ...facts, roots: [...roots, { m, root: power.base, remainder: 0n }] };
}

/** Not where y was written as its factors. A sign is a factor too, since −3² would look like a power. */
function factorsOf(facts: HoverFacts, isShown: (n: bigint) => boolean): Alternatives | undefined {
  const { y, ingredients, details } = facts;
  const numbers = details?.examination?.factors.flatMap(({ base, exponent }) => [base, BigInt(exponent)]) ?? [];
  const product = repeats(numbers, ingredients) ? undefined : factorStatement({ ...facts, y: abs(y) }, isShown);
  if (!product) return undefined;
  return (notation) => {
    const sign = y < 0n ? `${notation.minus}1 ${notation.times} ` : '';
    return product(notation).map((text) => `factors: ${sign}${text}`);
  };
}

/** prime, 30 bits, 0x3B800001. The factors follow on the same line, or on a second one if they need it and may. */
function detailStatements(facts: HoverFacts, factors: Alternatives | undefined, mostLines: number): Alternatives[] {
  const { y, details } = facts;
  if (!details) return [];
  const primePower = details.examination && primePowerNote(y, details.examination);
  const summary: Alternatives = (notation) =>
    [!details.isHex, false].map((withHex) =>
      [primePower ?? kindOf(facts, factors !== undefined, notation), ...sizeFacts(y, notation, withHex)]
        .filter(Boolean)
        .join(', '),
    );
  if (!factors) return [summary];
  const joined: Alternatives = (notation) => [
    ...factors(notation).flatMap((product) => summary(notation).map((start) => `${start}, ${product}`)),
    ...factors(notation),
  ];
  return mostLines < 2 || fits(joined(READABLE)[0] ?? '') ? [joined] : [summary, factors];
}

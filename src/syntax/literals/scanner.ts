import { DECIMAL, longer, readToken, SHELL_RADIX, type Token } from '../forms';
import { memoize, textAfter, textBefore } from '../match';
import { numeral, type Numeral } from '../numeral';
import { isInCompound } from './compounds';
import type { Dialect } from './dialect';
import { COMMON, dialectOf } from './dialects';
import { groupFinder } from './groups';
import { standsAlone } from './neighbours';
import { isText, mapRegions, type Site } from './regions';
import { hasSign } from './sign';

/** An integer in a line of source, not yet converted. Plain data, so that it can be sent to a worker. */
export interface Literal extends Numeral {
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
  /** As written, with its sign. */
  readonly text: string;
  /** The type suffix as written, such as `ULL` or `_usize`, or ''. */
  readonly suffix: string;
  /** The language holds this number as a double, and so may round it. */
  readonly isDouble: boolean;
}

/** Where a literal may start: a word, a sigil, or the backslash of a TeX command, which digits may follow at once. */
const OPENINGS = /\\[a-z]+|[a-z\d]\w*|[$%&']/gi;

/** Longer than any prefix or grouping mark. */
const MARGIN = 16;

const formsOf = memoize((dialect: Dialect) => [DECIMAL, ...dialect.forms]);
/** What the inside of a long literal may consist of. The @ is a digit in radix 64. */
const bodyOf = memoize(
  ({ separator, forms }: Dialect) => new RegExp(`[\\w${separator}${forms.includes(SHELL_RADIX) ? '@' : ''}]+`),
);
const suffixOf = memoize(({ suffix }: Dialect) => new RegExp(`(?:${suffix?.source ?? ''})(?!\\w)`, suffix?.flags));

/** The literal that covers a column, or else the one that ends there, as a cursor does after typing it. */
export function scanLiteral(line: string, column: number, languageId: string): Literal | undefined {
  return scanLiterals(line, languageId, column, column).at(-1);
}

/** Every literal that touches the columns from `from` to `to`, in order. Takes linear time at worst. */
export function scanLiterals(line: string, languageId: string, from = 0, to = line.length): Literal[] {
  if (!(from <= line.length && to >= 0)) return [];
  const dialect = dialectOf(languageId);
  const regionAt = mapRegions(line, dialect);
  const findGroup = groupFinder();
  const literals: Literal[] = [];
  // One column more, for digits whose sign is at `to`.
  const searched = line.slice(0, to + 2);

  OPENINGS.lastIndex = restartPoint(line, from, dialect);
  for (let opening; (opening = OPENINGS.exec(searched));) {
    const start = opening.index;
    const token = readToken(line, start, formsOf(dialect), dialect.separator);
    if (!token) continue;
    OPENINGS.lastIndex = Math.max(OPENINGS.lastIndex, token.end);
    if (OPENINGS.lastIndex < from - MARGIN) continue;

    const site = { line, dialect, region: regionAt(start), start, end: token.end };
    const reading = isText(site) ? readInText(site, token, findGroup) : readByGrammar(site, token);
    OPENINGS.lastIndex = Math.max(OPENINGS.lastIndex, reading.site.end);
    const literal = toLiteral(reading);
    if (literal && literal.end >= from && literal.start <= to) literals.push(literal);
  }
  return literals;
}

/** A word boundary before any literal that reaches the column: back over its digits, and then over its prefix. */
function restartPoint(line: string, column: number, dialect: Dialect): number {
  const wordStart = (position: number): number =>
    position <= 0 ? 0 : position - textBefore(bodyOf(dialect), line, position).length;
  return wordStart(wordStart(wordStart(column) - MARGIN) - MARGIN);
}

interface Reading {
  readonly site: Site;
  readonly numeral: Numeral | undefined;
  readonly suffix: string;
}

function readByGrammar(site: Site, token: Token): Reading {
  const suffix = textAfter(suffixOf(site.dialect), site.line, token.end);
  const isPlain = token.form === DECIMAL;
  const isFloat = isPlain && !isText(site) && textAfter(site.dialect.point, site.line, token.end) !== '';
  const integer = isFloat ? undefined : token.numeral;
  return {
    site: { ...site, end: token.end + suffix.length },
    numeral: integer && isPlain ? applyLeadingZero(integer, site) : integer,
    suffix,
  };
}

/** Comments and strings hold the language's own forms, the common ones, and grouped digits. */
function readInText(site: Site, token: Token, findGroup: ReturnType<typeof groupFinder>): Reading {
  const { line, start } = site;
  const longest = longer(token, readToken(line, start, formsOf(COMMON), COMMON.separator)) ?? token;
  const group = longest.form === DECIMAL ? findGroup({ ...site, end: longest.end }) : undefined;
  if (!group) return readByGrammar(site, longest);
  const digits = line.slice(group.start, group.end);
  return {
    site: { ...site, start: group.start, end: group.end },
    numeral: group.isInteger ? numeral(digits) : undefined,
    suffix: '',
  };
}

function applyLeadingZero(decimal: Numeral, { dialect, region }: Site): Numeral | undefined {
  const { digits } = decimal;
  if (dialect.zero === 'decimal' || !digits.startsWith('0') || !/[1-9]/.test(digits)) return decimal;
  // What "0755" means is up to the function that is given the string.
  if (dialect.zero === 'unread' || region === 'string') return undefined;
  if (!/[89]/.test(digits)) return numeral(digits, 8);
  return dialect.zero === 'legacy' ? decimal : undefined;
}

function toLiteral({ site, numeral, suffix }: Reading): Literal | undefined {
  if (!numeral || !standsAlone(site) || isInCompound(site)) return undefined;
  const { radix, digits, exponent, shift } = numeral;
  const { line, dialect, region, end } = site;
  const negative = hasSign(site);
  const start = negative ? site.start - 1 : site.start;
  const isDouble = dialect.doubles === true && region === 'code' && suffix === '';
  return { start, end, text: line.slice(start, end), suffix, isDouble, negative, radix, digits, exponent, shift };
}

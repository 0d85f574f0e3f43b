// A selection is read by the dialect of its region, as if nothing stood beside it, or else as typed input.

import { tokenize } from '../code/lexer';
import { bottomUp, isName, isOperation, leaf, withoutBrackets, type Node } from '../code/node';
import { parse } from '../code/parser';
import { soleRegion, type Region } from '../code/regions';
import { scanRegions } from '../code/regionScan';
import type { DigitsToken, NumeralToken } from '../code/token';
import type { Dialect, Grammar } from '../dialects/dialect';
import { refusalOf } from '../doubts';
import { joinedStrings } from '../guesses/joins';
import { attempt, Inexact, InputError, unlessRefused, type Meter } from '../limits';
import { aliasesOf } from '../names/aliases';
import { namesFor } from '../names/values';
import { numeral, PLAIN, spellingOf } from '../numerals/numeral';
import { clamp, memoize, type Span } from '../patterns';
import type { Expression } from '../typed/advice';
import { parseTyped } from '../typed/input';
import { valueOfTyped, type TypedValue } from '../typed/value';
import { Evaluator, type Names } from '../value/evaluate';
import { tokenRulesOf, type ParsedDocument } from './document';
import { caveatOnFloats, checkCode, checkText } from './foreignRules';
import { rulesOf, toReading, type Reading } from './reading';
import { withoutSurroundings } from './surroundings';
import { bracketsFor } from './template';

export interface SelectionOptions {
  /** Whether named constants count in expressions. */
  readonly names?: boolean | undefined;
  /** No degree was given, so a selection that is y^(1/m) gives both y and m. */
  readonly lacksDegree?: boolean | undefined;
}

/** Throws an `InputError` with the cause. */
export function readSpan(document: ParsedDocument, selected: Span, meter: Meter, options: SelectionOptions): Reading {
  const { text } = document.root;
  const span = withoutSurroundings(text, clamp(text, selected));
  const { region, token } = document.piecesAt(span.start);
  if (region.dialect.cells === 'table' && span.end > region.outerEnd) {
    throw new InputError('The selection holds more than one cell. Select one number.');
  }
  const names = options.names ? namesFor(region, meter) : undefined;
  const tree = treeOfPieces(span, region, token) ?? treeByDialect(document, span, region, meter, names);
  if (!tree) return readAsTyped(span, region, meter, options);
  const reading = attempt(() => toReading(region, tree, new Evaluator(rulesOf(region), meter, names)));
  if (!(reading instanceof InputError)) return reading;
  // The fraction may be the exponent of a root, which only typed input knows.
  if (reading instanceof Inexact && bottomUp(tree).some(mayBeRoot)) return readAsTyped(span, region, meter, options);
  throw reading;
}

function mayBeRoot(node: Node): boolean {
  const exponent = isOperation(node, 'power', 'floatPower', 'wideningPower') ? node.operands[1] : undefined;
  return exponent !== undefined && isOperation(withoutBrackets(exponent), 'divide', 'floatDivide', 'truncate');
}

function readAsTyped(span: Span, region: Region, meter: Meter, { lacksDegree }: SelectionOptions): Reading {
  const written = region.text.slice(span.start, span.end);
  const expression = parseTyped(written, meter);
  const { tree, tokens } = expression;
  const isCode = region.kind === 'code';
  if (isCode) checkCode(tree, tokens, region);
  else checkText(written, tree, region);
  const isBareHex = tree.kind === 'numeral' && tree.literal.numeral.radix === 16 && /^[\da-f\s]+$/i.test(written);
  const template = {
    spelling: isBareHex ? spellingOf(written, 16) : PLAIN,
    brackets: bracketsFor(region, span),
    longestDecimal: isCode ? region.dialect.numerals.longestDecimal : undefined,
  };
  const typed = lacksDegree ? valueOrQuestion(expression, meter) : valueOfTyped(expression, 'none', meter);
  const caveat = isCode ? caveatOnFloats(tree, typed.value, region, meter) : undefined;
  return { ...span, ...typed, template, ...(caveat && { caveat }) };
}

/** Selected code such as sqrt(49) stands for its value. Only where it has none is it a question. */
function valueOrQuestion(expression: Expression, meter: Meter): TypedValue {
  const read = attempt(() => valueOfTyped(expression, 'powers', meter));
  if (read instanceof Inexact) return valueOfTyped(expression, 'all', meter);
  if (read instanceof InputError) throw read;
  return read;
}

/** A number that fills a cell or a string, or is in pieces. */
function treeOfPieces(span: Span, region: Region, token: DigitsToken | undefined): Node | undefined {
  if (!token || span.start < token.start || span.end > token.end) return undefined;
  const isAll = span.start === token.start && span.end === token.end;
  if (token.kind === 'numeral') return isAll ? leaf(span, token.literal) : treeOfPart(span, region, token);
  // A selection settles where a number starts and ends, but not what its marks or its digits mean.
  const { doubt } = token;
  const isSettled = doubt === 'oneOrList' || doubt === 'piece' || (!isAll && region.dialect.cells !== undefined);
  if (doubt && !isSettled) throw refusalOf(doubt);
  return undefined;
}

/** Some of its digits have the radix of the whole. */
function treeOfPart(span: Span, region: Region, { start, literal }: NumeralToken): Node | undefined {
  const { radix, negative } = literal.numeral;
  const firstDigit = start + (negative ? 1 : 0) + literal.spelling.prefix.length;
  if (span.start < firstDigit || (radix === 10 && span.end <= region.end)) return undefined;
  const pieces = region.kind === 'string' ? joinedStrings(region) : [region];
  const digits = pieces
    .map((piece) => piece.text.slice(Math.max(piece.start, span.start), Math.min(piece.end, span.end)))
    .join('');
  const spelling = { ...PLAIN, radix, isUpperCase: literal.spelling.isUpperCase === true };
  return leaf(span, { numeral: numeral(digits.replace(/\\[nrt]/g, ''), radix), spelling });
}

/** In characters. A longer selection is only read alone, which stops at the first limit that it meets. */
const LONGEST_IN_PLACE = 10_000;

/** Undefined unless the dialect reads all of the selection as one constant expression. */
function treeByDialect(
  document: ParsedDocument,
  span: Span,
  region: Region,
  meter: Meter,
  names?: Names,
): Node | undefined {
  if (region.kind === 'opaque') return undefined;
  const isShort = span.end - span.start <= LONGEST_IN_PLACE && span.start < region.end;
  const node = isShort ? document.passageAt(region, span.start + 1, meter).nodeAt(span) : undefined;
  if (node && isConstant(node, names)) return node;
  const alone = treeAlone(span, region, meter);
  return alone && isConstant(alone, names) ? alone : undefined;
}

function isConstant(tree: Node, names: Names | undefined): boolean {
  return bottomUp(tree).every(
    (part) => part.kind !== 'unknown' || (isName(part) && names?.constant(part) !== undefined),
  );
}

/** For what is no node where it stands, such as the end of x - 5 + 3. */
function treeAlone(span: Span, around: Region, meter: Meter): Node | undefined {
  const { text, kind, dialect } = around;
  // Blanks take the place of what stands before, so that offsets stay those of the document.
  const alone = ' '.repeat(span.start) + text.slice(span.start, span.end);
  const region =
    kind === 'code' ? scanRegions(alone, dialect, span, meter) : soleRegion(kind, { text: alone, dialect }, span);
  const rules = tokenRulesOf(region);
  const grammar = withFreeLines(rules.grammar);
  const source = tokenize(region, span.start, { ...rules, grammar });
  const { roots, tokens } = parse(source, grammar, aliasesOf(around).types, meter);
  const [tree] = roots;
  const isAll = tree && roots.length === 1 && tree.start === tokens[0]?.start && tree.end === tokens.at(-1)?.end;
  return isAll ? tree : undefined;
}

/** What a program in this language gets from an expression that stands alone. Undefined unless it is all one constant. */
export function readAlone(text: string, dialect: Dialect, meter: Meter): Reading | undefined {
  const span = { start: 0, end: text.length };
  const region = soleRegion('code', { text, dialect }, span);
  return unlessRefused(() => {
    const tree = treeAlone(span, region, meter);
    return tree && toReading(region, tree, new Evaluator(rulesOf(region), meter));
  });
}

/** A selection says where the expression ends, so no line break does. */
const withFreeLines = memoize((grammar: Grammar): Grammar => ({ ...grammar, lines: undefined }));

// Divides a document into code, comments, strings and the rest, from its start, since each may open lines earlier.

import { dialectOf } from '../dialects';
import type { Dialect, Enclosure } from '../dialects/dialect';
import { lexiconOf } from '../dialects/lexicon';
import type { Meter } from '../limits';
import { memoize, textBefore, type Span } from '../patterns';
import { addChild, soleRegion, type Draft, type Region } from './regions';

/** What ends an open enclosure, as the first group of `search`, and what may open in it, as the groups after that. */
interface Expectation {
  readonly search: RegExp;
  readonly inner: readonly Enclosure[];
}

interface EnclosureFrame extends Expectation {
  readonly region: Draft;
  /** Missing where the frame is only a nested bracket of its region. */
  readonly enclosure: Enclosure | undefined;
  /** The frame is the rest of a line, after which this opens. */
  deferred?: { readonly enclosure: Enclosure; readonly opener: string };
}

/** A closing pattern is made from its opener, and the engine refuses a very long pattern. */
const LONGEST_OPENER = 200;

/** The work of a search, and of finding a mark, as fractions of a token's. */
const WORK = { character: 1 / 128, mark: 1 / 8 };

export function scanRegions(text: string, dialect: Dialect, span: Span, meter: Meter): Region {
  meter.count((span.end - span.start) * WORK.character);
  const root = soleRegion(dialect.topLevel ?? 'code', { text, dialect }, span);
  const frames: EnclosureFrame[] = [
    { ...expectations(undefined)(dialect.enclosures), region: root, enclosure: undefined },
  ];
  // The text is cut short, so that nothing that opens inside can reach past the end.
  const searched = text.slice(0, span.end);
  for (let position = span.start, frame; (frame = frames[frames.length - 1]);) {
    meter.count(WORK.mark);
    frame.search.lastIndex = position;
    const match = frame.search.exec(searched);
    position = match ? frame.search.lastIndex : span.end;
    const mark = { start: match?.index ?? position, end: position };
    const opened = match ? enclosureOf(match, frame) : undefined;
    if (!opened) {
      frames.pop();
      if (frame.enclosure) close(frame.region, frame.enclosure, mark, meter);
      if (frame.deferred) frames.push(enter(frame.deferred.enclosure, mark, frame, frame.deferred.opener));
    } else if (opened.isOperand && isAfterOperand(frame.region, mark.start)) position = mark.start + 1;
    else if (!opened.close) enclose(opened, mark, frame.region, meter);
    else if (opened.isDeferred) defer(opened, mark, frames, frame);
    else frames.push(enter(opened, mark, frame));
  }
  return root;
}

/** Undefined where the match is the closing mark. */
function enclosureOf(match: RegExpExecArray, { inner }: Expectation): Enclosure | undefined {
  if (match[1] !== undefined) return undefined;
  let group = match.length - 1;
  while (match[group] === undefined) group--;
  return inner[group - 2];
}

const NOTHING: readonly Enclosure[] = [];

/** An enclosure that its opening mark matches whole. */
function enclose(enclosure: Enclosure, mark: Span, parent: Draft, meter: Meter): void {
  if (enclosure.kind)
    close(addChild(parent, enclosure.kind, mark), enclosure, { start: mark.end, end: mark.end }, meter);
}

/** Starts an enclosure's region, if it has one, and gives the frame that will find its end. */
function enter(enclosure: Enclosure, mark: Span, outer: EnclosureFrame, opener?: string): EnclosureFrame {
  const { kind, close: closer } = enclosure;
  const region = kind ? addChild(outer.region, kind, mark) : outer.region;
  if (kind) region.start = mark.end;
  const inner = whatOpensIn(enclosure, outer);
  const { search } =
    typeof closer === 'function'
      ? expect(closer(opener ?? openerAt(region, mark)), inner)
      : expectations(closer)(inner);
  return { search, inner, region, enclosure: kind && enclosure };
}

/** A nested bracket holds what the enclosure around it does. */
function whatOpensIn(enclosure: Enclosure, outer: EnclosureFrame): readonly Enclosure[] {
  const { kind, language, inner } = enclosure;
  if (kind === 'code' && !language) return withCode(enclosure)(outer.region.dialect);
  return inner ?? (kind ? NOTHING : outer.inner);
}

const LINE_END = /(?=[\r\n])/;

/** A here-document starts on the next line. Several that open on one line count as one, which the last of them ends. */
function defer(enclosure: Enclosure, mark: Span, frames: EnclosureFrame[], outer: EnclosureFrame): void {
  const { region, inner } = outer;
  addChild(region, 'opaque', mark);
  const line: EnclosureFrame = outer.deferred
    ? outer
    : { ...expectations(LINE_END)(inner), region, enclosure: undefined };
  line.deferred = { enclosure, opener: openerAt(region, mark) };
  if (line !== outer) frames.push(line);
}

const openerAt = ({ text }: Region, { start, end }: Span): string =>
  text.slice(start, Math.min(end, start + LONGEST_OPENER));

const BLANKS = /\s+/;
const OPERAND_END = /(?:[.$@]?[\w$\u00aa-\uffff]+|[)\]}])(?:\+\+|--|[!?])?/;

/** Whether the code before a position ends with an operand, comments aside. */
function isAfterOperand({ text, start, children, dialect }: Region, position: number): boolean {
  for (let index = children.length - 1; ; index--) {
    const child = children[index];
    position -= textBefore(BLANKS, text, position).length;
    if (!child || child.outerEnd < position) break;
    if (child.kind !== 'comment') return true;
    position = child.outerStart;
  }
  const last = position > start ? textBefore(OPERAND_END, text, position) : '';
  const { operators, separators } = lexiconOf(dialect.grammar);
  return last !== '' && !operators.has(last) && !separators.has(last);
}

function close(region: Draft, { language }: Enclosure, mark: Span, meter: Meter): void {
  const { text, outerStart, start } = region;
  region.end = mark.start;
  region.outerEnd = mark.end;
  if (language)
    region.children = [scanRegions(text, dialectOf(language(text.slice(outerStart, start))), region, meter)];
}

/** Code inside a string or a directive may hold all that the language's code may. */
const withCode = memoize(({ inner = [] }: Enclosure) =>
  memoize(({ enclosures }: Dialect) => [...inner, ...enclosures]),
);

const expectations = memoize((closer: RegExp | undefined) =>
  memoize((inner: readonly Enclosure[]) => expect(closer, inner)),
);

function expect(closer: RegExp | undefined, inner: readonly Enclosure[]): Expectation {
  const sources = [closer?.source ?? '[]', ...inner.map(({ open }) => open.source)];
  return { search: new RegExp(sources.map((source) => `(${source})`).join('|'), 'gm'), inner };
}

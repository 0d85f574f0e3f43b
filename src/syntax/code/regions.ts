// The parts of a document: code, comments, strings and the rest.

import type { Dialect, RegionKind } from '../dialects/dialect';
import { firstWhere, type Span } from '../patterns';

/** Its own span is its contents, between the marks that open and close it. */
export interface Region extends Span {
  /** Of the whole document. */
  readonly text: string;
  readonly kind: RegionKind;
  readonly dialect: Dialect;
  readonly outerStart: number;
  readonly outerEnd: number;
  readonly parent: Region | undefined;
  /** How many regions stand around it. */
  readonly depth: number;
  readonly children: readonly Region[];
}

export type Draft = { -readonly [Key in keyof Region]: Region[Key] } & { children: Region[] };

/** The innermost region whose contents hold an offset or end at it. One that is `near` shortens the search. */
export function regionAt(root: Region, offset: number, near?: Region): Region {
  let around = near;
  while (around && !(around.start < offset && offset < around.end)) around = around.parent;
  for (let region = around ?? root; ;) {
    const { children } = region;
    const index = firstChildAfter(region, offset - 1);
    const child = [children[index + 1], children[index]].find((each) => each && holds(each, offset));
    if (!child) return region;
    region = child;
  }
}

/** The end of something opaque, or of a mark that counts as a blank, belongs to what follows. */
function holds({ kind, start, end, outerStart, outerEnd }: Region, offset: number): boolean {
  const ownsEnd = end < outerEnd || (kind === 'comment' ? outerStart < start : kind !== 'opaque');
  return start <= offset && (offset < end || (offset === end && ownsEnd));
}

/** The index of the first child that ends after an offset. */
export function firstChildAfter({ children }: Region, offset: number): number {
  return firstWhere(children, ({ outerEnd }) => outerEnd > offset);
}

export function isProse({ kind }: Region): boolean {
  return kind === 'prose' || kind === 'comment';
}

/** Shared, since a long document has a million strings. */
const CHILDLESS: Region[] = [];

/** A region with nothing inside it. */
export function soleRegion(
  kind: RegionKind,
  { text, dialect }: Pick<Region, 'text' | 'dialect'>,
  { start, end }: Span,
  parent?: Region,
): Draft {
  const depth = parent ? parent.depth + 1 : 0;
  return { text, kind, dialect, start, end, outerStart: start, outerEnd: end, parent, depth, children: CHILDLESS };
}

export function addChild(parent: Draft, kind: RegionKind, span: Span): Draft {
  const child = soleRegion(kind, parent, span, parent);
  if (parent.children === CHILDLESS) parent.children = [child];
  else parent.children.push(child);
  return child;
}

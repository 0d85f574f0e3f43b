// All that the hover knows of a typed number, for the command line.

import { examine, factorize, MAX_TESTED_BITS } from '../../core';
import { bitLength } from '../../core/bits';
import type { RootFacts } from '../../format/facts';
import { factsAsJson } from '../../format/frozen/explainJson';
import { explanationLines } from '../../format/frozen/explainText';
import { nameOfSource } from '../../format/phrase/source';
import { Meter } from '../../syntax/limits';
import { MAX_HOVER_EXAMINED_BITS } from './factors';
import { powerFacts, rootFacts, rootsAt } from './gather';
import { hoverFacts } from './hover';

const USUAL_DEGREES = [2, 3];

interface ExplainRequest {
  readonly y: bigint;
  /** Without it, the usual degrees. */
  readonly m: bigint | undefined;
}

interface TypedRequest extends ExplainRequest {
  /** What y was written as, if that is known. */
  readonly source: string | undefined;
  readonly ingredients: readonly bigint[];
  readonly inFull: boolean;
}

function rootsOf({ y, m }: ExplainRequest): RootFacts[] {
  return m === undefined ? rootsAt(y, USUAL_DEGREES) : [rootFacts(y, m)];
}

/** One who asks for every digit also waits for the factors of a longer number. */
export function explain(request: TypedRequest): string[] {
  const { source = '', y, ingredients, inFull } = request;
  const roots = rootsOf(request);
  const isName = source !== '' && !/[=:]/.test(source);
  const shown = hoverFacts(powerFacts(y), new Meter(), {
    ingredients,
    roots,
    lead: isName ? nameOfSource(source.replace(/\\\s+/g, '').trim(), undefined, inFull) : undefined,
    isHex: /^\s*0x\w+\s*$/i.test(source),
    examinedBits: inFull ? MAX_TESTED_BITS : MAX_HOVER_EXAMINED_BITS,
  });
  return explanationLines(shown, inFull);
}

export function explainAsJson(request: ExplainRequest): string {
  const { y } = request;
  const roots = rootsOf(request);
  const examination = bitLength(y) > MAX_TESTED_BITS ? factorize(y) : examine(y);
  return factsAsJson(powerFacts(y), roots, examination);
}

// All that the hover knows of a typed number, for the command line.

import { examine, factorize, MAX_TESTED_BITS } from '../../core';
import { bitLength } from '../../core/bits';
import type { RootFacts } from '../../format/facts';
import { factsAsJson } from '../../format/frozen/explainJson';
import { explanationLines } from '../../format/frozen/explainText';
import { nameOfSource } from '../../format/phrase/source';
import { Meter } from '../../syntax/limits';
import { examineUpTo, MAX_HOVER_EXAMINED_BITS } from './factors';
import { powerFacts, rootFacts, rootsAt } from './gather';

const USUAL_DEGREES = [2, 3];

/** Without m, the usual degrees. */
function rootsOf(y: bigint, m: bigint | undefined): RootFacts[] {
  return m === undefined ? rootsAt(y, USUAL_DEGREES) : [rootFacts(y, m)];
}

interface ExplainRequest {
  readonly y: bigint;
  readonly m: bigint | undefined;
  /** What y was written as, if that is known. */
  readonly source: string | undefined;
  readonly ingredients: readonly bigint[];
  readonly inFull: boolean;
}

/** One who asks for every digit also waits for the factors of a longer number. */
export function explain({ y, m, source = '', ingredients, inFull }: ExplainRequest): string[] {
  const isName = source !== '' && !/[=:]/.test(source);
  const lead = isName ? nameOfSource(source.replace(/\\\s+/g, '').trim(), undefined, inFull) : undefined;
  const examination = examineUpTo(inFull ? MAX_TESTED_BITS : MAX_HOVER_EXAMINED_BITS, y, new Meter());
  const details = { examination, isHex: /^\s*0x\w+\s*$/i.test(source) };
  return explanationLines({ ...powerFacts(y), ingredients, lead, details, roots: rootsOf(y, m) }, inFull);
}

export function explainAsJson(y: bigint, m: bigint | undefined): string {
  const examination = bitLength(y) > MAX_TESTED_BITS ? factorize(y) : examine(y);
  return factsAsJson(powerFacts(y), rootsOf(y, m), examination);
}

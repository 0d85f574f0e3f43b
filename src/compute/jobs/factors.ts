import { examine, MAX_TESTED_BITS, type Examination } from '../../core';
import { abs, bitLength } from '../../core/bits';
import { PASTEABLE, readable } from '../../format/number/notation';
import type { FactorsView } from '../../format/panel/view';
import { factorsNote, factorsText, primalityNote, primePowerNote } from '../../format/phrase/factors';
import type { Meter } from '../../syntax/limits';

/** A longer number's test would keep the hover's roots waiting. */
export const MAX_HOVER_EXAMINED_BITS = 2048;

const IN_ROW = readable(24, 6);
const MOST_IN_ROW = 12;

/** Until the engine has compiled the loops, a microsecond of them takes as long as this many tokens. */
const COLD_START = 8;

/** Of |y|. Undefined past `mostBits`. */
export function examineUpTo(mostBits: number, y: bigint, meter: Meter): Examination | undefined {
  return bitLength(y) > mostBits
    ? undefined
    : examine(abs(y), (microseconds) => meter.count(microseconds * COLD_START));
}

/** For the command and the panel. */
export function describeFactors(y: bigint, meter: Meter): FactorsView {
  const examination = examineUpTo(MAX_TESTED_BITS, y, meter);
  const notes = [primalityNote(y, examination), examination && factorsNote(examination, IN_ROW)];
  return {
    note: (examination && primePowerNote(y, examination)) ?? notes.filter(Boolean).join('; '),
    product: examination && factorsText(y, examination, IN_ROW, MOST_IN_ROW),
    inFull: examination && factorsText(y, examination, PASTEABLE),
  };
}

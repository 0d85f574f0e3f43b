import { createRequire } from 'node:module';

// Required, as the source does among itself: an import would make a second copy of each error's class.
const require = createRequire(import.meta.url);
const { attempt, MAX_WORK, Meter, unlessHeavy } = require('../../src/syntax/limits.ts');
const { scanRegions } = require('../../src/syntax/code/regionScan.ts');
const { dialectOf } = require('../../src/syntax/dialects/index.ts');
const { ParsedDocument } = require('../../src/syntax/reader/document.ts');
const { readingOf } = require('../../src/syntax/reader/climb.ts');

export { attempt };

/** The token and the node at an offset, without their value. */
export const hitAt = (text, offset, languageId) =>
  ParsedDocument.of(text, languageId, new Meter()).hitAt(offset, new Meter());

/** Whether `read` gives its result or its refusal with no step of more than `bits`. */
export const isLight = (read, bits) => unlessHeavy(() => [attempt(() => read(new Meter(bits)))]) !== undefined;

/** Gives the function that reads at an offset, with passages of a length. Its `afresh` keeps no passage. */
export function readerOf(text, languageId, passageLength) {
  const root = scanRegions(text, dialectOf(languageId), { start: 0, end: text.length }, new Meter());
  const readIn = (document, offset) => {
    const hit = document.hitAt(offset, new Meter(), true);
    const read = () => readingOf(hit, { expressions: true, names: true }, new Meter(2 ** 14));
    return hit && unlessHeavy(() => attempt(read));
  };
  const kept = new ParsedDocument(root, passageLength);
  const read = (offset) => readIn(kept, offset);
  return Object.assign(read, { afresh: (offset) => readIn(new ParsedDocument(root, passageLength), offset) });
}

/** A meter with so much work left. */
export const nearlySpent = (work) => new Meter().beside(MAX_WORK - work);

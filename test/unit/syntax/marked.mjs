import assert from 'node:assert/strict';
import { findLiteral } from '../../../src/syntax/index.ts';

/** At every column between « and », the line without the marks gives `value` and that range, or nothing for null. */
export function checkMarked(language, marked, value) {
  const [start, end] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  assert.ok(start >= 0 && end > start, `no marks in ${marked}`);
  const line = marked.replace(/[«»]/g, '');
  const expected = value === null ? undefined : { value: BigInt(value), start, end };
  for (let column = start; column < end; column++) {
    assert.deepEqual(findLiteral(line, column, language), expected, `${language}: ${marked} at ${column}`);
  }
}

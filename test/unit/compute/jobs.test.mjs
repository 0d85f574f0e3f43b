import assert from 'node:assert/strict';
import { explain } from '../../../src/compute/jobs/explain.ts';
import { perform, performIfQuick } from '../../../src/compute/threads/perform.ts';

const run = (name, input) => perform({ name, input }).output;

function hoverOn(text, settings) {
  const place = { text, start: 0, end: 0, languageId: 'c', expressions: true };
  return { place, degrees: [2, 3], minimum: 3, onlyForms: false, withDetails: true, inFull: false, ...settings };
}

describe('the jobs', () => {
  it('keep quiet on a number with no short form, where only those are wanted', () => {
    const hasHover = (text, onlyForms) => run('describeHover', hoverOn(text, { onlyForms })) !== undefined;
    assert.deepEqual(
      [hasHover('1024', true), hasHover('19349663', true), hasHover('19349663', false)],
      [true, false, true],
    );
  });

  it('give each part of a result with every digit', () => {
    const root = BigInt(`0x${Buffer.from('a secret').toString('hex')}`);
    const parts = ['root', 'rootAsHex', 'rootAsText', 'remainder'];
    assert.deepEqual(
      parts.map((part) => run('resultInFull', { y: root ** 3n + 5n, m: 3n, part })),
      [String(root), '0x6120736563726574', 'a secret', '5'],
    );
  });

  it('give one verdict in the hover, the command and the panel', () => {
    for (const [y, verdict] of [
      [1n, 'is a power of itself'],
      [130n, 'is not a perfect power'],
      [343n, 'is a perfect power: 7³'],
    ]) {
      const { line, remarks } = run('describeNumber', { y, ingredients: [], degrees: [2] });
      const { answer } = JSON.parse(Buffer.from(run('presentAnswer', { y, m: 2n }).view));
      const [head] = run('describeHover', hoverOn(String(y), { minimum: 0 })).lines;
      for (const text of [line, remarks[0], answer.verdict, head]) assert.ok(text.endsWith(verdict), text);
    }
  });

  it('leave many degrees and a large one to the worker', () => {
    const isInline = (name, input) => performIfQuick({ name, input }) !== undefined;
    const hovers = [[2], Array(9).fill(2), [20_000]].map((degrees) => hoverOn('27', { degrees }));
    assert.deepEqual(
      hovers.map((input) => isInline('describeHover', input)),
      [true, false, false],
    );
    assert.deepEqual(
      [3n, 4_000_001n].map((m) => isInline('describeRoot', { y: -27n, m })),
      [true, false],
    );
  });

  it('give the stack of a fault', () => {
    const { kind, message } = perform({ name: 'readForHover', input: {} });
    assert.equal(kind, 'failed');
    assert.match(message, /^TypeError.*\n +at /);
  });

  it('test a long number for the command line only where every digit is asked for', () => {
    const subject = { y: 2n ** 2203n - 1n, source: 'n', ingredients: [] };
    const isTested = (inFull) => explain({ ...subject, inFull }).some((line) => line.includes('probable prime'));
    assert.deepEqual([isTested(false), isTested(true)], [false, true]);
  });
});

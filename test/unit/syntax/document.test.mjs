import assert from 'node:assert/strict';
import { dialectOf } from '../../../src/syntax/dialects/index.ts';
import { readAll } from '../../../src/syntax/reader/all.ts';
import { readForCommand } from '../../../src/syntax/reader/questions.ts';
import { findInteger, findIntegers, findLiteral } from '../../../src/syntax/index.ts';
import { unmark } from './marked.mjs';

function meant(languageId, marked) {
  const { text, offset } = unmark(marked);
  const outcome = readForCommand({ text, start: offset, end: offset, languageId, expressions: true });
  return outcome?.value ?? outcome?.cause;
}

describe('the command at a cursor', () => {
  it('reads a whole float, with its sign', () => {
    assert.equal(meant('json', '[-‸27.0]'), -27n);
    assert.equal(meant('c', 'return -‸1e9;'), -(10n ** 9n));
    assert.equal(meant('c', 'n = x -‸1e9;'), 10n ** 9n);
  });

  it('names the cause where the hover keeps quiet', () => {
    for (const [language, marked, cause] of [
      ['c', 'x = ‸3.14;', /fraction/],
      ['csv', 'a;‸4,096', /comma is ambiguous/],
      ['yaml', 'n: ‸4.096', /point is ambiguous/],
      ['plaintext', 'about 998 ‸244 353 people', /one number or several/],
      ['python', 'int("‸10", radix)', /radix/],
      ['python', 'int("‸10" + rest)', /piece/],
    ]) {
      assert.match(meant(language, marked), cause);
    }
  });

  it('finds nothing in a name', () => assert.equal(meant('c', 'int‸32_t x;'), undefined));
});

describe('all readings of a span', () => {
  it('has each expression once, and skips what is too large', () => {
    const text = 'f(1 << 4, x2, 3**10**5, int("ff", 16), -7)';
    const readings = readAll({ text, start: 0, end: text.length, languageId: 'python', expressions: true }, 1000);
    assert.deepEqual(
      [...readings].map(({ value }) => value),
      [16n, 255n, 16n, -7n],
    );
  });

  const values = (...question) => [...findIntegers(...question)].map(({ value }) => value);

  it('has the numbers in a comment after the expression that holds it', () => {
    assert.deepEqual(values('n = (/* 5 */ 1 << 4) /* 7 */ + 2;', 'c'), [18n, 5n, 7n]);
  });

  it('has what reaches into the range, and nothing outside it', () => {
    const text = '[11, 2 * 0xFF, 33, 44]';
    assert.deepEqual(values(text, 'go', { start: 3, end: 18 }), [510n, 33n]);
    assert.deepEqual(values(text, 'go', { start: 12, end: 13 }), [510n]);
    assert.deepEqual(values(text, 'go', { start: 12, end: 12 }), []);
  });

  it('reads a sum of 4000 lines as one number, from any of them', () => {
    const text = `x = (0\n${'  + 7\n'.repeat(4000)})`;
    assert.deepEqual(values(text, 'r'), [28000n]);
    assert.equal(findInteger(text, text.indexOf('7', 12000), 'python').value, 28000n);
  });

  // The 30,000th operator is a minus in the one and a star in the other.
  for (const first of ['1 * 1', '1']) {
    it(`shows only true parts of an expression that is too long for one tree, after ${first}`, () => {
      const [head, ...rest] = values(`x = ${first}${' - 2 * 3'.repeat(15_100)}`, 'c');
      assert.equal((1n - head) % 6n, 0n);
      assert.deepEqual(new Set(rest.filter((value) => value !== 2n && value !== 3n)), new Set([6n]));
    });
  }
});

describe('findLiteral', () => {
  it('counts the cursor at the end of a literal, and no further', () => {
    const values = [-1, 0, 2, 3, 9, NaN].map((column) => findLiteral('27  ', column, 'c')?.value);
    assert.deepEqual(values, [undefined, 27n, 27n, undefined, undefined, undefined]);
  });

  it('reads no expression, but a sign before a power', () => {
    assert.deepEqual(findLiteral('x = -10 ** 4', 5, 'python'), { value: -10n, start: 4, end: 7 });
  });
});

describe('a dialect', () => {
  it('is found by a language id or by the ending of a file’s name', () => {
    const names = ['.CSV', 'csv (pipe)', '.xyz', 'xyz'].map((name) => dialectOf(name).name);
    assert.deepEqual(names, ['CSV', 'CSV', 'Plain text', 'Any other']);
  });
});

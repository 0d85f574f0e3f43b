import assert from 'node:assert/strict';
import { readForCommand, readForHover } from '../../../src/syntax/reader/questions.ts';
import { findInteger, findLiteral, MAX_DIGITS, parseInteger, readSelection } from '../../../src/syntax/index.ts';
import { readTyped } from '../../../src/syntax/typed/input.ts';
import { hitAt, isLight } from '../../support/reader.mjs';
import { unmark } from './marked.mjs';

const placeAt = (text, start, languageId) => ({ text, start, end: start, languageId, expressions: true });
const TOO_LARGE = { name: 'InputError', message: /1,000,000 decimal digits/ };

describe('the size limit', () => {
  let limit;
  before(() => (limit = 10n ** BigInt(MAX_DIGITS)));

  // Compared with ===, since a failing assert.equal would print the values.
  it('lets the largest values pass', () => {
    assert.ok(parseInteger('00' + '9'.repeat(MAX_DIGITS)) === limit - 1n);
    assert.ok(parseInteger('10¹⁰⁰⁰⁰⁰⁰ − 1') === limit - 1n);
    assert.ok(parseInteger(`0x${(limit - 1n).toString(16)}`) === limit - 1n);
    assert.ok(parseInteger('2^3321928') === 1n << 3321928n);
  });

  it('refuses the next ones', () => {
    const texts = ['1' + '0'.repeat(MAX_DIGITS), `0x${limit.toString(16)}`, '1e1000000', '-10^1000000', '1<<3321929'];
    for (const text of [...texts, '205023!', '9^999999 * 9^999999', `1e${'9'.repeat(400)}`]) {
      assert.throws(() => parseInteger(text), TOO_LARGE, text.slice(0, 20));
    }
  });

  it('gives a literal that is too large no value, and the command its cause', () => {
    assert.equal(findLiteral('n = 1e1000000;', 5, 'solidity'), undefined);
    assert.match(readForCommand(placeAt('n = 1e1000000;', 5, 'solidity')).cause, TOO_LARGE.message);
    assert.match(readForCommand(placeAt(`${'0'.repeat(8_000_001)}`, 5, 'rust')).cause, /8,000,000 characters/);
  });

  it('lets the hover fall back to the part that is sure', () => {
    for (const [marked, value] of [
      ['x = «‸9»**9**9', 9n],
      ['x = 9**«9**‸9»', 9n ** 9n],
      ['x = 1 << «‸10**12»', 10n ** 12n],
    ]) {
      const { text, offset, start, end } = unmark(marked);
      assert.deepEqual(findInteger(text, offset, 'python'), { value, start, end });
      assert.match(readForCommand(placeAt(text, offset, 'python')).cause, TOO_LARGE.message);
      assert.throws(() => readSelection(text, 4, text.length, 'python'), TOO_LARGE);
    }
  });

  it('refuses a large product or shift before it computes a factor', () => {
    assert.ok(isLight((meter) => readTyped('9^999999 * 9^999999', meter), 1000));
    assert.ok(isLight((meter) => readTyped('9^999999 << 999999', meter), 1000));
  });
});

describe('the nesting limit', () => {
  const text = `${'('.repeat(5000)}-4 * 3${')'.repeat(5000)} + 1`;

  it('lets the hover read the innermost part, and the command name the cause', () => {
    assert.deepEqual(findInteger(text, 5001, 'c'), { value: -12n, start: 5000, end: 5006 });
    assert.match(readForCommand(placeAt(text, 5001, 'c')).cause, /100 levels/);
    assert.throws(() => readSelection(text, 0, text.length, 'c'), /100 levels/);
  });

  it('counts conditions too', () => assert.equal(findInteger(`${'if('.repeat(5000)}27`, 15_000, 'c').value, 27n));

  it('does not reach the statement after one that is past it', () => {
    const next = `${text};\nx = 1${' + 1'.repeat(99)};`;
    assert.equal(readForCommand(placeAt(next, next.length - 2, 'c')).value, 100n);
  });

  it('ends the search for a name', () => {
    const nested = (depth) => `const N = 8;${'{'.repeat(depth)} x = N * 5`;
    const valueAt = (depth) => findInteger(nested(depth), nested(depth).length, 'js', { names: true }).value;
    assert.deepEqual([valueAt(90), valueAt(5000)], [40n, 5n]);
  });

  it('does not count the terms of a sum, and shows no part of one that is no node', () => {
    const sum = (terms) => Array(terms).fill('7').join(' + ');
    assert.equal(findInteger(sum(1000), sum(500).length - 1, 'python').value, 7000n);
    assert.equal(findInteger(`x - ${sum(20_000)}`, 4 + sum(10_000).length - 1, 'python').value, 7n);
  });
});

describe('the limit on work', () => {
  it('is not lifted by a zero', () => {
    assert.throws(() => parseInteger(`0${' + (1 << 3300000)'.repeat(600)}`), /limit on work/);
  });
});

describe('light work', () => {
  const isQuick = (text) => isLight((meter) => readTyped(text, meter), 16384);

  it('is small values and mistakes', () => {
    for (const text of ['2^255-19', '1000!', '9'.repeat(1000), '', '1,5', '9^9^9']) assert.ok(isQuick(text), text);
  });

  it('is no large step, nor many steps', () => {
    for (const text of ['1e99999', '9^99999*0', '1<<99999', '9999!', '1000!+'.repeat(50) + '1']) {
      assert.ok(!isQuick(text), text);
    }
    assert.ok(!isLight((meter) => readForHover(placeAt('x = 3**10**6', 4, 'python'), meter), 16384));
  });
});

describe('long lines', () => {
  for (const [language, text] of [
    ['c', `0x${"F'F".repeat(400_000)}ull`],
    ['ada', `16#${'F_F'.repeat(400_000)}#E2`],
    ['plaintext', `1${',234'.repeat(333_333)}`],
    ['wolfram', `${`${'7'.repeat(70)}\\\n`.repeat(8000)}7`],
    ['plaintext', `${'FFFF0000 '.repeat(60_000)}FFFF0000`],
  ]) {
    it(`reads a long literal whole from any column in ${language}`, () => {
      for (const column of [0, 1, 2, 500_000, 500_001, text.length - 2, text.length - 1]) {
        const { token } = hitAt(`x = ${text};`, 4 + column, language);
        assert.deepEqual([token.kind, token.start, token.end], ['numeral', 4, 4 + text.length]);
      }
    });
  }

  it('takes an opening mark of any length', () => {
    assert.equal(findInteger(`27\n${'`'.repeat(1e6)}`, 0, 'markdown').value, 27n);
  });

  it('knows code from a comment or a string far along a minified line', () => {
    const head = 'f(12,"a");'.repeat(200_000);
    const text = `${head}g(2^10,"2^10"/*2^10*/)`;
    const values = [2, 8, 15].map((column) => findInteger(text, head.length + column, 'javascript').value);
    assert.deepEqual(values, [8n, 1024n, 1024n]);
  });
});

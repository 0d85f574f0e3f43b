import assert from 'node:assert/strict';
import * as syntax from '../../../src/syntax/index.ts';

const { findLiteral, literalBits, literalValue, MAX_DIGITS, parseInteger, scanLiteral, scanLiterals } = syntax;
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

  it('scans a literal that is too large, but does not convert it', () => {
    const literal = scanLiteral('n = 1e1000000;', 5, 'solidity');
    assert.ok(literalBits(literal) > 3_321_928);
    assert.throws(() => literalValue(literal), TOO_LARGE);
    assert.equal(findLiteral('n = 1e1000000;', 5, 'solidity'), undefined);
  });
});

describe('long lines', () => {
  for (const [language, text] of [
    ['c', `-0x${"F'F".repeat(400_000)}ull`],
    ['ada', `16#${'F_F'.repeat(400_000)}#E2`],
    ['plaintext', `1${',234'.repeat(333_333)}`],
  ]) {
    it(`reads a long literal whole from any column in ${language}`, () => {
      for (const column of [0, 1, 2, 500_000, 500_001, text.length - 2, text.length - 1]) {
        const { start, end } = scanLiteral(`x = ${text};`, 4 + column, language);
        assert.deepEqual([start, end], [4, 4 + text.length]);
      }
    });
  }

  it('finds a number far along a minified line', () => {
    const head = 'f(12,"a");'.repeat(1_000_000);
    const found = scanLiterals(`${head}g(-27,"64")`, 'javascript', head.length);
    assert.deepEqual(
      found.map(({ text, isDouble }) => [text, isDouble]),
      [
        ['-27', true],
        ['64', false],
      ],
    );
  });
});

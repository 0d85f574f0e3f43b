import assert from 'node:assert/strict';
import fc from 'fast-check';
import { perform } from '../../../src/compute/perform.ts';
import { escapeMarkdown } from '../../../src/format/lines.ts';
import { bytesAsText } from '../../../src/format/text.ts';
import { forAll, naturals } from '../../support/random.mjs';

function hover(source, { languageId = 'python', ...options } = {}) {
  const place = { text: String(source), start: 1, end: 1, languageId, expressions: true };
  const input = { place, degrees: [2, 3], minimum: 0, withDetails: true, ...options };
  return perform({ name: 'describeHover', input }).output.lines;
}
const bytes = (text) => BigInt(`0x${Buffer.from(text).toString('hex')}`);

describe('the hover’s details', () => {
  it('say that a number is prime, or give its factors', () => {
    assert.deepEqual(hover(998244353).slice(0, 2), ['998244353 = 119·2²³ + 1', 'prime · 30 bits · 0x3B800001']);
    assert.deepEqual(hover(19349663).slice(0, 2), ['19349663 = 41 · 471943', '25 bits · 0x127409F']);
    assert.match(hover('2**127 - 1')[1], /^probable prime · 127 bits/);
    assert.match(hover(21n * (2n ** 521n - 1n) * (2n ** 607n - 1n))[0], / = 3 · 7 · \(340 digits, unsplit\)$/);
    assert.deepEqual(hover('3**5').slice(0, 2), ['3**5 = 243, a perfect power', '8 bits · 0xF3']);
  });

  it('give the other value of the same word', () => {
    assert.equal(hover('0xFFFFFFF8')[1], '32 bits · −8 as int32');
    assert.match(hover(2n ** 63n)[1], /−9223372036854775808 as int64$/);
    assert.match(hover(-(2n ** 31n))[1], /two’s complement 0x80000000$/);
    assert.match(hover(-(2n ** 31n) - 1n)[1], /two’s complement 0xFFFFFFFF7FFFFFFF$/);
    for (const y of [2n ** 31n - 1n, 2n ** 32n, -(2n ** 63n) - 1n])
      assert.doesNotMatch(hover(y).join(), /as int|complement/);
  });

  it('give the text of y or of an exact root', () => {
    assert.equal(hover(bytes('flag{é}\n')).at(-1), 'y as text: “flag{é}\\n”');
    for (const [m, symbol] of [
      [3n, '∛'],
      [17n, '¹⁷√'],
    ]) {
      assert.equal(hover(bytes('flag{no_padding}') ** m).at(-1), `⌊${symbol}y⌋ as text: “flag{no_padding}”`);
    }
    for (const text of ['short', 'bell\x07s!', 'a\u202eb c d']) assert.equal(bytesAsText(bytes(text)), undefined);
    assert.equal(bytesAsText(0x6161616161c3n), undefined);
  });

  it('are left out on request', () => {
    assert.deepEqual(hover(8080, { withDetails: false }).slice(0, 2), [
      '8080 is not a perfect power',
      '⌊√y⌋ = 89, remainder 159',
    ]);
  });

  it('have every digit for the clipboard', () => {
    const [p, q] = [2n ** 127n - 1n, 2n ** 127n + 29n];
    assert.ok(hover(p * q, { inFull: true }).includes(`y = ${p} * ${q}`));
  });

  it('fit six lines of 80 characters, with no long number twice', () => {
    const near = fc
      .tuple(naturals(400), fc.bigInt(1n, 6n), fc.bigInt(-2n, 2n))
      .map(([base, e, d]) => (base + 9n) ** e + d);
    const text = fc.string({ minLength: 6, maxLength: 90 }).map((each) => bytes(each) ** 3n);
    const spelling = fc.constantFrom(
      (y) => `${y}n`,
      (y) => `-${y}`,
      (y) => `0x${y.toString(16)}`,
      (y) => `${y} * 1`,
    );
    forAll(120, fc.oneof(naturals(70), naturals(3000), near, text), spelling, (y, spell) => {
      const lines = hover(spell(y + 10n * BigInt(y < 10n)), { languageId: 'javascript' });
      assert.ok(lines.length <= 6 && lines.every(({ length }) => length <= 80), lines.join('\n'));
      const long =
        lines
          .filter((line) => !line.startsWith('⚠'))
          .join(' ')
          .replace(/^.*? \* 1 =/, '')
          .match(/(?<![x\w])\d{21,}\b/g) ?? [];
      assert.equal(new Set(long).size, long.length, lines.join('\n'));
    });
  });
});

describe('text in Markdown', () => {
  it('starts no list and makes no link', () => {
    assert.deepEqual(['- 1000', '+ 7', '2. * 3', '-5 - 1.5', 'http://a www.b c@d.e'].map(escapeMarkdown), [
      '\\- 1000',
      '\\+ 7',
      '2\\. \\* 3',
      '-5 - 1.5',
      'http\\://a www\\.b c\\@d.e',
    ]);
  });
});

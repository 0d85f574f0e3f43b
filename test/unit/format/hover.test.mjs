import assert from 'node:assert/strict';
import fc from 'fast-check';
import { perform } from '../../../src/compute/threads/perform.ts';
import { escapeIcons, escapeMarkdown } from '../../../src/format/escape.ts';
import { bytesAsText } from '../../../src/format/number/bytesAsText.ts';
import { forAll, naturals } from '../../support/random.mjs';

function described(source, { languageId = 'python', ...options } = {}) {
  const place = { text: String(source), start: 1, end: 1, languageId, expressions: true };
  const input = { place, degrees: [2, 3], minimum: 0, withDetails: true, ...options };
  return perform({ name: 'describeHover', input }).output;
}
const hover = (...request) => described(...request).lines;
const bytes = (text) => BigInt(`0x${Buffer.from(text).toString('hex')}`);

describe('the hover', () => {
  it('names y, gives the verdict, the roots with the exact one, and then the details', () => {
    const { lines, emphasis } = described(52523350144);
    assert.deepEqual(lines, [
      'y = 52523350144 is a perfect power: 34⁷',
      '⌊√y⌋ = 229179, remainder 336103',
      '⌊∛y⌋ = 3744, remainder 41695360',
      '⌊⁷√y⌋ = 34, exact',
      '36 bits, 0xC3AA2B880, factors: 2⁷ · 17⁷',
    ]);
    assert.equal(lines[emphasis.line].slice(emphasis.start, emphasis.end), '34⁷');
    assert.equal(hover(998244353)[0], 'y = 998244353 = 119·2²³ + 1 is not a perfect power');
  });

  it('neither misleads nor repeats the text', () => {
    assert.equal(hover('1 << 20')[0], 'y = 1 << 20 = 1048576 is a perfect power: 2²⁰');
    for (const y of [-16, -9, -65536, -(10 ** 8)]) assert.doesNotMatch(hover(y).join(), /−\d+[⁰¹²³⁴-⁹]/);
    assert.doesNotMatch(hover('86399 * 99991').join(), /86399 ·/);
    assert.match(hover(86399 * 99991).at(-1), /factors: 86399 · 99991$/);
  });

  it('keeps every digit of a number of 256 bits that is not written out', () => {
    assert.deepEqual(hover('2**255 - 19').slice(0, 3), [
      'y = 2**255 - 19',
      `= ${2n ** 255n - 19n}`,
      'y is not a perfect power',
    ]);
  });

  it('copies a form in the file’s language, and none that the language cannot compute', () => {
    for (const [languageId, source, form] of [
      ['python', 4294967295, '2 ** 32 - 1'],
      ['python', '0xCCCCCCCD', '2 ** 35 // 10 + 1'],
      ['python', -216, '(-6) ** 3'],
      ['python', 46340, undefined],
      ['python', 19349663, undefined],
      ['ruby', 46340, 'Integer.sqrt(2 ** 31)'],
      ['javascript', '0xffffffff00000001n', '2n ** 64n - 2n ** 32n + 1n'],
      ['javascript', -65536, '-(2 ** 16)'],
      ['c', 4294967295, '(1LL << 32) - 1'],
      ['java', '4294967295L', '(1L << 32) - 1L'],
      ['c', 1000000007, undefined],
      ['julia', 1000000007, '10^9 + 7'],
      ['markdown', 4294967295, '2^32 - 1'],
      ['latex', 4294967295, '2^{32} - 1'],
      ['diff', '+4294967295', '2³² − 1'],
    ]) {
      assert.equal(described(source, { languageId }).form, form, `${languageId}: ${source}`);
    }
  });

  it('copies lines in which a caret means what it does in the file', () => {
    assert.equal(hover('2 ^ 10', { inFull: true })[0], 'y = 2 ^ 10 = 8 is a perfect power: 2 ** 3');
    assert.doesNotMatch(hover(52523350144, { inFull: true, languageId: 'go' }).join(), /\^|\*\*/);
  });
});

describe('the hover’s details', () => {
  it('say that a number is prime, or give its factors', () => {
    assert.equal(hover(998244353).at(-1), 'prime, 30 bits, 0x3B800001');
    assert.equal(hover(19349663).at(-1), '25 bits, 0x127409F, factors: 41 · 471943');
    assert.match(hover('2**127 - 1').at(-1), /^probable prime, 127 bits/);
    assert.match(hover(21n * (2n ** 521n - 1n) * (2n ** 607n - 1n)).at(-1), /3 · 7 · \(340 digits, unsplit\)$/);
    assert.equal(hover('3**5').at(-1), 'prime power, 8 bits, 0xF3');
  });

  it('give the other value of the same word', () => {
    assert.match(hover('0xFFFFFFF8').join('\n'), /^32 bits, −8 as int32/m);
    assert.match(hover(2n ** 63n).at(-1), /−9223372036854775808 as int64$/);
    assert.match(hover(-(2n ** 31n)).join(), /two’s complement 0x80000000/);
    assert.match(hover(-(2n ** 31n) - 1n).join(), /two’s complement 0xFFFFFFFF7FFFFFFF/);
    for (const y of [2n ** 31n - 1n, 2n ** 32n, -(2n ** 63n) - 1n])
      assert.doesNotMatch(hover(y).join(), /as int|complement/);
  });

  it('give the text of y or of an exact root', () => {
    assert.ok(hover(bytes('flag{é}\n')).includes('y as text: “flag{é}\\n”'));
    for (const [m, symbol] of [
      [3n, '∛'],
      [17n, '¹⁷√'],
    ]) {
      assert.ok(hover(bytes('flag{no_padding}') ** m).includes(`⌊${symbol}y⌋ as text: “flag{no_padding}”`));
    }
    for (const text of ['short', 'bell\x07s!', 'a\u202eb c d']) assert.equal(bytesAsText(bytes(text)), undefined);
    assert.equal(bytesAsText(0x6161616161c3n), undefined);
  });

  it('are left out on request', () => {
    assert.deepEqual(hover(8080, { withDetails: false }).slice(0, 2), [
      'y = 8080 is not a perfect power',
      '⌊√y⌋ = 89, remainder 159',
    ]);
  });

  it('have every digit for the clipboard', () => {
    const [p, q] = [2n ** 127n - 1n, 2n ** 127n + 29n];
    assert.ok(
      hover(p * q, { inFull: true })
        .at(-1)
        .includes(`factors: ${p} * ${q}`),
    );
  });

  it('fit seven lines of 80 characters, with no long number twice', () => {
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
      assert.ok(lines.length <= 7 && lines.every(({ length }) => length <= 80), lines.join('\n'));
      assert.match(lines.join('\n'), /^y = .*(\n.*){0,2} is (not )?a perfect power/);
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

describe('text in a row of the result', () => {
  it('draws no icon, and gains no visible backslash', () => {
    assert.equal(escapeIcons('$(bug) $(sync~spin) $(1 + 2) $('), '\\$(bug) \\$(sync~spin) $(1 + 2) $(');
  });
});

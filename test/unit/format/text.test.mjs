import assert from 'node:assert/strict';
import fc from 'fast-check';
import { powerFacts, rootFacts } from '../../../src/compute/jobs/gather.ts';
import { escapeMarkdown } from '../../../src/format/escape.ts';
import { headline } from '../../../src/format/hover/head.ts';
import { sharedDigits } from '../../../src/format/number/digits.ts';
import { READABLE } from '../../../src/format/number/notation.ts';
import { rootLine } from '../../../src/format/phrase/root.ts';
import { nameOfSource } from '../../../src/format/phrase/source.ts';
import { forAll, naturals } from '../../support/random.mjs';

/** Numbers with long runs of nines or zeros, where a digit found by estimate is most easily wrong. */
const nearRound = fc
  .tuple(naturals(60), fc.integer({ min: 0, max: 3000 }), fc.bigInt(-2n, 2n))
  .map(([lead, zeros, offset]) => (lead + 2n) * 10n ** BigInt(zeros) + offset);

describe('short numbers', () => {
  it('show the true ends and length', () => {
    const powersOfTen = fc.tuple(fc.bigInt(1n, 3000n), fc.bigInt(-1n, 0n)).map(([k, offset]) => 10n ** k + offset);
    forAll(3000, fc.oneof(naturals(10000), nearRound, powersOfTen), (n) => {
      const all = String(n);
      const expected = all.length <= 40 ? all : `${all.slice(0, 12)}…${all.slice(-12)} (${all.length} digits)`;
      assert.deepEqual([READABLE.number(n), READABLE.number(-n)], [expected, `−${expected}`]);
    });
  });

  it('count shared leading digits through any carry', () => {
    forAll(3000, fc.oneof(naturals(400), nearRound), naturals(300), fc.boolean(), (a, distance, isBelow) => {
      const b = isBelow && distance < a ? a - distance : a + distance;
      const [first, second] = [String(a), String(b)];
      const expected = first.length === second.length ? [...first].findIndex((digit, i) => digit !== second[i]) : 0;
      assert.deepEqual([sharedDigits(a, b), sharedDigits(a, a)], [expected, first.length]);
    });
  });
});

describe('the lines of a hover', () => {
  it('give the forms, and say where a number is no perfect power', () => {
    for (const [y, expected] of [
      [2n ** 64n, '18446744073709551616 is a perfect power: 2⁶⁴ = 4³² = 16¹⁶ = … (3 more)'],
      [32761n, '32761 is a perfect power: 181² = 2¹⁵ − 7'],
      [1000000007n, '1000000007 = 10⁹ + 7 is not a perfect power'],
      [-64n, '−64 is a perfect power: (−4)³'],
      [-2147483647n, '−2147483647 = −2³¹ + 1 is not a perfect power'],
      [-65536n, '−65536 = −(2¹⁶) is not a perfect power'],
      [-(2n ** 31n), '−2147483648 is a perfect power: (−2)³¹ = −(2³¹)'],
      [998244353n, '998244353 = 119·2²³ + 1 is not a perfect power'],
      [46340n, '46340 = ⌊√2³¹⌋ is not a perfect power'],
      [126n, '126 is not a perfect power'],
      [1n, '1 is a power of itself'],
    ]) {
      assert.equal(headline(powerFacts(y), powerFacts(y), READABLE), `y = ${expected}`);
    }
  });

  it('name the degree, and give a formula for a remainder too large to build', () => {
    const line = (y, m) => rootLine(y, rootFacts(y, m), READABLE);
    assert.equal(line(81n, 4n), '⌊∜y⌋ = 3, exact');
    assert.equal(line(1025n, 10n), '⌊¹⁰√y⌋ = 2, remainder 1');
    assert.equal(line(-4n, 2n ** 63n + 1n), '⌊ᵐ√y⌋ = −2, remainder 2^9223372036854775809 − 4');
  });

  it('say that a number is a perfect power where no form shows it', () => {
    assert.equal(
      headline(powerFacts(243n), { lead: '3**5', forms: [] }, READABLE),
      'y = 3**5 = 243 is a perfect power: 3⁵',
    );
  });

  it('name any spelling but plain decimal, and keep it as text', () => {
    const isUnnamed = (source) => nameOfSource(source, undefined, false) === undefined;
    assert.deepEqual(['0', '-27', '−27', '0755', '-07', '1_000', '64n', '$80'].filter(isUnnamed), ['0', '-27', '−27']);
    assert.equal(nameOfSource('2**64\r\n    - 1', undefined, false), '2**64 - 1');
    assert.equal(escapeMarkdown('1_0_0 &HFF 1\\,000 [a](b)'), '1\\_0\\_0 \\&HFF 1\\\\,000 \\[a\\](b)');
  });
});

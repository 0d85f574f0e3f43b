import assert from 'node:assert/strict';
import fc from 'fast-check';
import { decimalRoot } from '../../../src/library.ts';
import { loadGmp } from '../../support/gmp.mjs';
import { forAll, naturals } from '../../support/random.mjs';

describe('decimalRoot', () => {
  let gmp;
  before(async () => (gmp = await loadGmp()));

  /** In both directions and, for an odd m, with both signs. */
  function agreesWithGmp(y, m, decimals) {
    const scaled = y * 10n ** BigInt(decimals * m);
    const floor = gmp.root(scaled, m);
    const ceiling = floor ** BigInt(m) === scaled ? floor : floor + 1n;
    const digits = (n, ceil) => BigInt(decimalRoot(n, m, decimals, { ceil }).replace('.', ''));
    assert.deepEqual([digits(y, false), digits(y, true)], [floor, ceiling]);
    if (m % 2 === 1) assert.deepEqual([digits(-y, false), digits(-y, true)], [-ceiling, -floor]);
  }
  const [degrees, lengths] = [fc.integer({ min: 1, max: 13 }), fc.nat(60)];

  it('writes exactly so many decimals', () => {
    const written = [
      [2n, 2, 5],
      [-9n, 3, 3],
      [49n, 2, 2],
      [50n, 2, 0],
      [0n, 2, 2],
      [-1n, 7n, 1],
    ].map((call) => decimalRoot(...call));
    assert.deepEqual(written, ['1.41421', '-2.081', '7.00', '7', '0.00', '-1.0']);
  });

  it('agrees with GMP on random numbers, and on 20,000 decimals of ∛2', () => {
    forAll(400, naturals(3000), degrees, lengths, agreesWithGmp);
    agreesWithGmp(2n, 3, 20_000);
    agreesWithGmp(3n, 1009, 30);
  });

  it('agrees with GMP next to an exact power', () => {
    forAll(400, naturals(600), degrees, lengths, fc.bigInt(-1n, 1n), (x, m, decimals, offset) =>
      agreesWithGmp(x ** BigInt(m) + offset, m, decimals),
    );
  });

  it('agrees with GMP where the root is next to a decimal fraction', () => {
    forAll(400, naturals(600), degrees, fc.nat(6), fc.bigInt(0n, 1n), (x, m, decimals, offset) =>
      agreesWithGmp(x ** BigInt(m) / 10n ** BigInt(decimals * m) + offset, m, decimals),
    );
  });

  it('gives the same root of yᵏ at k times the degree, on either side of the largest degree for Newton’s method', () => {
    forAll(100, naturals(900), fc.bigInt(2n ** 29n, 2n ** 31n), fc.bigInt(2n, 40n), (y, m, k) =>
      assert.equal(decimalRoot(y ** k, m * k, 300), decimalRoot(y, m, 300)),
    );
    // ln 2 = 0.69314718055…
    assert.equal(decimalRoot(2n, 10n ** 400n, 410), `1.${'0'.repeat(400)}6931471805`);
    assert.equal(decimalRoot(2n, 10n ** 400n, 3, { ceil: true }), '1.001');
  });

  it('names what is wrong with a call', () => {
    for (const decimals of [-1, 1.5, NaN, 1_000_001]) assert.throws(() => decimalRoot(2n, 2, decimals), /0 to 1000000/);
    assert.throws(() => decimalRoot(2n, 2 ** 31, 10_001), /0 to 10000, where the degree/);
    assert.throws(() => decimalRoot(2n, 2, '5'), TypeError);
    assert.throws(() => decimalRoot(-2n, 2, 5), /no even root/);
  });
});

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { approximateRoot, bitsOfRoot, SEED_BITS } from '../../../src/core/approximateRoot.ts';
import { bitLength, measure } from '../../../src/core/bits.ts';
import { floorRoot, isFloorRoot, rootWithRemainder } from '../../../src/core/index.ts';
import { SMALL_ROOT_BITS } from '../../../src/core/locateRoot.ts';
import { approximateQuotient, SHORT_DIVISOR_BITS } from '../../../src/core/quotient.ts';
import { loadGmp } from '../../support/gmp.mjs';
import { forAll, naturals, randomBits } from '../../support/random.mjs';

const degrees = fc.oneof(fc.integer({ min: 2, max: 8 }), fc.integer({ min: 1, max: 1100 }));

function assertAroundPower(x, m) {
  const y = x ** BigInt(m);
  assert.deepEqual(
    [y - 1n, y, y + 1n].map((n) => floorRoot(n, m)),
    [x - 1n, x, x],
    `${bitLength(x)} bits, m = ${m}`,
  );
}

describe('floorRoot', () => {
  let gmp;
  before(async () => (gmp = await loadGmp()));

  it('satisfies xᵐ ≤ y < (x + 1)ᵐ, for negatives too', () => {
    forAll(3000, naturals(5000), degrees, fc.boolean(), (n, m, negate) => {
      const y = negate && m % 2 === 1 ? -n : n;
      const { root, remainder } = rootWithRemainder(y, m);
      assert.ok(root ** BigInt(m) <= y && y < (root + 1n) ** BigInt(m));
      assert.equal(remainder, y - root ** BigInt(m));
      assert.deepEqual(
        [-1n, 0n, 1n].map((d) => isFloorRoot(root + d, y, m)),
        [false, true, false],
      );
    });
  });

  it('agrees with GMP', () => {
    forAll(2000, naturals(20000), degrees, (y, m) => assert.equal(floorRoot(y, m), gmp.root(y, m)));
    for (const m of [2, 3, 7, 101, 1009, 65537]) {
      const y = randomBits(1_000_000, m);
      assert.equal(floorRoot(y, m), gmp.root(y, m));
    }
  });

  it('steps up exactly at each power', () => {
    forAll(2000, naturals(600), fc.integer({ min: 2, max: 40 }), (x, m) => assertAroundPower(x + 1n, m));
  });

  it('is exact where y crosses a limit of doubles or of the code', () => {
    for (const bits of [52n, 53n, 64n, 66n, 1023n, 1024n, 16384n]) {
      for (const m of [2, 3, 4, 5, 7, 13, 26, 27, 51]) {
        const x = gmp.root(1n << bits, m);
        for (let d = -2n; d <= 2n; d++) if (x + d > 1n) assertAroundPower(x + d, m);
        for (const y of [(1n << bits) - 1n, 1n << bits]) assert.equal(floorRoot(y, m), gmp.root(y, m));
      }
    }
  });

  it('is exact where the root crosses a limit of doubles or of the code', () => {
    for (const bits of [34, SMALL_ROOT_BITS, SEED_BITS, 52, 53, 64, 2 * SEED_BITS, 1024]) {
      for (const m of [2, 3, 5, 26, 27, 101]) {
        for (let d = -2n; d <= 2n; d++) assertAroundPower((1n << BigInt(bits)) + d, m);
        for (const length of [bits - 1, bits, bits + 1]) assertAroundPower(randomBits(length, m), m);
      }
    }
    for (const m of [2, 3]) {
      for (let d = -40; d <= 0; d += 8) assertAroundPower(randomBits(2 * SHORT_DIVISOR_BITS + d, m), m);
      assertAroundPower((1n << BigInt(5 * SHORT_DIVISOR_BITS)) - 1n, m);
    }
  });

  it('takes the floor of a negative root', () => {
    assert.deepEqual(rootWithRemainder(-9n, 3), { root: -3n, remainder: 18n });
    assert.deepEqual(rootWithRemainder(-8n, 3n), { root: -2n, remainder: 0n });
  });

  it('gives y for degree 1, and 0 and ±1 for themselves', () => {
    assert.equal(floorRoot(-12n, 1), -12n);
    for (const y of [-1n, 0n, 1n]) assert.deepEqual(rootWithRemainder(y, 10n ** 400n + 1n), { root: y, remainder: 0n });
  });

  it('builds no power for a degree far past lg y', () => {
    for (const m of [2n ** 63n, 10n ** 400n, 1e300]) {
      for (const y of [4n, 1n << 5000n]) {
        assert.deepEqual(rootWithRemainder(y, m), { root: 1n, remainder: y - 1n });
        assert.deepEqual(
          [1n, 2n].map((x) => isFloorRoot(x, y, m)),
          [true, false],
        );
      }
    }
    assert.equal(floorRoot(-4n, 2n ** 63n + 1n), -2n);
    assert.ok(isFloorRoot(-2n, -4n, 2n ** 63n + 1n));
  });

  it('names the cause where there is no answer', () => {
    for (const [y, m, message] of [
      [-4n, 2, /even root/],
      [-4n, 2n ** 63n, /even root/],
      [4n, 0, /at least 1/],
      [4n, -2n, /at least 1/],
      [4n, 2.5, /whole number/],
      [4n, NaN, /whole number/],
      [4n, Infinity, /whole number/],
    ]) {
      assert.throws(() => floorRoot(y, m), { name: 'RangeError', message });
    }
    assert.throws(() => rootWithRemainder(-4n, 2n ** 63n + 1n), { name: 'RangeError', message: /remainder/ });
    assert.throws(() => floorRoot(4, 2), TypeError);
  });

  it('keeps the error bound that the guard bits rely on', () => {
    forAll(1500, naturals(3000), fc.integer({ min: 2, max: 60 }), fc.nat(300), (y, m, extra) => {
      const size = measure(y);
      const error = approximateRoot(size, m, bitsOfRoot(size, m) + extra) - gmp.root(y << BigInt(extra * m), m);
      assert.ok(error >= -1n && error <= 2n);
    });
  });
});

describe('approximateQuotient', () => {
  it('is within 1 of the floor, for either sign and at both ends of the divisor’s range', () => {
    for (const bits of [SHORT_DIVISOR_BITS + 1, 5 * SHORT_DIVISOR_BITS]) {
      for (const d of [1n << BigInt(bits - 2), randomBits(bits, 0), (1n << BigInt(bits + 1)) - 1n]) {
        for (const q of [0n, randomBits(bits, 1), -randomBits(bits, 2)]) {
          const error = approximateQuotient(q * d + d / 3n, d, bits) - q;
          assert.ok(error === 0n || error === 1n);
        }
      }
    }
  });
});

describe('bitLength', () => {
  it('is exact on both sides of every power of two', () => {
    for (const k of [...Array(2200).keys(), 16383, 16384, 16385, 2 ** 20, 2 ** 20 + 64, 2 ** 20 + 65]) {
      const power = 1n << BigInt(k);
      assert.deepEqual([power - 1n, power, -power].map(bitLength), [k, k + 1, k + 1]);
    }
  });
});

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { approximateRoot, bitsOfRoot, SEED_BITS, SHORT_STEP_BITS } from '../../../src/core/approximateRoot.ts';
import { abs, bitLength, LARGE_BITS, lowBits, measure, toBigInt, toNumber } from '../../../src/core/bits.ts';
import { SHORT_DIFFERENCE_BITS, smallDifference, SPLIT_BITS } from '../../../src/core/difference.ts';
import { ceilRoot, floorRoot, isFloorRoot, rootWithRemainder } from '../../../src/core/index.ts';
import { SMALL_ROOT_BITS } from '../../../src/core/locateRoot.ts';
import { approximateQuotient, firstInverse, refineInverse } from '../../../src/core/quotient.ts';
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

describe('ceilRoot', () => {
  it('satisfies (x − 1)ᵐ < y ≤ xᵐ, beside powers and for negatives too', () => {
    forAll(500, naturals(300), fc.bigInt(1n, 9n), fc.bigInt(-1n, 1n), fc.boolean(), (n, m, offset, negate) => {
      const size = (n + 1n) ** m + offset;
      const y = negate && m % 2n === 1n ? -size : size;
      const x = ceilRoot(y, m);
      assert.ok((x - 1n) ** m < y && y <= x ** m);
    });
  });

  it('takes 0 and any degree, and refuses what floorRoot does', () => {
    assert.deepEqual(
      [0n, 1n, 2n].map((y) => ceilRoot(y, 10n ** 30n)),
      [0n, 1n, 2n],
    );
    for (const [y, m] of [
      [-4n, 2],
      [0n, 0],
      [4n, 1.5],
    ])
      assert.throws(() => ceilRoot(y, m), RangeError);
  });
});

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
    for (const bits of [SHORT_STEP_BITS, SHORT_DIFFERENCE_BITS].flatMap((limit) => [limit, 2 * limit, 4 * limit])) {
      for (const m of [2, 3, 7]) {
        for (let length = bits - 100; length < bits + 10; length += 7) assertAroundPower(randomBits(length, m), m);
        for (const d of [-1n, 0n, 1n]) assertAroundPower((1n << BigInt(bits)) + d, m);
      }
    }
    for (const length of [LARGE_BITS / 2 - 1, LARGE_BITS / 2]) assertAroundPower(randomBits(length, 0), 3);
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
    const assertWithinBound = (y, m, extra) => {
      const size = measure(y);
      const error = approximateRoot(size, m, bitsOfRoot(size, m) + extra) - gmp.root(y << BigInt(extra * m), m);
      assert.ok(error >= -1n && error <= 2n);
    };
    forAll(1500, naturals(3000), fc.integer({ min: 2, max: 60 }), fc.nat(300), assertWithinBound);
    forAll(200, naturals(90000), fc.integer({ min: 2, max: 9 }), fc.nat(6 * SHORT_STEP_BITS), assertWithinBound);
  });
});

describe('smallDifference', () => {
  it('is exact up to both ends of its range, for factors of any length and sign', () => {
    const lengths = fc.integer({ min: SHORT_DIFFERENCE_BITS - 2, max: 12 * SPLIT_BITS });
    const factors = fc
      .tuple(naturals(60000), fc.constantFrom('random', 'negative', 'ones', 'single'))
      .map(([n, shape]) => {
        const single = 1n << BigInt(bitLength(n));
        return { random: n, negative: -n, ones: single - 1n, single }[shape];
      });
    forAll(150, lengths, factors, factors, fc.boolean(), (bits, a, other, isSquare) => {
      const b = isSquare ? a : other;
      const [product, most] = [a * b, (1n << BigInt(bits)) - 1n];
      for (const difference of [0n, 1n, -1n, most, -most, randomBits(bits, 0)]) {
        assert.equal(smallDifference(product + difference, a, b, bits), difference);
      }
    });
  });
});

describe('approximateQuotient', () => {
  it('keeps its bounds and the inverse’s, at the ends of the ranges of D, d and n', () => {
    const LONGEST = 20000;
    for (const exact of [70n, 100n, 142n].map((n) => (n << BigInt(LONGEST)) / 100n + randomBits(LONGEST - 20, n))) {
      const divided = (n) => (n << BigInt(LONGEST)) / exact;
      for (const error of [-2n, 3n]) {
        const divisor = (bits) => ({ value: (exact >> BigInt(LONGEST - bits)) + error, bits });
        let inverse = firstInverse(divisor(1001));
        for (let bits = 1001; bits < LONGEST; bits = 2 * bits - 15) {
          const [d, one] = [divisor(bits), 1n << BigInt(bits)];
          const refined = refineInverse(d, inverse);
          assert.ok(abs(refined.value - divided(one)) <= 9n);
          for (const n of [0n, 3n * one - 1n, 1n - 3n * one, randomBits(bits, 0)]) {
            for (const v of [inverse, refined]) assert.ok(abs(approximateQuotient(n, d, v) - divided(n)) <= 30n);
          }
          inverse = refined;
        }
      }
    }
  });
});

describe('the quick conversions', () => {
  it('agree with the engine’s on both sides of every power of two, and where a double rounds', () => {
    for (let k = 0n; k < 70n; k++) {
      for (const n of [-1n, 0n, 1n, 1023n, 1024n, 1025n, 3072n].map((d) => (1n << k) + d)) {
        assert.equal(toNumber(n), Number(n));
        for (const signed of [n, -n]) {
          assert.equal(lowBits(signed), Number(BigInt.asUintN(32, signed)));
          if (k < 62n) assert.equal(toBigInt(Number(signed)), BigInt(Number(signed)));
        }
      }
    }
  });
});

describe('bitLength', () => {
  it('is exact on both sides of every power of two', () => {
    for (const k of [
      ...Array(2200).keys(),
      16383,
      16384,
      16385,
      ...[1, 3].flatMap((n) => [0, 64, 65].map((d) => n * LARGE_BITS + d)),
    ]) {
      const power = 1n << BigInt(k);
      assert.deepEqual([power - 1n, power, -power].map(bitLength), [k, k + 1, k + 1]);
    }
  });
});

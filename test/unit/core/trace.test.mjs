import assert from 'node:assert/strict';
import fc from 'fast-check';
import { floorRoot, METHODS, tracePowerSearch, traceRoot } from '../../../src/core/index.ts';
import { NEWTON_METHODS, plainSteps } from '../../support/plainTrace.mjs';
import { forAll, naturals, randomBits } from '../../support/random.mjs';

describe('traceRoot', () => {
  it('gives the paper’s eight examples term for term', () => {
    for (const [y, m, root, algorithm1, algorithm2] of [
      [100000000n, 8, 10n, '16,14,12,10,10', '16,14,12,10,10'],
      [96889010407n, 13, 7n, '8,7,7', '8,7,7'],
      [52523350144n, 7, 34n, '32,34,34', '64,54,46,40,36,34,34'],
      [52523350141n, 7, 33n, '32,34', '64,54,46,40,36,34,33,34'],
    ]) {
      for (const [method, iterates] of Object.entries({ algorithm1, algorithm2 })) {
        const trace = traceRoot(y, m, method);
        assert.deepEqual([trace.iterates.join(), trace.root], [iterates, root]);
      }
    }
  });

  it('goes on when neither candidate passes, and returns x + 1 when that one does', () => {
    const outcomes = (y, m) => traceRoot(y, m, 'algorithm1').steps.map(({ checks }) => checks.map((c) => c.passed));
    assert.deepEqual(outcomes(100n, 2), [[false, false], [true]]);
    assert.deepEqual(outcomes(25n, 2), [[false, true]]);
  });

  function assertAllMethodsFind(y, m, start) {
    const magnitude = y < 0n ? -y : y;
    for (const method of METHODS) {
      const { root, steps, stoppedBy } = traceRoot(y, m, method, { start });
      assert.deepEqual([root, stoppedBy], [floorRoot(y, m), undefined]);
      assert.deepEqual(steps.at(-1).checks.at(-1), { candidate: floorRoot(magnitude, m), passed: true });
    }
  }

  it('finds the fast path’s root by every method', () => {
    for (let y = 1n; y < 600n; y++) for (let m = 1; m < 12; m++) assertAllMethodsFind(m % 4 === 3 ? -y : y, m);
    forAll(200, naturals(500), fc.integer({ min: 1, max: 130 }), (y, m) => assertAllMethodsFind(y, m));
    for (const y of [1n, 4n, -4n, 1n << 70n]) assertAllMethodsFind(y, 10n ** 400n + 1n);
    assert.deepEqual(traceRoot(0n, 2, 'algorithm1').iterates, [0n]);
  });

  it('records the true recurrence where it skips a power', () => {
    forAll(300, naturals(200), fc.bigInt(2n, 90n), (y, m) => {
      for (const method of ['algorithm1', 'algorithm2']) {
        for (const { x, next, comparison } of traceRoot(y, m, method).steps) {
          assert.equal(next, ((m - 1n) * x ** m + y) / (m * x ** (m - 1n)));
          assert.equal(comparison, Math.sign(Number(x ** m - y)));
        }
      }
    });
  });

  function assertPlainSteps(y, m, start) {
    const budget = { steps: 400, milliseconds: Infinity };
    for (const method of NEWTON_METHODS) {
      const { steps, stoppedBy } = traceRoot(y, m, method, { start, budget });
      const plain = plainSteps(y, m, method, start);
      for (const step of steps) assert.deepEqual(step, plain.next().value);
      assert.equal(plain.next().done, !stoppedBy);
    }
  }
  const degrees = fc.oneof(fc.integer({ min: 2, max: 9 }), fc.integer({ min: 10, max: 150 }));

  it('takes the very steps that whole powers give', () => {
    forAll(200, naturals(6000), degrees, (y, m) => assertPlainSteps(y, m));
    assertPlainSteps(randomBits(30000, 0), 1009);
  });

  it('takes them beside an exact power, from the usual start and from beside the root', () => {
    forAll(60, naturals(200), degrees, (n, m) => {
      for (const x of [n + 1n, 1n << BigInt(n.toString(2).length)]) {
        for (const y of [-1n, 0n, 1n].map((d) => x ** BigInt(m) + d)) {
          assertPlainSteps(y, m);
          for (const start of [x, x + 1n, x + 2n]) assertPlainSteps(y, m, start);
        }
      }
    });
  });

  it('takes them where the quotient is whole, or as near to whole as the guard bits can see', () => {
    forAll(100, naturals(300), fc.integer({ min: 4, max: 40 }), (n, m) => {
      const x = n + 1000n;
      const lower = x ** BigInt(m - 1);
      for (const gap of [0n, 1n, ...[31n, 32n, 33n, 34n, 60n, 64n].map((bits) => lower >> bits)]) {
        // At x and x − m, a quotient that is one too small changes the next x.
        for (const quotient of [x, x - BigInt(m)]) {
          for (const y of [quotient * lower - gap, quotient * lower + gap]) assertPlainSteps(y, m, x);
        }
      }
    });
  });

  it('takes them where a start at a tiny root makes the quotient far longer than x', () => {
    for (const [x, m] of [
      [1n, 300],
      [2n, 300],
      [3n, 1000],
    ])
      assertPlainSteps((x + 1n) ** BigInt(m) - 1n, m, x);
  });

  it('finishes within the steps and bytes of the budget at a million digits', () => {
    const y = randomBits(3321920, 0);
    for (const m of [31, 101, 1009]) {
      for (const method of NEWTON_METHODS) {
        const { stoppedBy, root } = traceRoot(y, m, method, { budget: { milliseconds: Infinity } });
        assert.deepEqual([stoppedBy, root], [undefined, floorRoot(y, m)]);
      }
    }
  });

  it('takes any start from 1 up to y, or to four times the root', () => {
    for (let start = 1n; start <= 140n; start++) assertAllMethodsFind(52523350141n, 7, start);
    for (const start of [1n, 52523350141n]) assertAllMethodsFind(-52523350141n, 7, start);
    for (let y = 1n; y < 40n; y++) {
      for (let start = 1n; start <= y || start <= 4n; start++)
        [1, 2, 3, 9].forEach((m) => assertPlainSteps(y, m, start));
    }
    assert.equal(traceRoot(52523350141n, 7, 'algorithm2', { start: 40n }).iterates.join(), '40,36,34,33,34');
    assert.equal(traceRoot(0n, 2, 'algorithm1', { start: 0n }).root, 0n);
    for (const [y, start] of [
      [100n, 0n],
      [100n, -1n],
      [100n, 101n],
      [4n, 9n],
    ])
      assert.throws(() => traceRoot(y, 2, 'algorithm1', { start }), /from 1 up to y/);
  });

  it('goes on where Algorithm 2 fails its check below the root', () => {
    const { steps, iterates } = traceRoot(52523350144n, 7, 'algorithm2', { start: 32n });
    assert.deepEqual([iterates.join(), steps[0].checks], ['32,34,34', [{ candidate: 32n, passed: false }]]);
  });

  it('ends a slow trace from 1 or from y at the budget', () => {
    const y = randomBits(40000, 0);
    for (const start of [1n, y]) {
      const { stoppedBy, root } = traceRoot(y, 1000, 'algorithm2', { start, budget: { milliseconds: Infinity } });
      assert.deepEqual([stoppedBy, root], ['bytes', floorRoot(y, 1000)]);
    }
  });

  it('stops at each budget, says which, and still gives the root', () => {
    const y = randomBits(4000, 0);
    for (const [limit, value, steps] of [
      ['steps', 7, 7],
      ['bytes', 3500, 3],
      ['milliseconds', 0, 1],
    ]) {
      const trace = traceRoot(y, 3, 'binarySearch', { budget: { [limit]: value } });
      assert.deepEqual([trace.stoppedBy, trace.steps.length, trace.root], [limit, steps, floorRoot(y, 3)]);
    }
    assert.equal(traceRoot(100000000n, 8, 'algorithm1', { budget: { steps: 4 } }).stoppedBy, undefined);
  });

  it('refuses an unknown method', () => assert.throws(() => traceRoot(4n, 2, 'toString'), /method must be/));
});

describe('tracePowerSearch', () => {
  const attempts = (y) =>
    tracePowerSearch(y).steps.map(({ exponent, root, isExact }) => `${exponent}:${root}${isExact ? '!' : ''}`);

  it('tries a prime again after it was exact, and skips 2 for a negative', () => {
    assert.deepEqual(attempts(10n ** 8n), ['2:10000!', '2:100!', '2:10!', '2:3', '3:2']);
    assert.deepEqual(attempts(-64n), ['3:4!']);
    assert.deepEqual(attempts(1n), []);
    assert.deepEqual(attempts(0n), []);
  });

  it('gives each floor root, and tells a power from its neighbours', () => {
    forAll(40, naturals(120), fc.integer({ min: 2, max: 12 }), fc.bigInt(-1n, 1n), (x, m, d) => {
      let base = (x + 1n) ** BigInt(m) + d;
      for (const { exponent, root, isExact } of tracePowerSearch(base).steps) {
        assert.deepEqual([root, isExact], [floorRoot(base, exponent), root ** BigInt(exponent) === base]);
        if (isExact) base = root;
      }
    });
  });
});

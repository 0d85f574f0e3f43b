import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Allowance, FREE } from '../../../src/core/factors/cost.ts';
import { splitByFermat } from '../../../src/core/factors/fermat.ts';
import { isStrongLucasProbablePrime } from '../../../src/core/factors/lucas.ts';
import { isStrongProbablePrime } from '../../../src/core/factors/probablePrime.ts';
import { splitByRho } from '../../../src/core/factors/rho.ts';
import { divisorBySquareForms } from '../../../src/core/factors/squareForms.ts';
import { splitWord } from '../../../src/core/factors/word.ts';
import { examine, factorize, floorRoot, MAX_TESTED_BITS, primality } from '../../../src/core/index.ts';
import { powerModulo, smallPowerModulo } from '../../../src/core/modular.ts';
import { primesUpTo } from '../../../src/core/primes.ts';
import { loadGmp } from '../../support/gmp.mjs';
import { forAll, naturals, randomBits } from '../../support/random.mjs';

const gmp = await loadGmp();
const gmpIsPrime = (y) => gmp.isPrime(y, 25);

function nextPrime(n) {
  while (!gmpIsPrime(++n));
  return n;
}

const prime = (bits, seed) => nextPrime(randomBits(bits, seed));
const mersenne = (p) => 2n ** BigInt(p) - 1n;
const product = (numbers) => numbers.reduce((a, b) => a * b, 1n);
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const byGmp = (y) => (y < 2n ? 'neither' : !gmpIsPrime(y) ? 'composite' : y >> 64n ? 'probable prime' : 'prime');

/** Asserts the whole contract, and gives the rest. */
function checkedRest(y) {
  const { primality, factors, rest } = examine(y);
  assert.equal(primality, byGmp(y), `${y}`);
  assert.equal(rest * product(factors.map(({ base, exponent }) => base ** BigInt(exponent))), y < 0n ? -y : y);
  factors.forEach(({ base, exponent }, i) => {
    assert.ok(gmpIsPrime(base) && exponent >= 1 && rest % base !== 0n, `${base} in ${y}`);
    assert.ok(i === 0 || factors[i - 1].base < base, `the order in ${y}`);
  });
  assert.ok(rest === 1n || (rest >> 64n > 0n && !gmpIsPrime(rest)), `the rest of ${y}`);
  return rest;
}

const assertComplete = (y) => assert.equal(checkedRest(y), 1n, `${y}`);

const SIEVE_LIMIT = 140000;
const SIEVED = new Set(primesUpTo(SIEVE_LIMIT));

const PSEUDOPRIMES = {
  'strong pseudoprimes to base 2': [2047n, 3277n, 4033n, 4681n, 8321n, 2n ** 32n + 1n, mersenne(59), mersenne(67)],
  'the least strong pseudoprimes to the first prime bases': [
    ...[1373653n, 25326001n, 3215031751n, 2152302898747n, 3474749660383n, 341550071728321n, 3825123056546413051n],
    ...[318665857834031151167461n, 3317044064679887385961981n],
  ],
  'the least strong pseudoprime to 2, 7 and 61': [4759123141n],
  'the squares of the Wieferich primes': [1093n ** 2n, 3511n ** 2n],
};

const LUCAS_PSEUDOPRIMES = [5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199, 40309, 58519, 75077, 97439];

describe('primality', () => {
  it('agrees with a sieve', () => {
    for (let n = 2; n <= SIEVE_LIMIT; n++) assert.equal(primality(BigInt(n)), SIEVED.has(n) ? 'prime' : 'composite');
  });

  it('is neither below 2', () => {
    for (const y of [1n, 0n, -1n, -2n, -mersenne(127)]) assert.equal(primality(y), 'neither');
  });

  it('agrees with GMP around the limits of each arithmetic', () => {
    for (const bits of [20n, 31n, 32n, 53n, 63n, 64n, 128n]) {
      for (let y = 2n ** bits - 500n; y < 2n ** bits + 500n; y++) assert.equal(primality(y), byGmp(y), `${y}`);
    }
  });

  it('agrees with GMP on random numbers and the primes after them', () => {
    forAll(300, naturals(300), (n) => {
      for (const y of [n, nextPrime(n)]) assert.equal(primality(y), byGmp(y));
    });
    assert.equal(primality(mersenne(2203)), 'probable prime');
  });

  for (const [name, numbers] of Object.entries(PSEUDOPRIMES)) {
    it(`is not fooled by ${name}`, () => {
      for (const y of numbers) {
        assert.ok(isStrongProbablePrime(y, 2n) && !isStrongLucasProbablePrime(y), `${y}`);
        assert.equal(primality(y), 'composite');
        checkedRest(y);
      }
    });
  }

  it('is not fooled by Lucas pseudoprimes with no small factor', () => {
    for (const p of [68819n, 2147485259n, 1125899906853539n]) {
      assert.ok(isStrongLucasProbablePrime(p * (p + 2n)), `${p}`);
      assert.equal(primality(p * (p + 2n)), 'composite');
      assertComplete(p * (p + 2n));
    }
  });

  it('needs each of its three bases below 2³²', () => {
    for (const [y, ...fooled] of [
      [1069n * 2137n, 2n, 7n],
      [916327n, 2n, 61n],
      [1733n * 5197n, 2n, 61n],
      [1303n * 3907n, 7n, 61n],
    ]) {
      assert.ok(fooled.every((base) => isStrongProbablePrime(y, base)));
      assert.equal(primality(y), 'composite');
      assertComplete(y);
    }
  });

  it('has a Lucas test that passes the primes and just the known pseudoprimes', () => {
    const wrong = [];
    for (let n = 3; n < 100000; n += 2) if (isStrongLucasProbablePrime(BigInt(n)) !== SIEVED.has(n)) wrong.push(n);
    assert.deepEqual(wrong, LUCAS_PSEUDOPRIMES);
    assert.equal(isStrongLucasProbablePrime(mersenne(127) ** 2n), false);
  });

  it('is not fooled by Carmichael numbers', () => {
    for (const from of [1n, 2n ** 10n, 2n ** 17n, 2n ** 40n]) {
      for (let k = from, count = 0; count < 8; k++) {
        const primes = [6n * k + 1n, 12n * k + 1n, 18n * k + 1n];
        if (!primes.every(gmpIsPrime)) continue;
        count++;
        assert.equal(primality(product(primes)), 'composite');
      }
    }
  });

  it('takes exact powers on doubles', () => {
    forAll(2000, naturals(32), naturals(32), naturals(32), (a, e, n) => {
      fc.pre(n > 1n);
      assert.equal(BigInt(smallPowerModulo(Number(a), Number(e), Number(n))), powerModulo(a, e, n));
    });
  });
});

describe('factorize', () => {
  it('takes 0, units and negatives', () => {
    assert.deepEqual(factorize(0n), { factors: [], rest: 0n });
    for (const y of [1n, -1n]) assert.deepEqual(factorize(y), { factors: [], rest: 1n });
    assert.deepEqual(factorize(-49n), { factors: [{ base: 7n, exponent: 2 }], rest: 1n });
  });

  it('is complete for small numbers, and around the limits of each arithmetic', () => {
    for (let y = 1n; y < 5000n; y++) assertComplete(y);
    for (const bits of [20n, 32n, 53n, 64n]) {
      for (let y = 2n ** bits - 200n; y < 2n ** bits + 200n; y++) assertComplete(y);
    }
  });

  it('is complete for primes beside the limits of trial division', () => {
    const primes = [997n, 1009n, 1021n, 1031n, 5119n, 65521n, 65537n, 66553n, 66569n];
    for (const p of primes) for (const q of primes) for (const r of [1n, ...primes]) assertComplete(p * q * r);
  });

  it('is complete for any word', () => {
    forAll(1500, naturals(64), assertComplete);
    for (let seed = 0; seed < 60; seed++) {
      for (const bits of [17, 21, 26, 32]) assertComplete(prime(bits, seed) * prime(64 - bits, `other ${seed}`));
      assertComplete(prime(21, seed) ** 2n * prime(22, seed));
      assertComplete(prime(21, seed) ** 3n);
      assertComplete(prime(32, seed) ** 2n);
      assertComplete(prime(32, seed) * nextPrime(prime(32, seed)));
      assertComplete(720720n ** 5n * prime(32, seed) * prime(31, seed));
    }
  });

  it('keeps its contract for longer numbers', () => {
    for (let bits = 65; bits < 400; bits += 15) checkedRest(randomBits(bits, 0));
  });

  it('keeps its contract where primes repeat across the pieces', () => {
    const pool = [2n, 3n, 997n, 1009n, ...[17, 20, 24, 26, 70].map((bits) => prime(bits, 0))];
    const powers = fc.array(fc.tuple(fc.constantFrom(...pool), fc.bigInt(1n, 4n)), { maxLength: 6 });
    forAll(100, powers, (list) => assertComplete(product(list.map(([p, e]) => p ** e))));
  });

  it('divides a prime out of a piece that it could not split', () => {
    // Fermat's method parts p·q, which stays whole, from p·r·s. It parts that into s and p·r, and those into p and r.
    const p = prime(100, 0);
    const r = nextPrime(p);
    const s = nextPrime(p * r);
    const q = nextPrime(r * s - 2n ** 20n);
    assert.ok(q < r * s);
    assertComplete(p * q * (p * r * s));
  });

  it('sees through powers', () => {
    const [p, q] = [prime(200, 0), prime(150, 0)];
    for (const y of [p ** 7n, 12n * p ** 6n, (p * prime(24, 0)) ** 5n, (p * nextPrime(p)) ** 3n]) assertComplete(y);
    assert.equal(checkedRest(10n * (p * q) ** 3n), (p * q) ** 3n);
    assert.deepEqual(factorize(6n * p ** 101n).factors.at(-1), { base: p, exponent: 101 });
  });

  it('finds many short primes beside a long one', () => {
    assertComplete(product(Array.from({ length: 60 }, (_, seed) => prime(18, seed))) * prime(400, 0));
  });

  it('splits a modulus whose primes are close', () => {
    for (const [bits, beyond] of [
      [256, 13],
      [2048, 0],
      [2048, 13],
      [4096, 12],
    ]) {
      const p = bits === 4096 ? 2n ** 2048n + 981n : prime(bits / 2, 0);
      const q = nextPrime(p + randomBits(bits / 4 + beyond - 1, 0));
      assert.deepEqual(factorize(p * q), { factors: [p, q].map((base) => ({ base, exponent: 1 })), rest: 1n });
    }
  });

  it('counts small primes of any multiplicity', () => {
    const factors = primesUpTo(400).map((p, i) => ({ base: BigInt(p), exponent: i + 1 }));
    assert.deepEqual(factorize(product(factors.map(({ base, exponent }) => base ** BigInt(exponent)))), {
      factors,
      rest: 1n,
    });
    assert.deepEqual(factorize(10n ** 99999n).factors.at(-1), { base: 5n, exponent: 99999 });
  });

  it('leaves a cofactor untested past the limit', () => {
    const long = mersenne(19937);
    assert.ok(long >> BigInt(MAX_TESTED_BITS) > 0n);
    const factors = [{ base: 3n, exponent: 2 }];
    assert.deepEqual(examine(9n * long), { primality: 'composite', factors, rest: long });
    assert.deepEqual(examine(long ** 2n), { primality: 'composite', factors: [], rest: long ** 2n });
    assert.deepEqual(factorize(long), { factors: [], rest: long });
  });

  it('refuses what is no bigint, as do its siblings', () => {
    for (const run of [primality, factorize, examine]) {
      for (const y of [7, '7', undefined]) assert.throws(() => run(y), /must be a bigint/);
    }
  });
});

describe('the methods that split', () => {
  it('rho parts primes that repeat in the same batch, or on the same step', () => {
    // So many pairs of short primes include both cases.
    const primes = [...SIEVED]
      .filter((p) => p > 65536)
      .slice(0, 90)
      .map(BigInt);
    for (const p of primes) {
      for (const q of primes.filter((q) => q >= p)) {
        assert.deepEqual(splitByRho(p * q, new Allowance(Infinity), FREE).sort(ascending), [p, q]);
      }
    }
  });

  it('rho gives up when its allowance ends', () => {
    assert.equal(splitByRho(prime(60, 0) * prime(60, 1), new Allowance(500), FREE), undefined);
  });

  it('square forms split words by themselves', () => {
    for (let seed = 0; seed < 200; seed++) {
      const primes = [prime(18 + (seed % 15), seed), prime(31, `other ${seed}`)];
      assert.ok(primes.includes(divisorBySquareForms(product(primes), FREE)), `${primes}`);
    }
  });

  it('rho splits a word on which square forms give up', () => {
    const primes = [prime(30, 0), prime(32, 0)];
    let tries = 0;
    const pieces = splitWord(product(primes), FREE, () => void tries++);
    assert.deepEqual([tries, pieces.sort(ascending)], [1, primes]);
  });

  it('Fermat’s filters lose no candidate', () => {
    forAll(300, fc.nat(), fc.bigInt(0n, 2n ** 14n - 2n), (seed, steps) => {
      const a = randomBits(100, seed);
      const near = floorRoot(2n * a * steps, 2);
      const b = near + ((a + near + 1n) & 1n);
      assert.deepEqual(splitByFermat(a * a - b * b, new Allowance(2 ** 14), FREE), [a - b, a + b]);
    });
  });
});

describe('examine', () => {
  const costsOf = (y) => {
    const costs = [];
    examine(y, (cost) => costs.push(cost));
    return costs;
  };

  it('gives a negative the factors of its magnitude', () => {
    assert.deepEqual(examine(-7n), { primality: 'neither', factors: [{ base: 7n, exponent: 1 }], rest: 1n });
  });

  it('announces the same costs each time, in small batches for a word', () => {
    const y = prime(32, 0) * prime(32, 1);
    assert.deepEqual(costsOf(y), costsOf(y));
    assert.ok(
      costsOf(y)
        .slice(0, 20)
        .every((cost) => cost > 0 && cost < 100),
    );
  });

  it('bounds the cost of a number that it cannot split', () => {
    for (const y of [prime(64, 0) * prime(64, 1), mersenne(607) * mersenne(1279)]) {
      assert.ok(costsOf(y).reduce((a, b) => a + b) < 100_000);
    }
  });

  it('stops when told, even in a test past the limit', () => {
    const refuse = (cost) => assert.ok(cost < 1e6, 'too dear');
    assert.throws(() => examine(mersenne(19937), refuse), /too dear/);
  });
});

import { factorize, primality } from '../../src/core/index.ts';
import { loadGmp } from '../support/gmp.mjs';
import { randomBits } from '../support/random.mjs';
import { nextPrime } from './inputs.mjs';
import { duration, inWords, median, race, summarize, table } from './timing.mjs';

const gmp = await loadGmp();

/** Up to 24 rounds, GMP runs the Baillie-PSW test and no more. */
const gmpIsPrime = (y) => gmp.isPrime(y, 24);

const isPrime = (y) => primality(y) !== 'composite';
const many = (count, make) => Array.from({ length: count }, (_, seed) => make(seed));

const prime = (bits, seed) => nextPrime(randomBits(bits, seed));
const twoPrimes = (bits, seed) => prime(bits / 2, `p${seed}`) * prime(bits / 2, `q${seed}`);

function closePrimes(bits, seed) {
  const p = prime(bits / 2, seed);
  return p * nextPrime(p + randomBits(bits / 4 + 12, seed));
}

let row = table('primality', 'Each time is for one call. Both sides run the Baillie-PSW test.', [
  'y',
  'bits',
  'ours',
  'gmp-wasm',
  'ours is',
]);
const speedups = {};
for (const [kind, make, counts] of [
  ['random', randomBits, { 32: 1024, 64: 1024, 256: 1024, 2048: 128 }],
  ['prime', prime, { 32: 256, 64: 256, 256: 32, 2048: 2 }],
]) {
  for (const [bits, count] of Object.entries(counts)) {
    const inputs = many(count, (seed) => make(Number(bits), seed));
    const { ours, wasm } = race({ ours: isPrime, wasm: gmpIsPrime }, inputs);
    speedups[`${kind}, ${bits} bits`] = wasm / ours;
    row(kind, bits, duration(ours), duration(wasm), inWords(wasm / ours));
  }
}
summarize(speedups);

/** The best of three, so that the worst input shows and not the machine's worst moment. */
function timeFactors(y) {
  let best = Infinity;
  let isComplete;
  // Work that takes seconds varies little.
  for (let run = 0; run < 3 && (run === 0 || best < 500); run++) {
    const start = performance.now();
    isComplete = factorize(y).rest === 1n;
    best = Math.min(best, performance.now() - start);
  }
  return { best, isComplete };
}

const factorial = (from, to) =>
  from === to ? BigInt(from) : factorial(from, (from + to) >> 1) * factorial(((from + to) >> 1) + 1, to);

row = table(
  'factorize',
  '“Complete” counts the inputs that were factored completely. The times are for the median input and the slowest one.',
  ['y', 'bits', 'inputs', 'complete', 'median', 'worst'],
);
for (const [kind, bits, count, make] of [
  ['random', 32, 4000, randomBits],
  ['two primes', 32, 1000, twoPrimes],
  ['random', 64, 4000, randomBits],
  ['two primes', 64, 1000, twoPrimes],
  ['random', 128, 32, randomBits],
  ['random', 2048, 8, randomBits],
  ['prime', 2048, 2, prime],
  ['two close primes', 2048, 2, closePrimes],
  ...[128, 256, 512, 1024, 2048].map((bits) => ['two primes', bits, 3, twoPrimes]),
  ['16 primes', 16384, 1, () => many(16, (seed) => prime(1024, seed)).reduce((a, b) => a * b)],
  ['random', 3321920, 2, randomBits],
  ['10^999999', 3321925, 1, () => 10n ** 999999n],
  ['3^2000000', 3169926, 1, () => 3n ** 2000000n],
  ['200000!', 3233400, 1, () => factorial(1, 200000)],
]) {
  const results = many(count, (seed) => make(bits, seed)).map(timeFactors);
  const times = results.map(({ best }) => best);
  const complete = results.filter(({ isComplete }) => isComplete).length;
  row(kind, bits, count, complete, duration(median(times)), duration(Math.max(...times)));
}

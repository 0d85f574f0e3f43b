// The search for short forms: its time, and how often it gives a form to a random number.
import { findForms, floorRoot, perfectPower } from '../../src/core/index.ts';
import { randomBits } from '../support/random.mjs';
import { samples } from './inputs.mjs';
import { duration, race, table } from './timing.mjs';

const TARGET_BITS = 4096;
const TARGET_MS = 1;

const powerOfAbout = (bits, base) => BigInt(base) ** BigInt(Math.floor(bits / Math.log2(base)));
const INPUTS = {
  Random: randomBits,
  '10ᵏ + d': (bits, seed) => powerOfAbout(bits, 10) + BigInt(seed + 1),
  '7ᵏ − d': (bits, seed) => powerOfAbout(bits, 7) - BigInt(seed + 1),
  'c·2ᵏ + 1': (bits, seed) => (BigInt(2 * seed + 3) << BigInt(bits - 8)) + 1n,
  '⌊√(c·2ᵏ)⌋': (bits, seed) => floorRoot(BigInt(4 * seed + 3) << BigInt(2 * bits - 8), 2),
  '⌊2ᵏ/d⌋': (bits, seed) => (1n << BigInt(bits + 4)) / BigInt(2 * seed + 17),
};

/** The perfect-power test is left out: a hover runs it anyway, and it has a benchmark of its own. */
function searchTime(bits, make) {
  const inputs = samples(bits, (seed) => make(bits, seed), 16).map((y) => ({ y, power: perfectPower(y) }));
  return race({ search: (known) => findForms(known.y, known).length }, inputs).search;
}

const timeRow = table(
  'The search for short forms',
  `Each time is for one search, on a number of the kind that the column names. The goal is to stay under ${TARGET_MS} ms up to ${TARGET_BITS} bits.`,
  ['Bits', ...Object.keys(INPUTS), `Under ${TARGET_MS} ms`],
);
for (const bits of [32, 64, 256, 2048, TARGET_BITS, 33219, 332192, 3321920]) {
  const times = Object.values(INPUTS).map((make) => searchTime(bits, make));
  const verdict = Math.max(...times) < TARGET_MS ? 'met' : 'missed';
  timeRow(bits, ...times.map(duration), bits <= TARGET_BITS ? verdict : '–');
}

const SAMPLES = 50_000;
const percent = (share) => `${Number((100 * share).toPrecision(2))}%`;
const chanceRow = table(
  'Short forms found by chance',
  `A random number should seldom get a short form. Each row counts those that do among ${SAMPLES.toLocaleString('en')} random numbers.`,
  ['Bits', 'Found', 'Share', 'Goal, at most'],
);
const LIMITS = [...[17, 18, 19, 20, 21, 22, 23, 24].map((bits) => [bits, 0.01]), [32, 0.001], [64, 0], [128, 0]];
for (const [bits, limit] of LIMITS) {
  let found = 0;
  for (let seed = 0; seed < SAMPLES; seed++) if (findForms(randomBits(bits, seed)).length > 0) found++;
  chanceRow(bits, found, percent(found / SAMPLES), percent(limit));
}

import { perfectPower } from '../../src/core/index.ts';
import { loadGmp } from '../support/gmp.mjs';
import { randomBits } from '../support/random.mjs';
import { roughNumber, samples, SIZES } from './inputs.mjs';
import { duration, inWords, race, summarize, table } from './timing.mjs';

const gmp = await loadGmp();

const roughPowers = (exponent) => (bits) => {
  const baseBits = Math.floor(bits / exponent);
  // A base with no factor below 100000 has at least 18 bits.
  return baseBits < 18 ? [] : samples(bits, (seed) => roughNumber(baseBits, seed) ** BigInt(exponent), 16);
};

const KINDS = {
  // Most random numbers end at once and a few take long, so the mean needs many of them at every size.
  random: (bits) => Array.from({ length: bits > 1e5 ? 32 : 256 }, (_, seed) => randomBits(bits, seed)),
  'no small factor': roughPowers(1),
  cube: roughPowers(3),
  '31st power': roughPowers(31),
};

const row = table(
  'perfectPower',
  'Each time is for one call. Ours finds the base and the exponent, and gmp-wasm only answers yes or no.',
  ['y', 'bits', 'ours', 'gmp-wasm', 'ours is'],
);
const speedups = {};
for (const [kind, makeInputs] of Object.entries(KINDS)) {
  for (const bits of SIZES) {
    const inputs = makeInputs(bits);
    if (inputs.length === 0) continue;
    const { ours, wasm } = race({ ours: (y) => perfectPower(y) !== undefined, wasm: gmp.isPerfectPower }, inputs);
    speedups[`${kind}, ${bits} bits`] = wasm / ours;
    row(kind, bits, duration(ours), duration(wasm), inWords(wasm / ours));
  }
}
summarize(speedups);

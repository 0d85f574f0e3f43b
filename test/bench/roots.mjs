import nthRoot from '@yaffle/expression/nthRoot.js';
import { floorRoot } from '../../src/core/index.ts';
import { loadGmp } from '../support/gmp.mjs';
import { randomBits } from '../support/random.mjs';
import { exactPower, GRID, samples } from './inputs.mjs';
import { timeNativeRoot } from './nativeGmp.mjs';
import { duration, inWords, race, summarize, table } from './timing.mjs';

const gmp = await loadGmp();

function measureGrid(title, introduction, makeInput) {
  const row = table(title, introduction, [
    'bits',
    'm',
    'ours',
    'gmp-wasm',
    'nthRoot',
    'ours against the faster of these',
    'native GMP',
    'ours against native GMP',
  ]);
  const speedups = GRID.map(([bits, m]) => {
    const inputs = samples(bits, (seed) => makeInput(bits, m, seed));
    const { ours, wasm, yaffle } = race(
      { ours: (y) => floorRoot(y, m), wasm: (y) => gmp.root(y, m), yaffle: (y) => nthRoot(y, m) },
      inputs,
    );
    const native = bits >= 32768 ? timeNativeRoot(inputs[0], m, floorRoot(inputs[0], m)) : undefined;
    const speedup = Math.min(wasm, yaffle) / ours;
    row(
      bits,
      m,
      ...[ours, wasm, yaffle].map(duration),
      inWords(speedup),
      duration(native),
      inWords(native && native / ours),
    );
    return [`${bits} bits, m = ${m}`, speedup];
  });
  summarize(Object.fromEntries(speedups));
}

measureGrid(
  'floorRoot, random y',
  'Each time is for one call. Native GMP is measured only on long numbers.',
  (bits, m, seed) => randomBits(bits, seed),
);
measureGrid(
  'floorRoot, y an exact power',
  'This is the slow case, because the whole power must be computed to confirm the root.',
  exactPower,
);

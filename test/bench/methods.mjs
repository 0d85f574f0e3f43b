import { floorRoot, METHODS, traceRoot } from '../../src/core/index.ts';
import { randomBits } from '../support/random.mjs';
import { GRID } from './inputs.mjs';
import { duration, race, table } from './timing.mjs';

const row = table(
  'The paper’s methods',
  'Each time is for a whole trace of a random y. `floorRoot` records no steps, and is there for comparison. A dash means that the trace did not finish within its budget.',
  ['bits', 'm', 'floorRoot', ...METHODS],
);
for (const [bits, m] of GRID.filter(([bits]) => bits < 1e6)) {
  const y = randomBits(bits, 0);
  const finishing = METHODS.filter((method) => !traceRoot(y, m, method).stoppedBy);
  const traced = Object.fromEntries(finishing.map((method) => [method, () => traceRoot(y, m, method).root]));
  const times = race({ fast: (input) => floorRoot(input, m), ...traced }, Array(bits < 1e4 ? 16 : 1).fill(y));
  row(bits, m, ...['fast', ...METHODS].map((name) => duration(times[name])));
}

// Long traces, beside the same steps taken with a whole power each.
import assert from 'node:assert/strict';
import { answerFor } from '../../src/compute/jobs/gather.ts';
import { DEFAULT_BUDGET, traceRoot } from '../../src/core/index.ts';
import { runWithin } from '../../src/core/paper/budget.ts';
import { bitsOf } from '../../src/core/paper/trace.ts';
import { exportRun } from '../../src/format/exports.ts';
import { NEWTON_METHODS, plainSteps } from '../support/plainTrace.mjs';
import { randomBits } from '../support/random.mjs';
import { exactPower } from './inputs.mjs';
import { duration, inWords, race, table } from './timing.mjs';

/** For timing a trace that has finished once, so that a slow spell of the machine cannot cut it short. */
const UNHURRIED = { ...DEFAULT_BUDGET, milliseconds: Infinity };

const CELLS = [332192, 3321920].flatMap((bits) => [
  ...[31, 101, 1009].map((m) => ['random', bits, m, randomBits(bits, 0)]),
  ['exact power', bits, 1009, exactPower(bits, 1009, 0)],
]);

const row = table(
  'Long traces',
  'Both sides take the same steps within the default budget. The plain version computes a whole power in each step.',
  ['y', 'bits', 'm', 'method', 'steps', 'ours', 'plain version', 'ours is'],
);
for (const [kind, bits, m, y] of CELLS) {
  for (const method of NEWTON_METHODS) {
    const traces = {
      ours: (budget) => traceRoot(y, m, method, { budget }),
      plain: (budget) => runWithin(budget, plainSteps(y, m, method), bitsOf),
    };
    const runs = { ours: traces.ours(DEFAULT_BUDGET), plain: traces.plain(DEFAULT_BUDGET) };
    const shared = Math.min(runs.ours.steps.length, runs.plain.steps.length);
    assert.deepEqual(runs.ours.steps.slice(0, shared), runs.plain.steps.slice(0, shared));

    const finishing = Object.keys(runs).filter((name) => !runs[name].stoppedBy);
    const times = race(
      Object.fromEntries(finishing.map((name) => [name, () => traces[name](UNHURRIED).steps.length])),
      [y],
    );
    const outcome = (name) => (name in times ? duration(times[name]) : `stops at step ${runs[name].steps.length}`);
    const speedup = finishing.length === 2 ? times.plain / times.ours : undefined;
    row(kind, bits, m, method, runs.ours.steps.length, outcome('ours'), outcome('plain'), inWords(speedup));
  }
}

const FORMATS = ['markdown', 'latex', 'csv', 'json'];
const printing = table(
  'Printing one method',
  'The square root of a million random digits. CSV and JSON hold every digit, and the other formats shorten long numbers.',
  ['method', 'steps', 'tracing', ...FORMATS],
);
for (const method of NEWTON_METHODS) {
  const [y, m] = [randomBits(3321920, 0), 2n];
  const timeOf = (work) => duration(race({ work }, [y]).work);
  const [answer, trace] = [answerFor(y, m), traceRoot(y, m, method, { budget: UNHURRIED })];
  printing(
    method,
    trace.steps.length,
    timeOf(() => traceRoot(y, m, method, { budget: UNHURRIED }).steps.length),
    ...FORMATS.map((format) => timeOf(() => exportRun({ y, m, trace }, format, () => answer).text.length)),
  );
}

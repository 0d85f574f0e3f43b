import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { evaluate } from '../../../src/compute/panelEvaluation.ts';
import { answerFor } from '../../../src/compute/jobs/gather.ts';
import { unwrap } from '../../../src/compute/threads/outcome.ts';
import { perform, performIfQuick } from '../../../src/compute/threads/perform.ts';

const run = async (name, input) => unwrap(perform({ name, input }));

const nameOf = ({ type, presentation, problem }) =>
  type === 'view'
    ? presentation.working
      ? 'traces'
      : 'answer'
    : type === 'problem'
      ? `problem with ${problem.field}`
      : type;

async function stagesOf(fields, runJob = run, shown = undefined) {
  const names = [];
  try {
    for await (const stage of evaluate({ y: '130', m: '3', start: '', ...fields }, runJob, shown))
      names.push(nameOf(stage));
  } catch (error) {
    names.push(error.message);
  }
  return names;
}

describe('the panel’s evaluation', () => {
  const tracingSlowly = async (name, input) => {
    if (name === 'presentWorking') await sleep(200);
    return run(name, input);
  };

  it('gives the traces and then the factors, and ends', async () => {
    assert.deepEqual(await stagesOf({}), ['traces', 'factors']);
  });

  it('gives the answer first where the traces are slow, unless it is shown already', async () => {
    assert.deepEqual(await stagesOf({}, tracingSlowly), ['answer', 'traces', 'factors']);
    const shown = { presentation: await run('presentAnswer', { y: 130n, m: 3n }) };
    assert.deepEqual(await stagesOf({ start: '9' }, tracingSlowly, shown), ['traces', 'factors']);
  });

  it('names the field that is wrong, and still answers under a wrong start', async () => {
    assert.deepEqual(await stagesOf({ y: '1,5' }), ['problem with y']);
    assert.deepEqual(await stagesOf({ y: '-4', m: '2' }), ['problem with m']);
    assert.deepEqual(await stagesOf({ start: '0' }), ['answer', 'problem with start', 'factors']);
  });

  it('says how it understood a root in y', async () => {
    const noteOn = async (y, m) => (await evaluate({ y, m, start: '' }, run).next()).value.note;
    assert.equal(await noteOn('sqrt(49)', ''), 'The question was read as y = 49 and m = 2.');
    assert.match(await noteOn('sqrt(49)', '2'), /^sqrt\(49\) is 7\. .* y = 7 and m = 2/);
  });

  it('blames no other failure on the start', async () => {
    const failing = (name, input) =>
      name === 'presentWorking' ? Promise.reject(new Error('no memory')) : run(name, input);
    assert.deepEqual(await stagesOf({ start: '9' }, failing), ['answer', 'no memory']);
  });

  it('leaves a trace from the user’s start to the worker', () => {
    const answer = answerFor(2n ** 128n - 1n, 64n);
    const isQuick = (start) => performIfQuick({ name: 'presentWorking', input: { answer, start } }) !== undefined;
    assert.deepEqual([isQuick(undefined), isQuick(1n)], [true, false]);
  });
});

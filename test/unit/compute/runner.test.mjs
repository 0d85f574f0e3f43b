import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setImmediate as queued } from 'node:timers/promises';
import { ROOT } from '../../../scripts/lib/project.mjs';
import * as performer from '../../../src/compute/threads/perform.ts';
import { Runner } from '../../../src/compute/threads/runner.ts';
import { startThread } from '../../../src/compute/threads/thread.node.ts';

const LARGE = ['readTyped', '3^100000'];
const LARGE_VALUE = 3n ** 100000n;
/** Hours of work, so a test that waits for it to end by itself cannot pass. */
const ENDLESS = [
  'describeHover',
  {
    place: { text: `0x${'d'.repeat(800000)}`, start: 0, end: 0, languageId: 'c' },
    degrees: Array(500000).fill(3),
    minimum: 0,
  },
];

describe('the runner', () => {
  let runner, threads, path, load;

  beforeEach(() => {
    threads = [];
    path = join(ROOT, 'dist', 'node', 'worker.js');
    load = async () => performer;
    runner = new Runner(
      (events) => {
        let reportExit;
        const exited = new Promise((resolve) => (reportExit = resolve));
        const onDeath = (cause) => {
          events.onDeath(cause);
          reportExit();
        };
        const thread = { ...startThread({ path }, { ...events, onDeath }), exited, events };
        threads.push(thread);
        return thread;
      },
      () => load(),
    );
  });
  afterEach(() => runner.dispose());

  const valueOf = async (...job) => (await runner.run(...job)).value;

  it('answers small jobs inline, and starts one worker for all large ones', async () => {
    assert.equal(await valueOf('readTyped', '2^64'), 2n ** 64n);
    assert.equal(threads.length, 0);
    assert.deepEqual(await Promise.all([valueOf(...LARGE), valueOf('readTyped', '2^99999')]), [
      LARGE_VALUE,
      2n ** 99999n,
    ]);
    assert.equal(threads.length, 1);
  });

  it('keeps a hover inline by the work that it takes, and not by the document’s length', async () => {
    const hoverAtEnd = (text) =>
      valueOf('readForHover', {
        place: { text, start: text.length, end: text.length, languageId: 'c', expressions: true },
      });
    assert.equal(await hoverAtEnd(`${'f(x, 12);\n'.repeat(20_000)}n = 6 * 7`), 42n);
    assert.equal(threads.length, 0);
    assert.equal(await hoverAtEnd(`n = 1${'+1'.repeat(4999)}`), 5000n);
    assert.equal(threads.length, 1);
  });

  it('gives the same refusal from either thread', async () => {
    for (const y of [-4n, -LARGE_VALUE]) {
      await assert.rejects(runner.run('describeRoot', { y, m: 2n }), { name: 'Refusal', message: /even root/ });
    }
  });

  it('ends the worker of a cancelled job, and goes on with the next', async () => {
    await valueOf(...LARGE);
    const controller = new AbortController();
    const cancelled = runner.run(...ENDLESS, { signal: controller.signal });
    const next = valueOf(...LARGE);
    setTimeout(() => controller.abort(new Error('moved on')), 50);
    await assert.rejects(cancelled, /moved on/);
    await threads[0].exited;
    assert.equal(await next, LARGE_VALUE);
  });

  it('drops a job that is cancelled while it waits, and leaves the running one alone', async () => {
    const controller = new AbortController();
    const [running, waiting] = [valueOf(...LARGE), runner.run(...ENDLESS, { signal: controller.signal })];
    await queued();
    controller.abort();
    await assert.rejects(waiting, { name: 'AbortError' });
    assert.deepEqual([await running, await valueOf(...LARGE), threads.length], [LARGE_VALUE, LARGE_VALUE, 1]);
  });

  it('lets a job of high priority go first, and then finishes the one that it displaced', async () => {
    const displaced = valueOf('readTyped', '2^99999');
    const endless = assert.rejects(runner.run(...ENDLESS), /shutting down/);
    assert.equal(await valueOf(...LARGE, { priority: 'high' }), LARGE_VALUE);
    assert.equal(await displaced, 2n ** 99999n);
    assert.equal(await valueOf(...LARGE, { priority: 'high' }), LARGE_VALUE);
    runner.dispose();
    await endless;
  });

  it('answers hovers beside an export without restarting it, and lets no export pass another', async () => {
    const exports = [ENDLESS, LARGE].map((job) => runner.run(...job, { priority: 'high' }));
    const outcomes = Promise.allSettled(exports);
    for (let count = 0; count < 3; count++) assert.equal(await valueOf(...LARGE, { priority: 'hover' }), LARGE_VALUE);
    assert.equal(threads.length, 2);
    runner.dispose();
    assert.deepEqual(
      (await outcomes).map(({ status }) => status),
      ['rejected', 'rejected'],
    );
  });

  it('takes nothing from a worker that it has ended', async () => {
    const controller = new AbortController();
    const cancelled = runner.run(...ENDLESS, { signal: controller.signal });
    const next = valueOf(...LARGE);
    await queued();
    controller.abort();
    threads[0].events.onOutcome({ kind: 'done', output: { value: 'late' } });
    threads[0].events.onDeath('late');
    await assert.rejects(cancelled, { name: 'AbortError' });
    assert.equal(await next, LARGE_VALUE);
  });

  it('starts no worker once it is disposed', async () => {
    const late = runner.run(...LARGE);
    runner.dispose();
    runner.prepare();
    await assert.rejects(late, /shutting down/);
    assert.equal(threads.length, 0);
  });

  it('loads again after a load that failed', async () => {
    load = () => Promise.reject(new Error('The disk is busy.'));
    await assert.rejects(valueOf('readTyped', '4'), /disk is busy/);
    load = async () => performer;
    assert.equal(await valueOf('readTyped', '4'), 4n);
  });

  it('takes an error in a worker for a fault, with its stack', async () => {
    const unreadable = { place: { blob: {}, start: 0, end: 0 } };
    await assert.rejects(runner.run('readForHover', unreadable), { name: 'Error', message: /TypeError.*\n +at / });
    assert.equal(await valueOf(...LARGE), LARGE_VALUE);
  });

  it('reports an error in a worker even where unhandled rejections only warn', () => {
    const script = `
      const worker = new (require('node:worker_threads').Worker)(process.argv[1]);
      worker.on('error', ({ name }) => console.log(name)).postMessage({ input: { place: { blob: {} } } });`;
    const words = ['--unhandled-rejections=warn', '-e', script, path];
    assert.equal(String(spawnSync(process.execPath, words, { timeout: 20000 }).stdout), 'TypeError\n');
  });

  it('reports a worker that dies or cannot start, and recovers', async () => {
    const doomed = runner.run(...ENDLESS);
    await queued();
    const working = path;
    threads[0].terminate();
    await assert.rejects(doomed, /background worker stopped/);
    path = `${working}.missing.js`;
    await assert.rejects(valueOf(...LARGE), /background worker stopped/);
    path = working;
    assert.equal(await valueOf(...LARGE), LARGE_VALUE);
  });

  it('blames the engine’s BigInt limit only where that is lower than ours', () => {
    const error = new RangeError('BigInt is too large to allocate');
    assert.match(performer.outcomeOfError(error, (bits) => bits <= 2 ** 20).message, /engine's own BigInt limit/);
    assert.equal(performer.outcomeOfError(error, () => true).kind, 'failed');
  });
});

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build } from 'esbuild';
import { CACHE, ROOT } from '../../../scripts/lib/project.mjs';
import { outcomeOfError } from '../../../src/compute/threads/perform.ts';
import { WorkerQueue } from '../../../src/compute/threads/queue.ts';
import { startThread } from '../../../src/compute/threads/thread.node.ts';

/** No real job gets near the limit, so this one keeps as many megabytes as it is told to. */
const HOARDER = `
  import { serve } from './src/compute/threads/thread.node';
  const megabyte = (_, i) => (1n << 8_000_000n) + BigInt(i);
  serve((length) => ({ kind: 'done', output: Array.from({ length }, megabyte).length }));`;

describe('a worker out of memory', () => {
  it('ends in a clear message, and the job behind it still runs', async () => {
    const path = join(CACHE, 'hoarder.cjs');
    await build({ stdin: { contents: HOARDER, resolveDir: ROOT }, outfile: path, bundle: true, platform: 'node' });
    const queue = new WorkerQueue((events) => startThread({ path }, events));
    try {
      const [greedy, next] = [queue.run(1000), queue.run(100)];
      await assert.rejects(greedy, { name: 'Refusal', message: /needs more memory/ });
      assert.equal(await next, 100);
    } finally {
      queue.dispose();
    }
  });

  it('gets the same message where the engine throws', () => {
    for (const error of ['out of memory', new RangeError('Out of memory'), new RangeError('Invalid string length')]) {
      assert.match(outcomeOfError(error, () => true).message, /needs more memory/);
    }
  });
});

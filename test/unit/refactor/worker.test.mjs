import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/lib/project.mjs';
import { WorkerQueue } from '../../../src/compute/threads/queue.ts';
import { startThread } from '../../../src/compute/threads/thread.node.ts';
import { requestAt } from './offers.mjs';

const built = (...path) => join(ROOT, 'dist', ...path);

describe('the parser’s worker', () => {
  it('names a runtime or a grammar that cannot load, and recovers', async () => {
    const queue = new WorkerQueue((events) => startThread({ path: built('node', 'parser.js') }, events));
    const ask = (details) => queue.run(requestAt('ruby', 'a = 243', 4, details));
    try {
      const { runtime, grammar } = requestAt('ruby', '243', 0);
      assert.match((await ask({ runtime: runtime.subarray(0, 999) })).reason, /could not be loaded/);
      assert.match((await ask({ grammar: grammar.subarray(0, 999) })).reason, /could not be loaded/);
      assert.equal((await ask()).rewrites[0].text, '3 ** 5');
    } finally {
      queue.dispose();
    }
  });

  it('is the only bundle that holds tree-sitter', () => {
    for (const platform of ['node', 'browser']) {
      const holdsRuntime = (name) => name.endsWith('.js') && readFileSync(built(platform, name)).includes('ts_parser');
      assert.deepEqual(readdirSync(built(platform)).filter(holdsRuntime), ['parser.js']);
    }
  });

  it('ships with the licence of each binary', () => {
    const notices = readFileSync(built('THIRD-PARTY-LICENSES.txt'), 'utf8');
    for (const name of readdirSync(built('wasm'))) {
      assert.match(notices, new RegExp(`^${name}\\s+MIT License\\s+Copyright \\(c\\) \\d`, 'm'));
    }
  });
});

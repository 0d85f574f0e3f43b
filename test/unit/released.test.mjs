import assert from 'node:assert/strict';
import { ROOT } from '../../scripts/lib/project.mjs';
import * as library from '../../src/library.ts';
import { releases, withFieldsOf } from '../released/index.mjs';

/** An iterable is stored as its items. */
const listed = (result) => (result?.next ? [...result] : result);

for (const [version, { names, calls }] of releases(ROOT, 'library.json')) {
  describe(`the library of ${version}`, () => {
    for (const name of names) {
      it(`keeps ${name} and its results`, () => {
        assert.equal(typeof library[name], 'function');
        const samples = calls.filter((call) => call.name === name || call.throws === name);
        assert.ok(samples.length > 0);
        for (const { name: called, args, result, throws } of samples) {
          const call = () => listed(library[called](...args));
          if (throws) assert.throws(call, library[throws] ?? globalThis[throws]);
          else assert.deepEqual(withFieldsOf(result, call()), result);
        }
      });
    }
  });
}

import assert from 'node:assert/strict';
import { ROOT } from '../../../scripts/lib/project.mjs';
import { answerFor, workingFor } from '../../../src/compute/jobs/gather.ts';
import { exportTrace } from '../../../src/format/exports.ts';
import { releases, withFieldsOf } from '../../released/index.mjs';

for (const [version, released] of releases(ROOT, 'export.json')) {
  describe(`a JSON export written by ${version}`, () => {
    it('keeps every field and value', () => {
      const [y, m] = [released.y, released.m].map(BigInt);
      const start = released.start === null ? undefined : BigInt(released.start);
      const { text } = exportTrace(answerFor(y, m), workingFor(y, m, start), 'json');
      assert.deepEqual(withFieldsOf(released, JSON.parse(text)), released);
    });
  });
}

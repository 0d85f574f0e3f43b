import assert from 'node:assert/strict';
import { ROOT } from '../../../scripts/lib/project.mjs';
import { answerFor, workingFor } from '../../../src/compute/jobs/gather.ts';
import { exportShown } from '../../../src/compute/jobs/panel.ts';
import { releases, withFieldsOf } from '../../released/index.mjs';

for (const [version, released] of releases(ROOT, 'export.json')) {
  describe(`a JSON export written by ${version}`, () => {
    it('keeps every field and value', () => {
      const [y, m] = [released.y, released.m].map(BigInt);
      const start = released.start === null ? undefined : BigInt(released.start);
      const { text } = exportShown({ answer: answerFor(y, m), working: workingFor(y, m, start), format: 'json' });
      assert.deepEqual(withFieldsOf(released, JSON.parse(text)), released);
    });
  });
}

import assert from 'node:assert/strict';
import { ROOT } from '../../../scripts/lib/project.mjs';
import { EMPTY, restore } from '../../../src/webview/state.ts';
import { releases } from '../../released/index.mjs';

describe('the panel’s stored state', () => {
  for (const [version, released] of releases(ROOT, 'panel-state.json')) {
    it(`opens whole as ${version} wrote it`, () => {
      assert.deepEqual(restore(structuredClone(released)), released);
    });
  }

  it('keeps the question that is shown, and the way back to the test', () => {
    const state = { ...EMPTY, y: '216', isTest: true, back: { y: '46656', m: '5', start: '9' } };
    assert.deepEqual(restore(structuredClone(state)), state);
  });

  it('starts empty where nothing is stored, and does not guess at what it cannot read', () => {
    assert.equal(restore(undefined), EMPTY);
    for (const stored of [{ ...EMPTY, version: 2 }, { ...EMPTY, y: 8 }, 'text'])
      assert.equal(restore(stored), undefined);
  });
});

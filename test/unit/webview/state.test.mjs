import assert from 'node:assert/strict';
import { EMPTY, restore } from '../../../src/webview/state.ts';

describe('the panel’s stored state', () => {
  it('opens version 1 whole', () => {
    const stored = { version: 1, y: '2^255 - 19', m: '3', start: '1 << 86', follow: true };
    assert.deepEqual(restore(JSON.parse(JSON.stringify(stored))), stored);
  });

  it('starts empty where nothing is stored, and does not guess at what it cannot read', () => {
    assert.equal(restore(undefined), EMPTY);
    for (const stored of [{ ...EMPTY, version: 2 }, { ...EMPTY, y: 8 }, 'text'])
      assert.equal(restore(stored), undefined);
  });
});

import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { extension, open } from './support.mjs';

describe('the extension', () => {
  it('activates when a document opens', async () => {
    await open('plaintext', '‸');
    while (!extension.isActive) await new Promise((wake) => setTimeout(wake, 50));
    assert.ok(!extension.packageJSON.activationEvents.includes('*'));
  });

  it('returns the core’s functions under their public names', () => {
    const api = extension.exports;
    assert.equal(api.floorRoot(1000n, 3), 10n);
    assert.deepEqual(api.rootWithRemainder(-9n, 3n), { root: -3n, remainder: 18n });
    assert.equal(api.isFloorRoot(33n, 52523350141n, 7), true);
    assert.deepEqual(api.perfectPower(-64n), { base: -4n, exponent: 3 });
    for (const method of ['algorithm1', 'algorithm2', 'binarySearch']) {
      const { root, iterates } = api.traceRoot(96889010407n, 13, method);
      assert.deepEqual([root, iterates.at(-1)], [7n, 7n]);
    }
  });

  it('keeps its public command ids, titles and settings', async () => {
    const { contributes } = extension.packageJSON;
    assert.deepEqual(
      contributes.commands.map(({ command, category, title }) => [command, category, title]),
      [
        ['integerRoot.compute', undefined, 'Integer root'],
        ['integerRoot.showTrace', 'Integer Root', 'Show Trace'],
      ],
    );
    assert.deepEqual(JSON.parse(JSON.stringify(vscode.workspace.getConfiguration().get('integerRoot'))), {
      hover: { mode: 'always', minimum: 3, degrees: [2, 3] },
      inlayHints: { enabled: false },
    });
  });
});

import assert from 'node:assert/strict';
import semver from 'semver';
import lock from '../../../package-lock.json' with { type: 'json' };
import { MANIFEST } from '../../../scripts/lib/project.mjs';

/** It asks for Node 22, and loads on Node 20 all the same. Older versions cannot launch a current VS Code on macOS. */
const TEST_ELECTRON = 'node_modules/@vscode/test-electron';

describe('the versions of Node that the project names', () => {
  it('suit every other locked package', () => {
    for (const [path, { engines }] of Object.entries(lock.packages).filter(([path]) => path !== TEST_ELECTRON))
      assert.ok(semver.subset(MANIFEST.devEngines.runtime.version, engines?.node ?? '*'), path);
  });
});

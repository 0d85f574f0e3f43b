import assert from 'node:assert/strict';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { releases } from '../released/index.mjs';
import {
  acceptAll,
  closeEditors,
  executeCommand,
  extension,
  hoverIn,
  hoverOn,
  open,
  until,
  withSettings,
} from './support.mjs';

describe('the extension', () => {
  after(closeEditors);

  it('activates when a document opens', async () => {
    await open('plaintext', '‸');
    await until(() => extension.isActive);
    assert.ok(!extension.packageJSON.activationEvents.includes('*'));
  });

  it('returns the core’s functions under their public names', () => {
    const api = extension.exports;
    assert.equal(api.floorRoot(1000n, 3), 10n);
    assert.equal(api.ceilRoot(1001n, 3), 11n);
    assert.deepEqual(api.rootWithRemainder(-9n, 3n), { root: -3n, remainder: 18n });
    assert.equal(api.isFloorRoot(33n, 52523350141n, 7), true);
    assert.deepEqual(api.perfectPower(-64n), { base: -4n, exponent: 3 });
    for (const method of ['algorithm1', 'algorithm2', 'binarySearch']) {
      const { root, iterates } = api.traceRoot(96889010407n, 13, method);
      assert.deepEqual([root, iterates.at(-1)], [7n, 7n]);
    }
  });

  it('opens the sample as a copy that can be edited', async () => {
    await executeCommand('integerRoot.openSample');
    const { document } = vscode.window.activeTextEditor;
    assert.deepEqual([document.isUntitled, document.languageId], [true, 'python']);
    const { lines } = await hoverIn(document.uri, document.positionAt(document.getText().indexOf('0xFFFFFFFF')));
    assert.match(lines[0], /2³² − 1/);
  });
});

for (const [version, released] of releases(join(extension.extensionPath, '..', '..'), 'manifest.json')) {
  describe(`the manifest of ${version}`, () => {
    const { commands, configuration } = released.contributes;

    it('keeps its id and its command ids, and still restores its panel', async () => {
      assert.equal(extension.id, `${released.publisher}.${released.name}`);
      const registered = await vscode.commands.getCommands();
      for (const { command } of commands) assert.ok(registered.includes(command), command);
      for (const event of released.activationEvents) assert.ok(extension.packageJSON.activationEvents.includes(event));
    });

    it('keeps the name, type, default and values of each setting', () => {
      const { properties } = extension.packageJSON.contributes.configuration;
      const contract = ({ type, default: usual, scope, items, minimum }) => ({ type, usual, scope, items, minimum });
      for (const [name, before] of Object.entries(configuration.properties)) {
        assert.deepEqual(contract(properties[name]), contract(before), name);
        for (const value of before.enum ?? []) assert.ok(properties[name].enum.includes(value), value);
      }
    });
  });
}

describe('what 0.1.0 released', () => {
  afterEach(closeEditors);

  it('takes the arguments that it took', async () => {
    for (const [argument, root] of [
      [{ y: '2^64', m: 4 }, '65536'],
      [{ y: '-1,000,001', m: '3' }, '-101'],
      [{ y: 1024, m: '1 << 1' }, '32'],
      [{ y: '0x400ULL' }, '2'],
      [{ y: 'isqrt(81)' }, '3'],
      [{ m: 3 }, '7'],
    ]) {
      await open('c', 'x = 07‸55;');
      await vscode.env.clipboard.writeText('');
      await acceptAll(executeCommand('integerRoot.compute', argument));
      assert.equal(await vscode.env.clipboard.readText(), root, JSON.stringify(argument));
    }
  });

  it('obeys each setting as it did', async () => {
    const hoverOf = async (number) => (await hoverOn('c', `‸${number}`))?.lines.join('\n');
    await withSettings({ 'hover.mode': 'off' }, async () => assert.equal(await hoverOf(243), undefined));
    await withSettings({ 'hover.mode': 'powers' }, async () => {
      assert.equal(await hoverOf(7345291), undefined);
      for (const power of [9, 127, 243, 1000000007]) assert.ok(await hoverOf(power), String(power));
    });
    await withSettings({ 'hover.mode': 'always', 'hover.minimum': 100, 'hover.degrees': [4] }, async () => {
      assert.equal(await hoverOf(99), undefined);
      assert.match(await hoverOf(7345291), /⌊∜y⌋ = 52/);
    });
    await withSettings({ 'inlayHints.enabled': true }, async () => {
      const { document } = await open('c', '‸4294967295');
      const hints = await executeCommand('vscode.executeInlayHintProvider', document.uri, document.lineAt(0).range);
      assert.match(JSON.stringify(hints.map(({ label }) => label)), /2³² − 1/);
    });
  });
});

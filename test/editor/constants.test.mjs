import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { acceptAll, closeEditors, executeCommand, hoverOn, open, withSettings } from './support.mjs';

describe('inlay hints', () => {
  afterEach(closeEditors);

  async function hints(language, text) {
    const { document } = await open(language, `‸${text}`);
    const all = new vscode.Range(document.positionAt(0), document.positionAt(text.length));
    const found = await executeCommand('vscode.executeInlayHintProvider', document.uri, all);
    return found.map(({ position, label }) => [position.line, position.character, label]);
  }

  it('follow a whole expression, unless they would repeat it', () =>
    withSettings({ 'inlayHints.enabled': true }, async () => {
      const text = 'a = 64 * 1024 * 1024\nb = 2**255 - 19\nc = int("3B80"\n  "0001", 16)';
      assert.deepEqual(await hints('python', text), [
        [0, 20, '= 2²⁶'],
        [3, 8, '= 119·2²³ + 1'],
      ]);
    }));

  it('stand after a string and never in it, and leave out what is read at a glance or below the minimum', async () => {
    const text = 'a = "65536"; b = "65536 bytes"; c[8] = 100 + i; // 2025, 4096, `65535`';
    await withSettings({ 'inlayHints.enabled': true }, async () =>
      assert.deepEqual(await hints('c', text), [
        [0, 11, '= 2¹⁶'],
        [0, 61, '= 2¹²'],
        [0, 70, '= 2¹⁶ − 1'],
      ]),
    );
    await withSettings({ 'inlayHints.enabled': true, 'hover.minimum': 65536 }, async () =>
      assert.deepEqual(await hints('c', text), [[0, 11, '= 2¹⁶']]),
    );
  });

  it('follow perfect and near powers, in the languages where they are switched on', async () => {
    const text = 'a = 4294967295;\nb = 12345, c = -29791, d = 1.25;';
    assert.deepEqual(await hints('c', text), []);
    const body = async () => {
      assert.deepEqual(await hints('c', text), [
        [0, 14, '= 2³² − 1'],
        [1, 21, '= (−31)³'],
      ]);
      assert.deepEqual(await hints('go', text), []);
    };
    await withSettings({ 'inlayHints.enabled': true }, body, 'c');
  });
});

describe('named constants', () => {
  afterEach(closeEditors);
  const DECLARED = 'BITS = 20\n';

  it('count in a hover on a literal or a name, which says what it assumed', async () => {
    for (const marked of ['x = (‸1 << BITS) - 1', 'x = (1 << BI‸TS) - 1']) {
      const { lines } = await hoverOn('python', DECLARED + marked);
      assert.match(lines[0], /^y = \(1 << BITS\) - 1 = 1048575 = 2²⁰ − 1/);
      assert.equal(lines[1], 'with BITS = 20');
    }
  });

  it('count wherever the reader takes them for an operand', async () => {
    for (const [marked, value] of [
      ['x = pow(2, BI‸TS)', 1048576],
      ['x = math.isqrt(BI‸TS)', 4],
      ['x = (1 <<\n     BI‸TS)', 1048576],
      ['x = (BI‸TS  # the width\n     * 5)', 100],
    ]) {
      assert.match((await hoverOn('python', DECLARED + marked))?.lines[0] ?? '', new RegExp(` = ${value}\\b`), marked);
    }
  });

  it('get no hover alone, but the command reads them', async () => {
    assert.equal(await hoverOn('python', `${DECLARED}f(BI‸TS)`), undefined);
    await acceptAll(executeCommand('integerRoot.compute', { m: 1 }));
    assert.equal(await vscode.env.clipboard.readText(), '20');
  });

  it('get hints, and can be turned off', async () => {
    await withSettings({ 'inlayHints.enabled': true }, async () => {
      const { document } = await open('python', `${DECLARED}x = 2 ** BITS‸`);
      const hints = await executeCommand('vscode.executeInlayHintProvider', document.uri, document.lineAt(1).range);
      assert.deepEqual(
        hints.map(({ label }) => label),
        ['= 2²⁰'],
      );
    });
    await withSettings({ 'names.enabled': false }, async () => {
      assert.match((await hoverOn('python', `${DECLARED}x = 7‸7 * BITS`)).lines[0], /^y = 77 /);
    });
  });
});

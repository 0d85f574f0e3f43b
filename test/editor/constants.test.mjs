import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeEditors, executeCommand, open, withSettings } from './support.mjs';

describe('inlay hints', () => {
  afterEach(closeEditors);

  async function hints(language, text) {
    const { document } = await open(language, `‸${text}`);
    const all = new vscode.Range(document.positionAt(0), document.positionAt(text.length));
    const found = await executeCommand('vscode.executeInlayHintProvider', document.uri, all);
    return found.map(({ position, label }) => [position.line, position.character, label]);
  }

  it('follow perfect and near powers, in the languages where they are switched on', async () => {
    const text = 'a = 4294967295;\nb = 12345, c = -27, d = 1.25;';
    assert.deepEqual(await hints('c', text), []);
    const body = async () => {
      assert.deepEqual(await hints('c', text), [
        [0, 14, '2³² − 1'],
        [1, 18, '(−3)³'],
      ]);
      assert.deepEqual(await hints('go', text), []);
    };
    await withSettings({ 'inlayHints.enabled': true }, body, 'c');
  });
});

describe('Rewrite as power', () => {
  afterEach(closeEditors);

  async function rewritten(language, marked) {
    const { document, selection } = await open(language, marked);
    const [action] = await executeCommand(
      'vscode.executeCodeActionProvider',
      document.uri,
      selection,
      'refactor.rewrite.integerRoot',
    );
    if (!action) return undefined;
    assert.equal(action.title, 'Rewrite as power');
    await vscode.workspace.applyEdit(action.edit);
    return document.getText();
  }

  it('rewrites a literal where an expression can stand', async () => {
    assert.equal(await rewritten('python', 'x = 1\r\nmask = 42949‸67295'), 'x = 1\r\nmask = 2 ** 32 - 1');
    assert.equal(await rewritten('ruby', 'n = 3 * 655‸35'), 'n = 3 * (2 ** 16 - 1)');
    assert.equal(await rewritten('javascript', 'n = -21474‸83648'), 'n = -(2 ** 31)');
    assert.equal(await rewritten('typescript', 'let n = 0xFFFF‸FFFFFFFFFFFFn;'), 'let n = 2n ** 64n - 1n;');
  });

  it('is not offered elsewhere', async () => {
    assert.equal(await rewritten('python', '"""\nn = 2‸56\n"""'), undefined);
    assert.equal(await rewritten('typescript', 'type Size = 2‸56;'), undefined);
    assert.equal(await rewritten('c', 'n = 2‸56;'), undefined);
  });
});

import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { replace } from '../../src/editor/edit.ts';
import { acceptAll, closeEditors, executeCommand, hoverOn, nextQuickPick, open, until } from './support.mjs';

/** Runs the command, accepting the suggested degree and the first action, which copies the root. */
async function copiedRoot(argument) {
  await vscode.env.clipboard.writeText('');
  await acceptAll(executeCommand('integerRoot.compute', argument));
  return vscode.env.clipboard.readText();
}

describe('the commands', () => {
  afterEach(closeEditors);

  it('take y and m as arguments, with no editor open', async () => {
    assert.equal(await copiedRoot({ y: '2^64', m: 4 }), '65536');
    assert.equal(await copiedRoot({ y: '-9', m: '3' }), '-3');
    assert.equal(await copiedRoot({ y: '-4', m: '2^63 + 1' }), '-2');
    assert.equal(await copiedRoot({ y: '7^60000', m: 2 }), String(7n ** 30000n));
  });

  it('take y^(1/m) for the question, unless m is given', async () => {
    assert.equal(await copiedRoot({ y: '52523350141^(1/7)' }), '33');
    assert.equal(await copiedRoot({ y: '4096^(1/2)', m: 3 }), '4');
    await open('python', 'x = ‸130 ** (1/3)‸');
    assert.equal(await copiedRoot(), '5');
  });

  it('start from the literal at the cursor or the selection, read by its language', async () => {
    for (const [marked, y] of [
      ['x = 07‸55;', '493'],
      ['x = 0755‸;', '493'],
      ['x =‸ 0755‸;', '493'],
      ['x = -‸0755‸;', '493'],
      ['x = ‸(1 << 20) - 1‸;', '1048575'],
      ['x = 1 << 2‸0;', '1048576'],
      ['x = ‸2^10‸;', '8'],
      ['x = 1e‸9;', '1000000000'],
      ['x = strtol("‸10‸", NULL, 16);', '16'],
      ['‸12345\\\n67890‸', '1234567890'],
    ]) {
      await open('c', marked);
      assert.equal(await copiedRoot({ m: 1 }), y, marked);
    }
  });

  it('offer the likeliest reading first where none is sure, also from the worker', async () => {
    await open('json', '{ "e": "AQ‸AB" }');
    assert.equal(await copiedRoot({ m: 1 }), '65537');
    await open('c', `uint8_t n[] = {‸ ${'0xff, '.repeat(9000)}};`);
    assert.equal(await copiedRoot({ m: 9000 }), '255');
  });

  it('suggest the largest exponent, and take the context menu’s argument', async () => {
    const { document } = await open('c', '2‸43');
    assert.equal(await copiedRoot(document.uri), '3');
  });

  it('refuse a long selection that is no number, without asking for another', async () => {
    await open('plaintext', `‸${'12 or 34 '.repeat(5000)}‸`);
    assert.equal(await copiedRoot({ m: 2 }), '');
  });

  it('refuse a hover’s link once the text has changed', async () => {
    const { links } = await hoverOn('c', '2‸43');
    assert.equal(await copiedRoot(links['Other degree…'][1]), '3');
    await vscode.window.activeTextEditor.edit((edit) => edit.insert(new vscode.Position(0, 0), '1'));
    assert.equal(await copiedRoot(links['Other degree…'][1]), '');
  });

  it('replace a number in a notebook cell, and on the changed side of a diff', async () => {
    async function replaceIn(document) {
      await until(() => vscode.window.activeTextEditor?.document === document);
      vscode.window.activeTextEditor.selection = new vscode.Selection(0, 5, 0, 5);
      const opened = nextQuickPick();
      const running = executeCommand('integerRoot.compute', { m: 2 });
      const result = await opened;
      await until(() => !result.busy && result.activeItems.length > 0);
      // Past the root, the remainder, Y, the ceiling, the next power, the hex, the verdict, the size and the factors.
      for (let row = 0; row < 9; row++) await executeCommand('workbench.action.quickOpenSelectNext');
      await until(() => result.activeItems[0]?.label.endsWith('Replace with root'));
      await acceptAll(running);
      return document.getText();
    }

    const { document } = await open('python', '‸n = 0x32');
    await executeCommand('vscode.diff', (await open('python', '‸n = 1')).document.uri, document.uri);
    assert.equal(await replaceIn(document), 'n = 0x7');

    const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, 'n = 0o62', 'python');
    const notebook = await vscode.workspace.openNotebookDocument('jupyter-notebook', new vscode.NotebookData([cell]));
    await vscode.window.showNotebookDocument(notebook);
    await executeCommand('notebook.cell.edit');
    assert.equal(await replaceIn(notebook.cellAt(0).document), 'n = 0o7');
  });

  it('say that the root was not written where another edit came first', async () => {
    const editor = await open('c', '‸49');
    const { document } = editor;
    const target = { document, version: document.version, range: new vscode.Range(0, 0, 0, 2) };
    const other = editor.edit((edit) => edit.insert(new vscode.Position(0, 0), '1'));
    await assert.rejects(replace(target, '7'), /has changed.*not written/);
    assert.deepEqual([await other, document.getText()], [true, '149']);
  });

  it('reuse one trace panel beside the editor', async () => {
    await open('c', '‸');
    await executeCommand('integerRoot.showTrace', { y: '100', m: 2 });
    await executeCommand('integerRoot.showTrace', { y: '1000', m: '3' });
    const panels = () =>
      vscode.window.tabGroups.all
        .flatMap(({ tabs }) => tabs)
        .filter(({ input }) => input instanceof vscode.TabInputWebview);
    await until(() => panels().length > 0);
    assert.deepEqual(
      panels().map(({ group }) => group.viewColumn),
      [vscode.ViewColumn.Two],
    );
  });
});

import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { closeEditors, executeCommand, hoverIn, hoverOn, open, withSettings } from './support.mjs';

const linesOn = async (language, marked) => (await hoverOn(language, marked))?.lines;

describe('the hover', () => {
  afterEach(closeEditors);
  // The details have tests of their own.
  const setDetails = (value) => vscode.workspace.getConfiguration('integerRoot').update('hover.details', value, true);
  before(() => setDetails(false));
  after(() => setDetails(undefined));

  it('gives the power forms and the roots, over the literal alone', async () => {
    const { lines, links, range, contents } = await hoverOn('python', 'square = 1000‸00000');
    assert.deepEqual(lines, [
      'y = 100000000 is a perfect power: **10⁸** = 100⁴ = 10000²',
      '⌊√y⌋ = 10000, exact',
      '⌊∛y⌋ = 464, remainder 102656',
      '⌊⁸√y⌋ = 10, exact',
    ]);
    assert.deepEqual(Object.keys(links), ['Show trace', 'Other degree…', 'Copy', 'Copy form']);
    assert.deepEqual([range.start.character, range.end.character], [9, 18]);
    assert.ok(contents[0].isTrusted.enabledCommands.every((id) => id.startsWith('integerRoot.')));
  });

  it('shows the value that the language reads', async () => {
    assert.equal(
      (await linesOn('c', '0xFFFF‸FFFF'))[0],
      'y = 0xFFFFFFFF = 4294967295 = 2³² − 1 is not a perfect power',
    );
    assert.equal((await linesOn('c', '07‸55'))[0], 'y = 0755 = 493 is not a perfect power');
    assert.equal((await linesOn('rust', '07‸55'))[0], 'y = 0755 = 755 is not a perfect power');
    assert.deepEqual(await linesOn('python', 'x = -‸9'), ['y = −9 is not a perfect power', '⌊∛y⌋ = −3, remainder 18']);
  });

  it('reads and highlights a whole expression, and does not repeat it', async () => {
    const { lines, links, range } = await hoverOn('python', 'p = 2**2‸55 - 19  # prime');
    assert.deepEqual(lines.slice(0, 2), [
      'y = 2**255 - 19 = 578960446186…956564819949 (77 digits) is not a perfect power',
      '⌊√y⌋ = 240615969168004511545033772477625056927, remainder of 38 digits',
    ]);
    assert.deepEqual([range.start.character, range.end.character, links['Copy form']], [4, 15, undefined]);
    assert.equal(
      (await linesOn('java', 'n = 64 * 10‸24;'))[0],
      'y = 64 * 1024 = 65536 is a perfect power: **2¹⁶** = 4⁸ = 16⁴ = … (1 more)',
    );
  });

  it('reads the literal alone when expressions are off', () =>
    withSettings({ 'expressions.enabled': false }, async () => {
      assert.equal((await linesOn('python', 'p = 2**2‸55 - 19'))[0], 'y = 255 = 2⁸ − 1 is not a perfect power');
    }));

  it('names a number in pieces, and highlights them all', async () => {
    const { lines, range } = await hoverOn('python', 'n = int("FFFF"\r\n  "FF‸FF", 16)');
    assert.equal(lines[0], 'y = hex string in 2 pieces = 4294967295 = 2³² − 1 is not a perfect power');
    assert.ok(range.isEqual(new vscode.Range(0, 9, 1, 7)));
  });

  it('shows a caveat, even on a small value', async () => {
    assert.match((await linesOn('c', 'n = ‸2^3;'))[0], /^y = 2\^3 = 1\s+⚠ In C, \^ is xor\. The power 2\^3 is 8$/);
  });

  it('copies a short form', async () => {
    const { lines, links } = await hoverOn('cpp', 'n = 9982‸44353;');
    assert.match(lines[0], /^y = 998244353 = 119·2²³ \+ 1/);
    await executeCommand(...links['Copy form']);
    assert.equal(await vscode.env.clipboard.readText(), '119 * (1 << 23) + 1');
  });

  it('takes the language of plain text from the file’s name', async () => {
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'ledger.csv');
    await vscode.workspace.fs.writeFile(uri, Buffer.from('\ufeffloss;(1.000.000)', 'utf16le'));
    await vscode.workspace.openTextDocument(uri);
    assert.match((await hoverIn(uri, new vscode.Position(0, 8))).lines[0], /^y = \(1.000.000\) = −1000000/);
  });

  it('knows a comment that opened megabytes earlier', async () => {
    const { lines, range } = await hoverOn('c', `/*${'é = 😀;\r\n'.repeat(400_000)}‸2^10 */`);
    assert.match(lines[0], /^y = 2\^10 = 1024/);
    assert.ok(range.isEqual(new vscode.Range(400_000, 0, 400_000, 4)));
  });

  it('says where JavaScript rounds', async () => {
    assert.match(
      (await linesOn('javascript', 'n = 9007199‸254740993'))[0],
      /⚠ JavaScript rounds this to 9007199254740992$/,
    );
    for (const exact of ['9007199‸254740992', '9007199‸254740993n', '"9007199‸254740993"']) {
      assert.doesNotMatch((await linesOn('javascript', `n = ${exact}`)).join(), /⚠/);
    }
  });

  it('keeps quiet on floats, names and small numbers', async () => {
    for (const marked of ['3.14‸16', 'int3‸2_t', 'x = ‸2', 'x = -‸2'])
      assert.equal(await linesOn('c', marked), undefined);
  });

  it('opens the trace at the largest exponent, or else at the first degree shown', async () => {
    for (const [marked, m] of [
      ['1‸024', 10],
      ['1‸025', 2],
      ['x = -1‸0', 3],
    ]) {
      assert.equal((await hoverOn('c', marked)).links['Show trace'][1].m, m);
    }
  });

  it('shortens a number that needs the worker, and copies all of it', async () => {
    const base = 10n ** 10000n + 7n;
    const { lines, links, contents } = await hoverOn('python', `n = ‸${base ** 2n}`);
    assert.ok(lines.includes('⌊√y⌋ = 100000000000…000000000007 (10001 digits), exact'));
    assert.ok(contents[0].value.length < 2000);
    await executeCommand(...links.Copy);
    const copied = (await vscode.env.clipboard.readText()).split('\n');
    assert.deepEqual(copied.slice(0, 2), [`y = ${base ** 2n} is a perfect power: ${base}²`, `⌊√y⌋ = ${base}, exact`]);
  });

  it('reads a million digits, and names the limit past that', async () => {
    assert.equal(
      (await linesOn('plaintext', `‸${'9'.repeat(1e6)}`))[0],
      'y = 999999999999…999999999999 (1000000 digits) = 10¹⁰⁰⁰⁰⁰⁰ − 1',
    );
    assert.match((await linesOn('plaintext', `‸${'9'.repeat(1e6 + 1)}`))[0], /limit of 1,000,000/);
  });

  it('gives up on work that would take too long, and links to the command', async () => {
    const degrees = Array.from({ length: 5000 }, (_, i) => i + 2);
    await withSettings({ 'hover.degrees': degrees }, async () => {
      const { lines, links } = await hoverOn('plaintext', `‸${'7'.repeat(1e6)}`);
      assert.deepEqual(lines, ['This number takes too long for a hover.']);
      assert.equal(Object.values(links)[0][0], 'integerRoot.compute');
    });
  });

  it('follows its settings at once', async () => {
    await withSettings({ 'hover.mode': 'powers', 'hover.degrees': [5], 'hover.minimum': 30 }, async () => {
      assert.deepEqual(await linesOn('c', '‸32'), ['y = 32 is a perfect power: **2⁵**', '⌊⁵√y⌋ = 2, exact']);
      assert.equal((await linesOn('c', '‸65521'))[0], 'y = 65521 = 2¹⁶ − 15 is not a perfect power');
      for (const quiet of ['‸33', '‸27']) assert.equal(await linesOn('c', quiet), undefined);
      assert.match((await linesOn('python', '10 ‸^ 9'))[0], /^y = 10 \^ 9 = 3\s+⚠ In Python, \^ is xor/);
    });
  });

  it('can be switched off for one language', () =>
    withSettings(
      { 'hover.mode': 'off' },
      async () => assert.deepEqual([await linesOn('c', '‸32'), (await linesOn('go', '‸32')).length], [undefined, 4]),
      'c',
    ));

  it('falls back to the defaults where settings are malformed', async () => {
    const expected = await linesOn('c', '‸33');
    for (const degrees of ['2', [2, 0], [1.5], [null]]) {
      await withSettings({ 'hover.mode': 7, 'hover.degrees': degrees, 'hover.minimum': '99' }, async () => {
        assert.deepEqual([await linesOn('c', '‸33'), await linesOn('c', '‸2')], [expected, undefined]);
      });
    }
  });

  it('works in an untitled file', async () => {
    const { uri } = await vscode.workspace.openTextDocument({ language: 'markdown', content: '1,000,000' });
    assert.match(
      (await hoverIn(uri, new vscode.Position(0, 3))).lines[0],
      /^y = 1,000,000 = 1000000 is a perfect power: \*\*10⁶/,
    );
  });

  it('works in a notebook cell', async () => {
    const cell = new vscode.NotebookCellData(vscode.NotebookCellKind.Code, 'n = 0o777', 'python');
    const notebook = await vscode.workspace.openNotebookDocument('jupyter-notebook', new vscode.NotebookData([cell]));
    const { lines } = await hoverIn(notebook.cellAt(0).document.uri, new vscode.Position(0, 6));
    assert.equal(lines[0], 'y = 0o777 = 511 = 2⁹ − 1 is not a perfect power');
  });

  it('works on both sides of a diff, one of them virtual', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('earlier', {
      provideTextDocumentContent: () => '125',
    });
    const sides = [vscode.Uri.parse('earlier:a.txt'), (await open('plaintext', '‸343')).document.uri];
    await executeCommand('vscode.diff', ...sides);
    const hovers = await Promise.all(sides.map((uri) => hoverIn(uri, new vscode.Position(0, 1))));
    assert.deepEqual(
      hovers.map(({ lines }) => lines[0]),
      ['y = 125 is a perfect power: **5³**', 'y = 343 is a perfect power: **7³**'],
    );
    provider.dispose();
  });
});

describe('the hover’s details', () => {
  afterEach(closeEditors);

  it('are there by default, from the worker too', async () => {
    assert.equal((await linesOn('c', '‸8080')).at(-1), '13 bits, 0x1F90, factors: 2⁴ · 5 · 101');
    assert.match((await linesOn('python', '‸2**1279 - 1')).at(-1), /^probable prime, 1279 bits/);
    assert.match((await linesOn('c', `‸${4294967291n * 3000000019n}`)).at(-1), /: 3000000019 · 4294967291$/);
  });
});

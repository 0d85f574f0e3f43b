import assert from 'node:assert/strict';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, openWorkbench } from '../../scripts/lib/workbench.mjs';

describe('the web build, in the web worker host', () => {
  let workbench;
  before(async () => {
    const files = {
      'numbers.txt': `\n\n\n\n\nsmall 343\nlarge ${7n ** 20011n}\n`,
      'mask.py': 'MASK = 4294967295\n',
      'broken.py': 'f(1099511627776\n',
      'long.py': `n = 1048576\n${'# padding\n'.repeat(250_000)}`,
      'other.rb': 'f(16777216)\n',
    };
    workbench = await openWorkbench({ files, webOnly: true });
  });
  after(() => workbench?.close());

  it('answers a small number inline and a large one on its worker', async () => {
    const workerCount = () => workbench.page.workers().length;
    assert.match(await (await workbench.hover('343')).innerText(), /^y = 343 is a perfect power: 7³/);
    const before = workerCount();
    const hover = await workbench.hover(String(7n ** 20011n).slice(0, 8));
    assert.match(await hover.innerText(), /\(16912 digits\) is a perfect power: 7²⁰⁰¹¹/);
    assert.ok(workerCount() > before);
    await hover.getByText('Show trace').click();
    await workbench.panel.locator('.verdict', { hasText: 'y is a perfect power: 7²⁰⁰¹¹' }).waitFor({ timeout: 60000 });
  });

  it('goes on after work is cancelled', async () => {
    await workbench.panel.locator('#m').fill('2');
    await workbench.panel.locator('#y').fill('3^2000000 + 1');
    await workbench.panel.getByRole('button', { name: 'Cancel' }).click();
    await workbench.enter({ y: '5^300', m: '100' });
    assert.equal(await workbench.panel.locator('.result .digits').innerText(), '125');
  });

  async function putCursorOn(file, text) {
    await workbench.page.getByRole('treeitem', { name: file }).dblclick();
    await workbench.click(text);
  }

  /** Tries again, since VS Code drops a request while an editor or another extension is still starting. */
  function ask(file, text, key, title) {
    return eventually(async () => {
      await workbench.page.keyboard.press('Escape');
      await putCursorOn(file, text);
      await workbench.page.keyboard.press(key);
      await workbench.page.getByText(title).waitFor({ timeout: 8000 });
    }, 60000);
  }

  it('rewrites a literal when asked, and shows no lightbulb before', async () => {
    const { page } = workbench;
    await putCursorOn('mask.py', '4294967295');
    const bulb = page.locator('.monaco-editor [class*="codicon-gutter-lightbulb"], .lightBulbWidget:visible').first();
    await assert.rejects(bulb.waitFor({ timeout: 4000 }), { name: 'TimeoutError' });

    await ask('mask.py', '4294967295', 'ControlOrMeta+.', 'Rewrite as power: 2 ** 32 - 1');
    // Once asked, VS Code lights the bulb itself, which shows that the check above can see one.
    await bulb.waitFor();
    await page.keyboard.press('Enter');
    await page.locator('.view-line', { hasText: 'MASK = 2 ** 32 - 1' }).waitFor();
  });

  it('reads a long document on its worker', async () => {
    await putCursorOn('long.py', '1048576');
    assert.match(await (await workbench.hover('1048576')).innerText(), /^y = 1048576 is a perfect power: 2²⁰/);
  });

  it('shows the rewrite as disabled, with the reason', async () => {
    const extensions = join(workbench.folder, '..', 'extensions');
    const installed = readdirSync(extensions).find((name) => name.startsWith('integer-root'));
    rmSync(join(extensions, installed, 'dist', 'wasm', 'tree-sitter-ruby.wasm'));
    for (const [file, text, reason] of [
      ['broken.py', '1099511627776', 'the code around this number does not parse'],
      ['long.py', '1048576', 'the document is too large to parse'],
      ['other.rb', '16777216', 'the parser could not be loaded'],
    ]) {
      await ask(file, text, 'Control+Shift+R', `Rewrite as power (${reason})`);
      await workbench.page.locator('.action-widget .option-disabled', { hasText: reason }).waitFor();
      await workbench.page.keyboard.press('Escape');
    }
  });
});

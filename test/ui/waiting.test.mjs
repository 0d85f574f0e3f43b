import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, openWorkbench } from '../../scripts/lib/workbench.mjs';

/** `long` and `slow` need the worker, and `slow` keeps it busy for seconds. */
const PYTHON = `mask = 4294967295




long = 7**30000 * 11111




slow = pow(3, 2**14000, 2**14000 + 22222)
`;

describe('work that waits for other work, or fails', () => {
  let workbench, page, panel;
  before(async () => {
    ({ page, panel } = workbench = await openWorkbench({ files: { 'a.py': PYTHON } }));
    await workbench.command('View: Toggle Primary Side Bar Visibility');
    await (await workbench.hover('4294967295')).getByText('Show trace').click();
    await panel.locator('.result').waitFor();
  });
  after(() => workbench?.close());
  afterEach(() => page.keyboard.press('Escape'));

  function filesEndingIn(ending) {
    const profile = join(workbench.folder, '..');
    return readdirSync(profile, { recursive: true }).flatMap((path) =>
      path.endsWith(ending) ? join(profile, path) : [],
    );
  }

  it('logs a parser that does not load, and loads it at the next try', async () => {
    const [grammar] = filesEndingIn('tree-sitter-python.wasm');
    const whole = readFileSync(grammar);
    const refactor = async (title) => {
      await workbench.refactor('4294967295');
      await page.getByText(title).first().waitFor();
      await page.keyboard.press('Escape');
    };
    writeFileSync(grammar, whole.subarray(0, 999));
    await refactor('parser could not be loaded');
    writeFileSync(grammar, whole);
    await refactor('2 ** 32 - 1');
    // The first error creates the channel. Its text cannot be read here, since code-server's native logger is not built.
    await workbench.command('Output: Show Output Channels...');
    await workbench.pick('Integer Root', 10000);
    await workbench.command('View: Toggle Panel Visibility');
  });

  it('drops a pending reading when Follow the cursor is switched off', async () => {
    await workbench.enter({ y: '49', m: '2' });
    await panel.getByRole('switch').check();
    await workbench.click('22222');
    await panel.getByRole('switch').uncheck();
    // The command reads the same number, and so ends after that reading would have.
    await workbench.click('22222');
    await workbench.command('Integer root');
    await workbench.quickInput.getByText('the degree m').waitFor({ timeout: 60000 });
    assert.equal(await panel.locator('#y').inputValue(), '49');
  });

  it('copies from a hover before the panel’s trace is done', async () => {
    await workbench.enter({ y: '49', m: '7' });
    // To open a hover takes about as long as a trace, so it comes first, and the input must not take the focus from it.
    const hover = await workbench.hover('11111');
    await panel.locator('#y').evaluate((field) => {
      field.value = '7^1183290 + 2';
      field.dispatchEvent(new Event('input', { bubbles: true }));
    });
    await eventually(async () => assert.equal(await panel.locator('.steps').count(), 0), 60000);
    await hover.getByText('Copy', { exact: true }).click();
    await eventually(async () => assert.ok((await workbench.clipboard()).includes(String(7n ** 30000n * 11111n))));
    assert.equal(await panel.locator('.steps').count(), 0);
  });

  it('finishes an export while the user hovers', async () => {
    await workbench.enter({ y: '7^200000', m: '7' });
    await panel.getByRole('radio', { name: 'All three methods' }).check();
    await panel.getByRole('button', { name: 'JSON' }).click();
    const delivered = workbench.quickInput
      .getByText('Save the trace')
      .or(page.locator('.tab', { hasText: 'Untitled' }));
    const [x, y] = await workbench.pointAt('11111');
    await eventually(async () => {
      await page.mouse.move(0, 0);
      await page.mouse.move(x, y, { steps: 3 });
      await delivered.first().waitFor({ timeout: 900 });
    }, 60000);
  });
});

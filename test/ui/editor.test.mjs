import assert from 'node:assert/strict';
import { eventually, openWorkbench } from '../../scripts/lib/workbench.mjs';

// The odd name has to survive the trip through a hover's link.
const FILES = {
  'a (50%) #1 é.c': '// Constants\n\n\n\n\nlong coin = 100000000;\nlong mask = 0x400ULL;\n// end\n',
  'mask.py': 'MASK = 4294967295\n',
};

describe('the installed package, in an untrusted workspace', () => {
  let workbench, page, quickInput;
  before(async () => ({ page, quickInput } = workbench = await openWorkbench({ files: FILES, untrusted: true })));
  after(() => workbench?.close());
  afterEach(() => page.keyboard.press('Escape'));

  const shows = (text) => quickInput.getByText(text).first().waitFor();
  const lineWith = (text) => page.locator('.view-line', { hasText: text }).waitFor();

  async function computeAt(text, degree) {
    await workbench.click(text);
    await workbench.command('Integer root');
    await shows('the degree m');
    await page.keyboard.type(degree);
    await page.keyboard.press('Enter');
    await shows('Copy root');
  }

  it('shows the hover, whose link opens the trace', async () => {
    await page.getByText('Restricted Mode').first().waitFor();
    const hover = await workbench.hover('100000000');
    assert.match(
      await hover.innerText(),
      /^100000000 = 10⁸ = 100⁴ = 10000²\n⌊√y⌋ = 10000, exact\n⌊∛y⌋ = 464, remainder 102656/,
    );
    await hover.getByText('Show trace').click();
    const iterates = workbench.panel.locator('.iterate .digits');
    await iterates.first().waitFor();
    assert.deepEqual(await iterates.allTextContents(), ['16', '14', '12', '10', '10']);
    await page.locator('.tab', { hasText: 'Integer Root Trace' }).click({ button: 'middle' });
  });

  it('previews as you type, names bad input in place, and copies each part', async () => {
    for (const [action, expected] of [
      ['Copy root', '1625'],
      ['Copy remainder', '3951670'],
      ['Copy power form', '2^32 - 1'],
    ]) {
      await workbench.click('end');
      await workbench.command('Integer root');
      await shows('the number y');
      await page.keyboard.type('1,5');
      await page.keyboard.press('Enter');
      await quickInput.locator('.monaco-inputbox.error').waitFor();
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.type('0xFFFFFFFF');
      await shows('y = 4294967295 = 2³² − 1');
      await page.keyboard.press('Enter');
      await shows('the degree m');
      await page.keyboard.type('0');
      await shows('The degree must be at least 1.');
      await page.keyboard.type('3');
      await shows('⌊∛y⌋ = 1625, remainder 3951670');
      await page.keyboard.press('Enter');
      await workbench.pick(action);
      await eventually(async () => assert.equal(await workbench.clipboard(), expected));
    }
  });

  it('replaces a literal, keeping its type, in one undoable edit', async () => {
    await computeAt('0x400ULL', '2');
    await workbench.pick('Replace with root');
    await lineWith('mask = 32ULL;');
    await page.keyboard.press('ControlOrMeta+Z');
    await lineWith('mask = 0x400ULL;');
  });

  it('does not write into text that has changed meanwhile', async () => {
    await workbench.click('0x400ULL');
    await workbench.command('Integer root');
    await shows('the degree m');
    await workbench.click('Constants');
    await page.keyboard.type('x');
    await quickInput.locator('input[type=text]').press('Enter');
    await workbench.pick('Replace with root');
    await page.locator('.notification-toast', { hasText: 'so the root was not written' }).waitFor();
    await lineWith('mask = 0x400ULL;');
  });

  it('is in the context menu, and inserts a root at the cursor', async () => {
    await page.mouse.click(...(await workbench.pointAt('end')), { button: 'right' });
    await eventually(async () => {
      // A menu ignores clicks for a moment after it opens.
      await page.getByRole('menuitem', { name: 'Integer root' }).click({ timeout: 2000 });
      await quickInput.getByText('the number y').waitFor({ timeout: 2000 });
    });
    await page.keyboard.type('7^5');
    await page.keyboard.press('Enter');
    await shows('the degree m');
    await page.keyboard.press('Enter');
    await workbench.pick('Insert root');
    await lineWith('// e7nd');
  });

  it('rewrites a literal as a power from the Refactor menu', async () => {
    await page.getByRole('treeitem', { name: 'mask.py' }).dblclick();
    await workbench.click('4294967295');
    await workbench.command('Refactor...');
    await page.getByText('Rewrite as power').waitFor();
    await page.keyboard.press('Enter');
    await lineWith('MASK = 2 ** 32 - 1');
  });
});

import assert from 'node:assert/strict';
import { eventually, openWorkbench } from '../../scripts/lib/workbench.mjs';

// The odd name has to survive the trip through a hover's link.
const FILES = {
  'a (50%) #1 é.c': '// Constants\n\n\n\n\nlong coin = 100000000;\nlong mask = 0x400ULL;\n// end\n',
  'field.py': '\n\n\n\n\n\np = 2**255 - 19\nq = int("FFFFFFFF"\n        "00000001", 16)\n',
  'locked.c': 'long side = 65536;\n',
  'ledger.csv': 'name;total\nrent;4.096\n',
  'named.py': 'KIB = 1024\nsize = 64 * KIB\n',
  'mask.py': 'MASK = 4294967295\n',
};

describe('the installed package, in an untrusted workspace', () => {
  let workbench, page, quickInput;
  const settings = { 'files.readonlyInclude': { '**/locked.c': true } };
  before(
    async () => ({ page, quickInput } = workbench = await openWorkbench({ files: FILES, settings, untrusted: true })),
  );
  after(() => workbench?.close());
  afterEach(() => page.keyboard.press('Escape'));

  const shows = (text) => quickInput.getByText(text).first().waitFor();
  const lineWith = (text) => page.locator('.view-line', { hasText: text }).waitFor();

  const openFile = (name) => page.getByRole('treeitem', { name }).dblclick();

  async function computeAt(text, degree) {
    await workbench.click(text);
    await workbench.command('Integer root');
    await shows('the degree m');
    await page.keyboard.type(degree);
    await page.keyboard.press('Enter');
    await shows('remainder = ');
  }

  it('shows the hover, whose link opens the trace', async () => {
    await page.getByText('Restricted Mode').first().waitFor();
    const hover = await workbench.hover('100000000');
    assert.match(
      await hover.innerText(),
      /^y = 100000000 is a perfect power: 10⁸ = 100⁴ = 10000²\n⌊√y⌋ = 10000, exact\n.*\n⌊⁸√y⌋ = 10, exact\n27 bits/,
    );
    assert.equal(await hover.locator('strong').innerText(), '10⁸');
    await hover.getByText('Show trace').click();
    const iterates = workbench.panel.locator('.iterate .digits');
    await iterates.first().waitFor();
    assert.deepEqual(await iterates.allTextContents(), ['16', '14', '12', '10', '10']);
    await page.locator('.tab', { hasText: 'Integer Root Trace' }).click({ button: 'middle' });
  });

  it('previews as you type, names bad input in place, and copies each part', async () => {
    for (const [action, expected] of [
      ['⌊∛y⌋ = 1625', '1625'],
      ['remainder = 3951670', '3951670'],
      ['y = 2³² − 1', '2^32 - 1'],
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

  it('replaces a literal, keeping its base and type, in one undoable edit', async () => {
    await computeAt('0x400ULL', '2');
    await workbench.pick('Replace with root');
    await lineWith('mask = 0x20ULL;');
    await page.keyboard.press('ControlOrMeta+Z');
    await lineWith('mask = 0x400ULL;');
  });

  it('keeps the result while the focus is elsewhere, and goes back to change m and y', async () => {
    await computeAt('100000000', '2');
    await page.getByRole('tree', { name: 'Files Explorer' }).click({ position: { x: 50, y: 400 } });
    await workbench.pick('Change m');
    await shows('the degree m');
    await page.keyboard.type('4');
    await page.keyboard.press('Enter');
    await shows('⌊∜y⌋ = 100');
    await workbench.pick('Change y');
    await shows('the number y');
    await page.keyboard.type('10^200');
    await page.keyboard.press('Enter');
    const root = quickInput.locator('.monaco-icon-label-container', { hasText: `⌊∜y⌋ = ${10n ** 50n}` });
    assert.ok(await root.evaluate((label) => label.scrollWidth <= label.clientWidth));
    await quickInput.getByRole('button', { name: 'Back' }).click();
    await shows('the degree m');
    await quickInput.getByRole('button', { name: 'Back' }).click();
    await shows('the number y');
    assert.equal(await quickInput.locator('input[type=text]').inputValue(), '10^200');
    await page.keyboard.press('Escape');
    await shows('remainder = ');
  });

  async function type(text) {
    await workbench.click('end');
    await workbench.command('Integer root');
    await shows('the number y');
    await quickInput.locator('input[type=text]').fill(text);
  }
  const showsRow = (label) => quickInput.locator('.label-name').getByText(label, { exact: true }).waitFor();

  it('takes a radical or a root function for the question, with no second box', async () => {
    for (const [text, y] of [
      ['√50', 50],
      ['sqrt(49)', 49],
    ]) {
      await type(text);
      await shows(`y = ${y} and m = 2, so ⌊√y⌋ = 7`);
      await page.keyboard.press('Enter');
      await showsRow('⌊√y⌋ = 7');
      await page.keyboard.press('Escape');
    }
  });

  it('notes what was probably meant, in the box and in the result', async () => {
    await type('729^1/3');
    await shows('Note: 729^(1/3) is 9.');
    await page.keyboard.press('Enter');
    await shows('the degree m');
    await quickInput.locator('input[type=text]').fill('2');
    await page.keyboard.press('Enter');
    await showsRow('⌊√y⌋ = 15');
    await showsRow('729^(1/3) is 9.');
  });

  it('keeps m through Change y, and returns to the result on Escape', async () => {
    const box = quickInput.locator('input[type=text]');
    await type('130^(1/3)');
    await page.keyboard.press('Enter');
    for (const [change, prompt, before, after, result] of [
      ['Change m', 'the degree m', '3', '2', '⌊√y⌋ = 11'],
      ['Change y', 'the number y', '130', '200', '⌊√y⌋ = 14'],
    ]) {
      await workbench.pick(change);
      await shows(prompt);
      await page.keyboard.press('Escape');
      await workbench.pick(change);
      await shows(prompt);
      assert.equal(await box.inputValue(), before);
      await box.fill(after);
      await page.keyboard.press('Enter');
      await showsRow(result);
    }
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

  it('warns that a file is read-only, and offers the root', async () => {
    await openFile('locked.c');
    await computeAt('65536', '2');
    await workbench.pick('Replace with root');
    await page.locator('.notification-toast', { hasText: 'read-only' }).getByText('Copy Root').click();
    await eventually(async () => assert.equal(await workbench.clipboard(), '256'));
  });

  it('names the cause where a cell is ambiguous', async () => {
    await openFile('ledger.csv');
    await workbench.click('4.096');
    await workbench.command('Integer root');
    await shows('grouped by thousands');
    await workbench.pick('Type a number');
    await shows('The point is ambiguous');
  });

  it('reads an expression and joined strings whole, and opens their traces', async () => {
    for (const [text, y] of [
      ['255', 2n ** 255n - 19n],
      ['00000001', 0xffffffff00000001n],
    ]) {
      await openFile('field.py');
      const hover = await workbench.hover(text);
      assert.match(await hover.innerText(), new RegExp(`= ${y}\\b[^]*\\n⌊√y⌋ = `));
      await hover.getByText('Show trace').click();
      await eventually(async () => assert.equal(await workbench.panel.locator('#y').inputValue(), String(y)));
      await workbench.panel.locator('.iterate').first().waitFor();
      await workbench.command('View: Close Editor');
    }
  });

  it('offers to replace a name only where it is selected', async () => {
    await openFile('named.py');
    await computeAt('64 *', '2');
    await shows('with KIB = 1024');
    assert.equal(await quickInput.getByText(/Replace with root|Insert root/).count(), 0);
  });

  it('rewrites a literal as a power from the Refactor menu', async () => {
    await page.getByRole('treeitem', { name: 'mask.py' }).dblclick();
    await workbench.refactor('4294967295');
    await page.getByText('Rewrite as power').waitFor();
    await page.keyboard.press('Enter');
    await lineWith('MASK = 2 ** 32 - 1');
  });
});

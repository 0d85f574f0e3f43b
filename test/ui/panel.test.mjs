import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, openWorkbench } from '../../scripts/lib/workbench.mjs';
import releasedState from '../released/0.1.0/panel-state.json' with { type: 'json' };

describe('the trace panel', () => {
  let workbench, page, panel;
  before(async () => {
    ({ page, panel } = workbench = await openWorkbench({
      files: { 'a.c': 'int a = 0755;\nint b = 4096;\nint c = 1 << 20;\n' },
    }));
    await workbench.command('View: Toggle Primary Side Bar Visibility');
    await (await workbench.hover('4096')).getByText('Show trace').click();
    await panel.locator('.result').waitFor();
  });
  after(() => workbench?.close());

  const textOf = async (selector) => (await panel.locator(selector).innerText()).replace(/\s+/g, ' ').trim();
  const reads = (selector, expected) => eventually(async () => assert.match(await textOf(selector), expected));
  const fields = () => Promise.all(['y', 'm', 'start'].map((id) => panel.locator(`#${id}`).inputValue()));
  const rows = async () =>
    (await panel.locator('.steps tr[aria-selected]').allInnerTexts()).map((row) => row.replace(/\s+/g, ' ').trim());

  const selectRow = (index) => panel.locator('.steps tr[aria-selected]').nth(index).click();

  it('shows the paper’s eight examples', async () => {
    for (const [name, root, ...iterates] of [
      ['10⁸', '10', '16 14 12 10 10', '16 14 12 10 10'],
      ['7¹³', '7', '8 7 7', '8 7 7'],
      ['34⁷', '34', '32 34 34', '64 54 46 40 36 34 34'],
      ['34⁷ − 3', '33', '32 34 33', '64 54 46 40 36 34 33 34'],
    ]) {
      await panel.getByRole('button', { name, exact: true }).click();
      await reads('.result', new RegExp(`= ${root}$`));
      for (const [i, expected] of iterates.entries()) {
        await panel.locator(`#algorithm${i + 1}`).click();
        await eventually(async () =>
          assert.equal((await panel.locator('td.iterate').allInnerTexts()).join(' '), expected),
        );
      }
    }
    assert.equal(await textOf('.certificate'), '33⁷ = 42618442977 ≤ y = 52523350141 < 34⁷ = 52523350144');
    assert.equal(await textOf('.methods > .tabs'), 'Algorithm 1 1 step Algorithm 2 7 steps Binary search 37 steps');
  });

  it('says why it stopped, and comes down to the root', async () => {
    await panel.locator('#algorithm1').click();
    await eventually(async () => assert.deepEqual(await rows(), ['1 32 < y', 'end 34 > y stop', 'end 33 < y root']));
    await reads('.ending', /The next value, 34, is not smaller, .* 33⁷ = 42618442977 ≤ y < 34⁷ = 52523350144/);
    await selectRow(1);
    await reads('figcaption', /The method stops here/);
    await reads('.board', /^The stop x₁ = 34/);
  });

  it('moves the row, its arithmetic and the plot’s mark together, by keyboard and by mouse', async () => {
    await panel.locator('#error').click();
    await panel.locator('#algorithm1').press('ArrowRight');
    for (const key of ['Tab', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
    await reads('.steps tr[aria-selected=true]', /^3 46 > y$/);
    await reads('.board', /46⁶ = 9474296896 ⌊y \/ 46⁶⌋ = 5 x₃ = ⌊\(6·46 \+ 5\) \/ 7⌋ = 40/);
    await reads('figcaption', /^Step 3 gives x₃, which is off by 3.0 bits/);
    await panel.locator('.plot .target').click({ position: { x: 130, y: 8 } });
    await reads('.methods > .tabs [aria-selected=true]', /^Binary search/);
    await reads('.board', /keep the lower half/);
    await panel.locator('#algorithm1').click();
  });

  it('sets the start from the plot of starts, by keyboard and by mouse', async () => {
    await panel.locator('#starts').click();
    const slider = panel.getByRole('slider');
    for (const [key, start, steps] of [
      ['ArrowRight', '33', /1 step .* 1 step /],
      ['ArrowLeft', '32', /1 step .* 3 steps /],
      ['Home', '1', /128 steps .* 128 steps /],
      ['End', '52523350141', /140 steps .* 140 steps /],
    ]) {
      await slider.press(key);
      await reads('.methods > .tabs', steps);
      assert.equal((await fields())[2], start);
    }
    await panel.locator('.plot .target').click({ position: { x: 46, y: 40 } });
    await eventually(async () => assert.equal((await fields())[2], '1'));
    assert.equal(
      await slider.getAttribute('aria-valuetext'),
      'From 1, Algorithm 1 takes 128 steps and Algorithm 2 takes 128.',
    );
    await panel.locator('#tangent').click();
  });

  it('scrolls a long trace, and goes to its ends with Home and End', async () => {
    await reads('.methods > .tabs', /128 steps/);
    await panel.locator('.steps table').press('End');
    await reads('.steps tr[aria-selected=true]', /^end /);
    const [row, scroller] = await Promise.all(
      ['.steps tr[aria-selected=true]', '.steps .scroller'].map((selector) => panel.locator(selector).boundingBox()),
    );
    assert.equal(Math.round(row.y + row.height), Math.round(scroller.y + scroller.height));
    await page.keyboard.press('Home');
    await reads('.steps tr[aria-selected=true]', /^1 1 /);
    await panel.locator('.steps .scroller').evaluate((element) => element.scrollTo({ top: 1400 }));
    await panel.locator('.steps tr[aria-rowindex="75"]').waitFor();
  });

  it('follows edits to y, m and the start', async () => {
    await workbench.enter({ y: '-1,000,001', m: '3', start: '' });
    await reads('.answer', /= −101 remainder 30300, Y = −100\.000033…$/);
    await reads('.ending', /rounds down to −100 − 1/);
    await workbench.enter({ y: '10^8', m: '8', start: 'y' });
    await reads('.rule', /x₀ = 100000000 is a chosen start/);
    await reads('.verdict', /^y is a perfect power: 10⁸$/);
  });

  it('keeps the factors under a wrong start', async () => {
    await workbench.enter({ start: '10^9', y: '19349663' });
    await reads('#problem', /too large. It may be from 1 up to 19349663, which is y/);
    await reads('.factors', /41 · 471943/);
  });

  it('names bad input at its field, shows no stale answer, and keeps markup as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    for (const [field, text, message, answers] of [
      ['start', '0', /too small/, 1],
      ['m', '0', /at least 1/, 0],
      ['y', markup, /</, 0],
    ]) {
      await workbench.enter({ [field]: text });
      await reads('#problem', message);
      assert.equal(await panel.locator('[aria-invalid=true]').getAttribute('id'), field);
      assert.equal(await panel.locator('.result').count(), answers);
    }
    assert.deepEqual([await panel.locator('img').count(), (await fields())[0]], [0, markup]);
  });

  it('says where a budget cut a trace, still answers, and copies a number whole', async () => {
    await workbench.enter({ start: '', m: '3', y: '7^6000' });
    await panel.locator('#binarySearch').click();
    await reads('#method .warning', /^Stopped after \d+ steps, at the budget of .* still exact/);
    await panel.getByRole('button', { name: 'Copy the root' }).click();
    await eventually(async () => assert.equal(await workbench.clipboard(), String(7n ** 2000n)));
    await panel.locator('#algorithm2').click();
    await reads('.board', /^Step 1: /);
    await panel.locator('.board .line').nth(1).getByRole('button').click();
    await eventually(async () => assert.equal(await workbench.clipboard(), String(2n ** (2n * 5615n))));
    await panel.locator('#algorithm1').click();
  });

  it('cancels long work on Escape', async () => {
    await panel.locator('#y').fill('3^2000000 + 1');
    await panel.locator('.activity.busy').waitFor({ state: 'attached' });
    await page.keyboard.press('Escape');
    await panel.getByRole('button', { name: 'Run again' }).waitFor();
    assert.equal(await panel.locator('#view .tabs').count(), 0);
  });

  it('still plots the starts once the search for factors is cancelled', async () => {
    await panel.locator('#y').fill('(2^9689 - 1) * (2^4423 - 1)');
    await panel.locator('#starts').click();
    await page.keyboard.press('Escape');
    await panel.getByRole('slider').waitFor();
    await panel.locator('#tangent').click();
  });

  async function exported(name, start) {
    await panel.getByRole('button', { name, exact: true }).click();
    await page.locator('.view-line', { hasText: start }).click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.press('ControlOrMeta+C');
    return eventually(async () => {
      const text = await workbench.clipboard();
      assert.ok(text.includes(start));
      return text;
    });
  }

  it('exports the method that is shown, worked from the start that is set', async () => {
    await workbench.enter({ y: '3404825440', m: '7', start: '50' });
    await panel.locator('#algorithm2').click();
    assert.match(await exported('Markdown', '# Algorithm 2'), /x₀ = 50 is a chosen start[^]*50⁶ = 15625000000/);
    await panel.locator('#algorithm1').click();
  });

  it('works the perfect-power test, opens the root of a row, and comes back to that row', async () => {
    await workbench.enter({ y: '46656', m: '5', start: '9' });
    await panel.locator('#test').click();
    await reads('.test .ending', /46656 = 216² = \(6³\)² = 6⁶\. y is a perfect power: 6⁶\.$/);
    await reads('.totals', /^Algorithm 1 7 steps Algorithm 2 7 steps Binary search 35 steps$/);
    await panel.locator('.test table').press('ArrowDown');
    await reads('.board', /14² = 196 < 216 < 15² = 225, so 216 is no square\./);
    await page.keyboard.press('Enter');
    await reads('.methods > .tabs', /^Algorithm 1 2 steps Algorithm 2 2 steps Binary search 9 steps$/);
    assert.deepEqual(await fields(), ['216', '2', '']);
    await panel.getByRole('tab', { name: 'Back to the test' }).click();
    await reads('.test tr[aria-selected=true]', /^2 14 196 < 216$/);
    assert.match(await exported('Markdown', '# A perfect-power test'), /go on from 216[^]*35 steps/);
    await panel.locator('#root').click();
    assert.deepEqual(await fields(), ['46656', '5', '9']);
  });

  it('has every row of the test for 2048 bits, and the right verdict where the budget ends it', async () => {
    await workbench.enter({ y: '2^2047 + 1234567', start: '' });
    await panel.locator('#test').click();
    await panel.locator('.test table[aria-rowcount="310"]').press('End');
    await reads('.board', /so y is no 2039th power/);
    await workbench.enter({ y: '3^200003' });
    await reads('.test .ending', /stopped at its budget .* y is a perfect power: 3²⁰⁰⁰⁰³\.$/);
    await reads('.totals', /^Algorithm 1 over \d+ steps/);
    await workbench.enter({ y: '8' });
    await panel.locator('#root').click();
  });

  it('exports the comparison in each format, to a new editor', async () => {
    await workbench.enter({ y: '52523350144', m: '7', start: '' });
    await panel.getByRole('radio', { name: 'All three methods' }).check();
    for (const [name, start, step] of [
      ['Markdown', '# Integer root trace', '| 0 | 32 | x^m \\< y | 2 | 34 | 2 | 32 fails; 33 fails |'],
      ['LaTeX', 'documentclass', '0 & 32 & x$^{m}$ $<$ y & 2 & 34 & 2'],
      ['CSV', 'section,quantity', 'Algorithm 1,,,0,32,x^m < y,2,34,2,'],
      ['JSON', 'integer-root-trace', '"next": "34"'],
    ]) {
      assert.ok((await exported(name, start)).includes(step), name);
    }
  });

  it('exports a second CSV, whose long numbers a spreadsheet keeps as text', async () => {
    await workbench.enter({ y: '2^64 - 1' });
    await panel.getByRole('button', { name: 'CSV for spreadsheets' }).click();
    await page.locator('.view-line', { hasText: "Answer,y,'18446744073709551615" }).waitFor();
  });

  it('saves an export that is too long for an editor', async () => {
    await workbench.enter({ y: '7^7000' });
    await panel.getByRole('radio', { name: 'All three methods' }).check();
    await panel.getByRole('button', { name: 'JSON' }).click();
    await workbench.quickInput.getByText('..', { exact: true }).waitFor();
    await workbench.quickInput.getByRole('button', { name: 'OK' }).click();
    const saved = await eventually(() => JSON.parse(readFileSync(join(workbench.folder, 'trace.json'), 'utf8')));
    assert.deepEqual([saved.root, saved.methods[2].complete], [String(7n ** 1000n), false]);
    await reads('#binarySearch', new RegExp(`over ${saved.methods[2].steps.length} steps`));
  });

  it('warns of an export whose cells are too long for their readers', async () => {
    await workbench.enter({ y: '10^33000', m: '10^9' });
    await panel.getByRole('button', { name: 'CSV', exact: true }).click();
    await page.locator('.notification-toast', { hasText: /Export JSON.*33001 characters/ }).waitFor();
    await page.locator('.view-line', { hasText: 'Answer,m,1000000000' }).waitFor();
    await page.keyboard.press('Escape');
    await workbench.command('Notifications: Clear All Notifications');
  });

  it('follows the cursor without taking the focus', async () => {
    await workbench.enter({ y: '1', m: '7' });
    await workbench.showEditor('a.c');
    await panel.getByRole('switch').check();
    await workbench.click('0755');
    await eventually(async () => assert.deepEqual(await fields(), ['493', '7', '']));
    await page.keyboard.press('ArrowDown');
    await eventually(async () => assert.equal((await fields())[0], '4096'));
    await workbench.click('<< 20');
    await eventually(async () => assert.equal((await fields())[0], '1048576'));
    await workbench.click('4096');
    await eventually(async () => assert.equal((await fields())[0], '4096'));
    await page.keyboard.press('Delete');
    await eventually(async () => assert.equal((await fields())[0], '496'));
    await page.keyboard.press('ControlOrMeta+Z');
    await eventually(async () => assert.equal((await fields())[0], '4096'));
    await panel.getByRole('switch').uncheck();
  });

  it('keeps Ctrl+A in its field, however soon after the click it comes', async () => {
    await workbench.showEditor('a.c');
    const editor = page.locator('.editor-instance .view-lines').first();
    const before = await editor.innerText();
    const { x, y } = await panel.locator('#y').boundingBox();
    for (let round = 100; round < 106; round++) {
      await workbench.click('4096');
      await page.locator('.editor-group-container.active .view-lines').waitFor();
      await page.mouse.click(x + 200, y + 10);
      await page.keyboard.press('ControlOrMeta+A');
      await page.keyboard.type(String(round), { delay: 50 });
      assert.deepEqual([(await fields())[0], await editor.innerText()], [String(round), before]);
    }
    await page.keyboard.press('ControlOrMeta+Z');
    assert.notEqual((await fields())[0], '105');
  });

  it('leaves a key with a modifier to VS Code, and stops Tab at a picture', async () => {
    await workbench.enter({ y: '52523350141', m: '7', start: '1000' });
    await panel.locator('#starts').click();
    const slider = panel.getByRole('slider');
    assert.match(await slider.getAttribute('aria-valuetext'), /^From 1000, Algorithm 1 takes 25 steps/);
    for (const control of [slider, panel.locator('.steps table'), panel.locator('#algorithm1')])
      for (const key of ['Control+ArrowRight', 'Alt+End', 'Shift+ArrowDown']) await control.press(key);
    await reads('.steps tr[aria-selected=true]', /^1 1000 /);
    await reads('.methods > .tabs [aria-selected=true]', /^Algorithm 1/);
    await workbench.enter({ y: '-27', m: '3', start: '' });
    await panel.locator('#tangent').click();
    await page.keyboard.press('Tab');
    await reads('#plot:focus', /the real root \|Y\|, where the curve xᵐ − \|y\| meets/);
  });

  const reload = () => Promise.all([page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
  async function hideAndShow() {
    await eventually(async () => {
      await workbench.showEditor('Integer Root Trace');
      await workbench.command('File: New Untitled Text File');
      await page.locator('iframe.webview').waitFor({ state: 'hidden', timeout: 5000 });
    });
    await workbench.showEditor('Integer Root Trace');
  }

  it('keeps its input and its method while hidden and across a reload', async () => {
    await panel.locator('#algorithm2').click();
    const input = ['3^40 + 1', '5', '7000'];
    await workbench.enter({ y: input[0], m: input[1], start: input[2] });
    const isRestored = async () => {
      await reads('.result', /= 6561$/);
      await reads('.board', /x₀ = 7000/);
      assert.deepEqual(await fields(), input);
      await reads('.methods > .tabs [aria-selected=true]', /^Algorithm 2/);
    };
    await hideAndShow();
    await isRestored();
    await reload();
    await isRestored();
  });

  it('works its row and copies after it was hidden, however quickly the trace is there', async () => {
    await workbench.enter({ y: '130', m: '3', start: '' });
    await hideAndShow();
    await reads('.board', /x₀ = 8/);
    await panel.getByRole('button', { name: 'Copy the root' }).click();
    await eventually(async () => assert.equal(await workbench.clipboard(), '5'));
  });

  it('still answers under a wrong start after it was hidden', async () => {
    await workbench.enter({ y: '130', m: '3', start: '0' });
    // The second time, the old page and the new one give their first request the same id.
    for (let time = 0; time < 2; time++) {
      await hideAndShow();
      await reads('#problem', /too small/);
      await reads('.result', /= 5$/);
    }
  });

  it('opens whole with the state that 0.1.0 stored', async () => {
    // The frame around the page hands the state to VS Code, as it does for `setState`.
    const frame = await (await panel.locator('html').elementHandle()).ownerFrame();
    const store = (state) => globalThis.__vscode_post_message__('do-update-state', state);
    await frame.parentFrame().evaluate(store, JSON.stringify(releasedState));
    await reload();
    await reads('.result', /= −82$/);
    await reads('.rule', /x₀ = .*128/);
    assert.deepEqual(await fields(), [releasedState.y, releasedState.m, releasedState.start]);
    assert.ok(await panel.getByRole('switch').isChecked());
  });
});

describe('a root typed as the paper writes it', () => {
  let workbench;
  before(async () => (workbench = await openWorkbench({ files: { 'a.txt': 'nothing' } })));
  after(() => workbench?.close());

  async function ask(command) {
    const { page, quickInput } = workbench;
    await workbench.command(command);
    await quickInput.getByText('130^(1/3)').waitFor();
    await quickInput.locator('input[type=text]').fill('52523350141^(1/7)');
    await quickInput.getByText('y = 52523350141 and m = 7, so ⌊⁷√y⌋ = 33').waitFor();
    await page.keyboard.press('Enter');
  }

  it('gives the result with no second box, and the ceiling in it', async () => {
    await ask('Integer root');
    await workbench.quickInput.locator('.label-name').getByText('⌊⁷√y⌋ = 33').waitFor();
    await workbench.pick('⌈⁷√y⌉ = 34');
    await eventually(async () => assert.equal(await workbench.clipboard(), '34'));
  });

  it('opens the panel, which traces from 1 and from y and notes such a start', async () => {
    const { panel } = workbench;
    await ask('Integer Root: Show Trace');
    await panel.locator('.result', { hasText: '⌊⁷√y⌋ = 33' }).waitFor();
    await panel.locator('#algorithm2').click();
    for (const [start, note] of [
      ['1', /It is below/],
      ['52523350141', /It is above/],
    ]) {
      await workbench.enter({ start });
      await panel.locator('.rule', { hasText: note }).waitFor();
      await panel.locator('.steps table').press('End');
      await panel.locator('.steps tr', { hasText: /33.*root/ }).waitFor();
      assert.doesNotMatch(await panel.locator('.plots').innerHTML(), /NaN|Infinity/);
    }
  });

  it('is the question in the panel too, where m is empty', async () => {
    await workbench.enter({ start: '', m: '', y: 'cbrt(130)' });
    await workbench.panel.locator('.result', { hasText: '⌊∛y⌋ = 5' }).waitFor();
    await workbench.panel.locator('#note', { hasText: 'y = 130 and m = 3' }).waitFor();
  });
});

describe('a trace panel that closes during an export', () => {
  let workbench;
  before(async () => (workbench = await openWorkbench({ files: { 'a.txt': '4096' } })));
  after(() => workbench?.close());

  it('still delivers the export', async () => {
    const { page, panel, quickInput } = workbench;
    await (await workbench.hover('4096')).getByText('Show trace').click();
    await panel.locator('.result').waitFor();
    // Long enough that the export outlasts the panel.
    await workbench.enter({ y: '7^70000', m: '7' });
    const tab = page.locator('.tab', { hasText: 'Integer Root Trace' });
    const { x, y } = await tab.boundingBox();
    await panel.getByRole('radio', { name: 'All three methods' }).check();
    await panel.getByRole('button', { name: 'JSON' }).click();
    // A page that closes at once may not get to send its request. A fast machine shows no progress.
    const saving = quickInput.getByText('Save the trace');
    await page.getByText('working…').or(saving).first().waitFor();
    await page.mouse.click(x + 40, y + 10, { button: 'middle' });
    await tab.waitFor({ state: 'detached' });

    // The time of the export is the benchmark's concern, so only the test's own limit applies.
    await saving.waitFor({ timeout: 0 });
    await quickInput.getByText('..', { exact: true }).waitFor();
    await quickInput.getByRole('button', { name: 'OK' }).click();
    const saved = await eventually(() => JSON.parse(readFileSync(join(workbench.folder, 'trace.json'), 'utf8')));
    assert.deepEqual([saved.root, saved.methods.length], [String(7n ** 10000n), 3]);
  });
});

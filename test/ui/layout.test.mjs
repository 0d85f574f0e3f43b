import assert from 'node:assert/strict';
import axe from 'axe-core';
import { eventually, openWorkbench } from '../../scripts/lib/workbench.mjs';

const EXAMPLE = { y: '52523350141', m: '7', start: '' };
const INPUTS = [
  { y: '10^8', m: '8', start: '' },
  { y: '7^13', m: '13', start: '' },
  { y: '34^7', m: '7', start: '' },
  EXAMPLE,
  { ...EXAMPLE, start: '1' },
  { y: '3^40', m: '2', start: '' },
  { y: '3^1292 + 5', m: '3', start: '' },
  { y: '7^118329 + 12345', m: '5', start: '' },
];
const METHODS = ['algorithm1', 'algorithm2', 'binarySearch'];

/** Runs in the panel: what is wider than its place, and which of `selectors` do not end on the first screen. */
function layoutFaults(selectors) {
  const { document, innerHeight, scrollY } = globalThis;
  const boxes = [document.documentElement, ...document.querySelectorAll('.scroller, .board, .tabs, .tabs *')];
  const spilled = boxes.filter(({ scrollWidth, clientWidth }) => clientWidth > 0 && scrollWidth > clientWidth + 1);
  const isBelow = (selector) => document.querySelector(selector).getBoundingClientRect().bottom + scrollY > innerHeight;
  return [...spilled.map(({ outerHTML }) => `spills: ${outerHTML.slice(0, 60)}`), ...selectors.filter(isBelow)];
}

describe('the panel on a laptop’s screen', () => {
  let workbench, page, panel, frame;
  before(async () => {
    ({ page, panel } = workbench = await openWorkbench({ files: { 'a.py': '\n\n\n\n\n\nn = 52523350141\n' } }));
    await page.setViewportSize({ width: 1440, height: 810 });
    await (await workbench.hover('52523350141')).getByText('Show trace').click();
    await panel.locator('.result').waitFor();
    frame = await (await panel.locator('html').elementHandle()).ownerFrame();
  });
  after(() => workbench?.close());

  const worked = () => panel.locator('.board[aria-busy=false] .decision').waitFor();

  it('goes to the first field on the first Tab', async () => {
    await panel.locator('main:focus').waitFor();
    await page.keyboard.press('Tab');
    await panel.locator('#y:focus').waitFor();
  });

  it('shows all of Example 8, the arithmetic of a row and a plot, without scrolling', async () => {
    assert.ok(Math.abs((await frame.evaluate(() => globalThis.innerWidth)) - 540) <= 2);
    await workbench.enter({ m: '7' });
    await panel.locator('#algorithm2').click();
    await panel.locator('td.iterate', { hasText: '46' }).click();
    await panel.locator('.board', { hasText: '46⁶ = 9474296896' }).waitFor();
    assert.match(await panel.locator('figcaption').innerText(), /^x₂ = 46 lies above .* is x₃ = 40\.$/);
    assert.match(await panel.locator('.answer').innerText(), /Y = 33\.99999999972…$/);
    assert.equal((await panel.locator('td.iterate').allInnerTexts()).join(), '64,54,46,40,36,34,33,34');
    assert.equal(await panel.locator('.steps .scroller').evaluate((box) => box.scrollHeight - box.clientHeight), 0);
    assert.deepEqual(await frame.evaluate(layoutFaults, ['.steps', '.board', '.ending', 'figure']), []);
  });

  it('shows the reasons, the rows, a worked row and the verdict of the perfect-power test without scrolling', async () => {
    await workbench.enter({ y: '1000001' });
    await panel.locator('#test').click();
    await panel.locator('.test tr', { hasText: '759375' }).click();
    await panel.locator('.board', { hasText: '15⁵ = 759375 < y < 16⁵ = 1048576, so y is no fifth power.' }).waitFor();
    assert.equal((await panel.locator('.test tbody th').allInnerTexts()).join(), '2,3,5,7,11,13,17,19');
    assert.equal(await panel.locator('.test .scroller').evaluate((box) => box.scrollHeight - box.clientHeight), 0);
    await panel.locator('.totals').waitFor();
    assert.deepEqual(await frame.evaluate(layoutFaults, ['.test', '.totals']), []);
    await panel.locator('#root').click();
  });

  for (const [width, onFirstScreen, plots] of [
    [540, ['.steps', '.board', '.ending', '.plot'], 1],
    [350, ['.steps tr[aria-selected]'], 1],
    [1100, ['.steps', '.board', '.ending', '.plot'], 3],
  ]) {
    it(`fits ${width} pixels, for every method`, async () => {
      await workbench.setPanelWidth(width);
      for (const input of INPUTS) {
        await workbench.enter(input);
        for (const method of METHODS) {
          await panel.locator(`#${method}`).click();
          for (const key of ['ArrowDown', 'End']) {
            await panel.locator('.steps table').press(key);
            await worked();
            const place = `${JSON.stringify(input)}, ${method}, ${key}`;
            assert.deepEqual(await frame.evaluate(layoutFaults, onFirstScreen), [], place);
          }
        }
        assert.equal(await panel.locator('.plot').count(), plots);
        assert.doesNotMatch(await panel.locator('.plots').innerHTML(), /NaN|Infinity/);
      }
      await panel.locator('#test').click();
      for (const y of ['2^64', '-(2^89 - 1)^9', '2^2047 + 1']) {
        await workbench.enter({ y });
        await worked();
        assert.deepEqual(await frame.evaluate(layoutFaults, []), [], y);
      }
      await panel.locator('#root').click();
    });
  }

  it('marks each choice where colours are forced', async () => {
    await workbench.enter(EXAMPLE);
    await page.emulateMedia({ forcedColors: 'active' });
    const background = (selector) =>
      panel
        .locator(selector)
        .first()
        .evaluate((each) => globalThis.getComputedStyle(each).backgroundColor);
    for (const [chosen, other] of [
      ['.questions [aria-selected=true]', '.questions [aria-selected=false]'],
      ['.steps [aria-selected=true]', '.steps [aria-selected=false]'],
      ['[type=radio]:checked', '[type=radio]:not(:checked)'],
    ])
      assert.notEqual(await background(chosen), await background(other), chosen);
    await page.emulateMedia({ forcedColors: 'none' });
  });

  it('has no accessibility violation, in any theme', async () => {
    await frame.evaluate(axe.source);
    const violations = () =>
      frame.evaluate(async () => {
        const { violations } = await globalThis.axe.run();
        return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      });
    for (const theme of ['Dark Modern', 'Light Modern', 'Dark High Contrast', 'Light High Contrast']) {
      await workbench.setTheme(theme);
      for (const width of [1100, 350]) {
        await workbench.setPanelWidth(width);
        await workbench.enter({ y: '-(7^3001)', m: '7' });
        await worked();
        await eventually(async () => assert.equal(await panel.getByRole('slider').count(), width > 900 ? 1 : 0));
        assert.deepEqual(await violations(), [], `${theme}, ${width}`);
        await panel.locator('#test').click();
        await workbench.enter({ y: '46656' });
        await worked();
        assert.deepEqual(await violations(), [], `${theme}, ${width}, the test`);
        await panel.locator('#root').click();
        await workbench.enter({ y: '1,5' });
        assert.deepEqual(await violations(), [], `${theme}, ${width}, with a message`);
      }
    }
  });
});

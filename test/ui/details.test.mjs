import assert from 'node:assert/strict';
import { eventually, openWorkbench } from '../../scripts/lib/workbench.mjs';

const TEXT = '<b>*a*</b>  $(x) http://a.b';
const CUBE = BigInt(`0x${Buffer.from(TEXT).toString('hex')}`) ** 3n;
const NUMBERS = ['- 1000', '2**255 - 19', String(CUBE), `0x${'ABCD'.repeat(128)}`, '2**64 - 2**32 + 2', '7**5000 + 2'];
const FILES = { 'numbers.py': `${'\n'.repeat(12)}${NUMBERS.map((number) => `x = ${number}\n`).join('')}# end\n` };

describe('what a number is', () => {
  let workbench, page, quickInput, panel;
  before(async () => ({ page, quickInput, panel } = workbench = await openWorkbench({ files: FILES })));
  after(() => workbench?.close());
  afterEach(() => page.keyboard.press('Escape'));

  const shows = (text) => quickInput.getByText(text).first().waitFor({ timeout: 60000 });
  const copies = (text) => eventually(async () => assert.equal(await workbench.clipboard(), text));

  async function compute(y, m) {
    await workbench.click('end');
    await workbench.command('Integer root');
    for (const [prompt, text] of [
      ['the number y', y],
      ['the degree m', m],
    ]) {
      await shows(prompt);
      await quickInput.locator('input[type=text]').fill(text);
      await page.keyboard.press('Enter');
    }
    await shows('remainder = ');
  }

  it('is told in a hover of at most seven lines, which are text and do not wrap', async () => {
    for (const number of NUMBERS) {
      const hover = await workbench.hover(number.slice(2, 10));
      const paragraph = hover.locator('p').first();
      const lines = (await paragraph.innerText()).split('\n');
      const drawn = await paragraph.evaluate(
        (p) => p.clientHeight / parseFloat(globalThis.getComputedStyle(p).lineHeight),
      );
      assert.ok(lines.length <= 7 && Math.round(drawn) === lines.length, lines.join('\n'));
      assert.equal(await hover.locator('li, b, em, p:first-child a').count(), 0);
      if (number === '- 1000') assert.match(lines[0], /^y = - 1000 = −1000/);
      if (number === String(CUBE))
        assert.ok(lines.join().replaceAll('\u00a0', ' ').includes(`⌊∛y⌋ as text: “${TEXT}”`));
    }
  });

  it('closes the hover when a link opens something', async () => {
    const hover = await workbench.hover('255 -');
    await hover.getByText('Other degree…').click();
    await shows('the degree m');
    await hover.waitFor({ state: 'hidden', timeout: 3000 });
  });

  it('is in the command’s result, which copies the root as hex and as text', async () => {
    await compute(String(CUBE), '3');
    await quickInput.getByText('root as text').click();
    await copies(TEXT);
    await compute('19349663', '2');
    await workbench.pick('y = 41 · 471943');
    await copies('41 * 471943');
    await compute('19349663', '2');
    await workbench.pick('root as hex: 0x112E');
    await copies('0x112E');
  });

  it('comes after the root, can be stopped, and has a limit', async () => {
    await compute('2^11213 - 1', '2');
    await quickInput.getByText('Testing for primality').click();
    await shows('Stopped');
    await page.keyboard.press('Escape');
    await compute('2^16384 + 1', '2');
    await shows('not tested above 16,384 bits');
  });

  it('is in the panel', async () => {
    const hover = await workbench.hover(String(CUBE).slice(2, 10));
    await hover.getByText('Show trace').click();
    await hover.waitFor({ state: 'hidden', timeout: 3000 });
    await panel.getByRole('button', { name: 'Copy root as text' }).click();
    await copies(TEXT);
    await workbench.enter({ y: '2^2203 - 1' });
    await panel.locator('.factors', { hasText: 'probable prime' }).waitFor();
    await workbench.enter({ y: '19349663' });
    await panel.getByRole('button', { name: 'Copy the factors' }).click();
    await copies('41 * 471943');
  });
});

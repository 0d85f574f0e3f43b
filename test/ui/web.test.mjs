import assert from 'node:assert/strict';
import { openWorkbench } from '../../scripts/lib/workbench.mjs';

describe('the web build, in the web worker host', () => {
  let workbench;
  before(async () => {
    const files = { 'numbers.txt': `\n\n\n\n\nsmall 343\nlarge ${7n ** 20011n}\n` };
    workbench = await openWorkbench({ files, webOnly: true });
  });
  after(() => workbench?.close());

  it('answers a small number inline and a large one on its worker', async () => {
    const workerCount = () => workbench.page.workers().length;
    assert.match(await (await workbench.hover('343')).innerText(), /^343 = 7³/);
    const before = workerCount();
    const hover = await workbench.hover(String(7n ** 20011n).slice(0, 8));
    assert.match(await hover.innerText(), /\(16912 digits\) = 7²⁰⁰¹¹/);
    assert.ok(workerCount() > before);
    await hover.getByText('Show trace').click();
    await workbench.panel.getByText('One root was exact, so y = 7²⁰⁰¹¹.').waitFor({ timeout: 60000 });
  });

  it('goes on after work is cancelled', async () => {
    await workbench.panel.locator('#y').fill('3^2000000 + 1');
    await workbench.panel.getByRole('button', { name: 'Cancel' }).click();
    await workbench.enter({ y: '5^300', m: '100' });
    assert.equal(await workbench.panel.locator('.result .digits').innerText(), '125');
  });
});

import { openWorkbench } from '../../scripts/lib/workbench.mjs';
import { randomBits } from '../support/random.mjs';
import { duration, median, table } from './timing.mjs';

/** Runs in the panel: puts y in its field, and times the frames until the traces are painted. */
async function timeDrawing(field, y) {
  const { document, requestAnimationFrame } = globalThis;
  const start = performance.now();
  field.value = y;
  field.dispatchEvent(new Event('input'));
  let [last, longestFrame] = [start, 0];
  const frame = async () => {
    await new Promise(requestAnimationFrame);
    longestFrame = Math.max(longestFrame, performance.now() - last);
    last = performance.now();
  };
  // The factors come after the traces.
  const hasTraces = () =>
    document.querySelector('.steps') && document.querySelector('.factors').innerText === 'testing…';
  do await frame();
  while (document.querySelector('.activity.busy') && !hasTraces());
  await frame();
  if (!document.querySelector('.steps')) throw new Error('The panel drew no trace.');
  return { time: last - start, longestFrame };
}

const workbench = await openWorkbench({ files: { 'a.c': '\n\n\n\n\nint n = 4096;' } });
try {
  await (await workbench.hover('4096')).getByText('Show trace').click();
  await workbench.panel.locator('.steps').waitFor();
  const row = table('The trace panel', 'Each time runs from a change of the input until the traces are on screen.', [
    'y',
    'm',
    'First',
    'Median of 5',
    'Longest frame',
  ]);
  for (const [name, bits, m] of [
    ['2048 bits', 2048, 2],
    ['2048 bits', 2048, 101],
    ['10^5 digits', 332192, 1009],
  ]) {
    await workbench.enter({ y: '8', m: String(m) });
    const runs = [];
    for (let seed = 0; seed < 5; seed++) {
      await workbench.page.waitForTimeout(1000);
      runs.push(await workbench.panel.locator('#y').evaluate(timeDrawing, String(randomBits(bits, seed))));
    }
    const times = runs.map(({ time }) => time);
    row(name, m, ...[times[0], median(times), Math.max(...runs.map(({ longestFrame }) => longestFrame))].map(duration));
  }
} finally {
  await workbench.close();
}

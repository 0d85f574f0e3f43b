// Takes the pictures of the manual and the walkthrough from the packaged extension in a real workbench.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, ROOT } from './lib/project.mjs';
import { openWorkbench } from './lib/workbench.mjs';

// With a palette, a picture takes a third of the room in the .vsix.
const PNGQUANT = findProgram(['pngquant']);
if (!PNGQUANT) throw new Error('The pictures are compressed with pngquant. Install it, and run this again.');

const workbench = await openWorkbench({
  files: { 'sample.py': readFileSync(join(ROOT, 'media', 'sample.py'), 'utf8') },
  settings: {
    'breadcrumbs.enabled': false,
    'editor.minimap.enabled': false,
    'editor.padding.top': 76,
    'integerRoot.inlayHints.enabled': true,
    'editor.inlayHints.enabled': 'offUnlessPressed',
  },
  scale: 1.25,
});
const { page, panel, quickInput } = workbench;

async function save(name, clip, scale = 'device') {
  // Lets fades finish.
  await page.waitForTimeout(1000);
  const path = join(ROOT, 'docs', 'pictures', `${name}.png`);
  await page.screenshot({ path, clip, scale });
  execFileSync(PNGQUANT, ['--force', '--strip', '--nofs', '--output', path, path]);
}

try {
  await workbench.setTheme('Dark Modern');
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  const editor = await page.locator('.editor-group-container').boundingBox();

  for (const key of ['Control', 'Alt']) await page.keyboard.down(key);
  await page.locator('.view-line', { hasText: '2³² − 1' }).first().waitFor();
  await save('hints', { ...editor, width: 640, height: 304 });
  for (const key of ['Control', 'Alt']) await page.keyboard.up(key);

  await workbench.hover('52523350144');
  await save('hover', { ...editor, width: 640, height: 304 });

  await workbench.click('0xFFFFFFFF');
  await page.mouse.move(0, 0);
  await workbench.command('Integer root');
  await quickInput.getByText('the degree m').waitFor();
  await page.keyboard.type('3');
  await page.keyboard.press('Enter');
  await quickInput.getByText('Show trace').waitFor();
  await page.mouse.move(0, 0);
  await save('command', await quickInput.boundingBox());

  await workbench.pick('Show trace');
  await panel.getByRole('button', { name: '34⁷ − 3' }).click();
  // A laptop's screen, on which the panel is 540 pixels wide.
  await page.setViewportSize({ width: 1440, height: 810 });
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await panel.locator('#algorithm2').click();
  await panel.locator('td.iterate', { hasText: '46' }).click();
  await page.mouse.move(0, 0);
  await save('panel', await page.locator('.part.editor').boundingBox(), 'css');

  await workbench.enter({ y: '1000001' });
  await panel.locator('#test').click();
  await panel.locator('.test tr', { hasText: '759375' }).click();
  await page.mouse.move(0, 0);
  await save('test', await page.locator('iframe.webview').boundingBox(), 'css');
} finally {
  await workbench.close();
}

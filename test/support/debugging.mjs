import assert from 'node:assert/strict';
import { join } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { CACHE, ROOT } from '../../scripts/lib/project.mjs';
import { eventually, openWorkbench } from '../../scripts/lib/workbench.mjs';

export const [VARIABLES, WATCH] = ['.debug-variables', '.debug-watch'];

/** Keeps a program paused through the tests of a suite. Its text must hold 4096, which shows that the extension is up. */
export function pausedIn(file, text, launch) {
  const paused = new Paused();
  before(() => paused.start(file, text, launch));
  after(() => paused.stop());
  afterEach(() => paused.workbench.page.keyboard.press('Escape'));
  return paused;
}

async function packAdapters() {
  const packagePath = join(CACHE, 'adapters.vsix');
  const cwd = join(ROOT, 'test', 'ui', 'adapters');
  await createVSIX({ cwd, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
  return packagePath;
}

class Paused {
  async start(file, text, launch) {
    const configuration = { request: 'launch', name: 'Pause', program: `\${workspaceFolder}/${file}`, ...launch };
    const settings = {
      launch: { configurations: [configuration] },
      'debug.openDebug': 'openOnSessionStart',
      'debug.internalConsoleOptions': 'neverOpen',
    };
    this.workbench = await openWorkbench({ files: { [file]: text }, settings, companions: [await packAdapters()] });
    this.page = this.workbench.page;
    await this.workbench.hover('4096');
    await this.page.keyboard.press('ControlOrMeta+Shift+D');
    await this.workbench.command('Debug: Start Debugging');
    await this.page.locator(`${VARIABLES} .monaco-list-row .value`).first().waitFor({ timeout: 60000 });
  }

  async stop() {
    try {
      await this.page?.keyboard.press('Shift+F5');
      await this.page?.locator('.debug-toolbar').waitFor({ state: 'hidden' });
    } finally {
      await this.workbench?.close();
    }
  }

  /** Of rows with the same name, the last. */
  row(view, name) {
    return this.page.locator(`${view} .monaco-list-row .name`, { hasText: new RegExp(`^${name}\\b`) }).last();
  }

  async choose(view, name, title = 'Integer root') {
    await this.row(view, name).click({ button: 'right' });
    const item = this.page.getByRole('menuitem', { name: title });
    await item.waitFor();
    await eventually(async () => {
      // A menu ignores clicks for a moment after it opens.
      if (await item.isVisible()) await item.click({ timeout: 2000 });
      await item.waitFor({ state: 'hidden', timeout: 1000 });
    });
  }

  /** Gives the text of the result. */
  async takeRoot(view, name, degree, title) {
    const { quickInput } = this.workbench;
    await this.choose(view, name, title);
    await quickInput.getByText('the degree m').waitFor();
    await this.page.keyboard.type(String(degree));
    await this.page.keyboard.press('Enter');
    await quickInput.getByText('Change m').waitFor();
    return quickInput.innerText();
  }

  async hasExactRoot(view, name, degree, root, title) {
    assert.match(await this.takeRoot(view, name, degree, title), new RegExp(`= ${root}\\b[^]*remainder = 0\\b`));
  }

  async refuses(view, name, cause, title) {
    await this.workbench.command('Notifications: Clear All Notifications');
    await this.choose(view, name, title);
    await this.page.locator('.notification-toast', { hasText: cause }).waitFor();
  }

  /** `shown` matches the value, once it is there. */
  async watch(expression, shown = /\d/) {
    await this.page.locator('.pane-header', { hasText: 'Watch' }).hover();
    await this.page.getByRole('button', { name: 'Add Expression' }).click();
    await this.page.locator(`${WATCH} input`).fill(expression);
    await this.page.keyboard.press('Enter');
    const row = this.page.locator(`${WATCH} .monaco-list-row`, { hasText: expression });
    await row.locator('.value', { hasText: shown }).waitFor();
  }
}

// The packaged extension, installed in a clean profile of a real workbench, under a real mouse and keyboard.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser } from './browser.mjs';
import { startCodeServer, workbenchUrl } from './codeServer.mjs';
import { VSIX } from './project.mjs';

const SETTINGS = {
  'security.workspace.trust.startupPrompt': 'never',
  'files.autoSave': 'off',
  // These only cost time.
  'workbench.reduceMotion': 'on',
  'editor.cursorBlinking': 'solid',
  'git.enabled': false,
};

/** Tries `attempt` until it stops throwing. */
export async function eventually(attempt, patience = 30000) {
  for (const deadline = Date.now() + patience; ; await new Promise((wake) => setTimeout(wake, 100))) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Without `main`, the extension can only run in the browser's web worker host. */
function removeNodeEntry(profile) {
  const extensions = join(profile, 'extensions');
  const folder = join(
    extensions,
    readdirSync(extensions).find((name) => name.startsWith('integer-root')),
  );
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...manifest, main: undefined, extensionKind: undefined }),
  );
  rmSync(join(folder, 'dist', 'node'), { recursive: true });
}

/** Opens a folder that holds `files`, with the first of them in the editor. `companions` are other packages to install. */
export async function openWorkbench({
  files,
  settings,
  companions = [],
  webOnly = false,
  untrusted = false,
  scale = 1,
}) {
  const profile = mkdtempSync(join(tmpdir(), 'integer-root-'));
  const folder = join(profile, 'workspace');
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

  const browser = await launchBrowser();
  let server;
  const close = async () => {
    await browser.close();
    server?.stop();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    server = await startCodeServer({
      profile,
      packages: [VSIX, ...companions],
      settings: { ...SETTINGS, ...settings },
      flags: untrusted ? [] : ['--disable-workspace-trust'],
    });
    if (webOnly) removeNodeEntry(profile);
    const page = await browser.newPage({
      viewport: { width: 1400, height: 1000 },
      deviceScaleFactor: scale,
      // code-server would compress the whole workbench for each page.
      extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await page.goto(workbenchUrl(server.url, folder, { openFile: join(folder, Object.keys(files)[0]) }));
    await page.locator('.view-line').first().waitFor({ timeout: 90000 });
    // While the address names a file, a reload opens that file and restores no other editor.
    await page.evaluate(
      (address) => globalThis.history.replaceState(null, '', address),
      workbenchUrl(server.url, folder),
    );
    return new Workbench(page, folder, close);
  } catch (error) {
    await close();
    throw error;
  }
}

class Workbench {
  constructor(page, folder, close) {
    this.folder = folder;
    this.page = page;
    this.close = close;
    this.panel = page.frameLocator('iframe.webview').frameLocator('#active-frame');
    this.quickInput = page.locator('.quick-input-widget');
  }

  /** Where on the screen the second character of `text` is drawn. */
  pointAt(text) {
    const line = this.page.locator('.view-line', { hasText: text }).first();
    const measure = (element, wanted) => {
      if (!element.isConnected) throw new Error('The editor has drawn the line anew.');
      let offset = element.textContent.replaceAll('\u00a0', ' ').indexOf(wanted) + 1;
      const walker = element.ownerDocument.createTreeWalker(element, globalThis.NodeFilter.SHOW_TEXT);
      while (offset >= walker.nextNode().length) offset -= walker.currentNode.length;
      const range = element.ownerDocument.createRange();
      range.setStart(walker.currentNode, offset);
      const { x, y, height } = range.getBoundingClientRect();
      return [x + 2, y + height / 2];
    };
    return eventually(() => line.evaluate(measure, text));
  }

  /** Gives the hover's element. Tries again, since the extension may still be starting, and waits longer each time. */
  async hover(text, expected = 'Show trace') {
    const hover = this.page.locator('.monaco-hover:visible', { hasText: expected });
    let tries = 0;
    await eventually(async () => {
      await this.page.mouse.move(0, 0);
      await hover.waitFor({ state: 'hidden' });
      await this.page.mouse.move(...(await this.pointAt(text)), { steps: 3 });
      await hover.waitFor({ timeout: Math.min(++tries * 1500, 6000) });
    }, 60000);
    return hover;
  }

  async click(text) {
    await this.page.mouse.click(...(await this.pointAt(text)));
  }

  /** Picks the entry with exactly this label from a list in the quick input. */
  async pick(label, timeout) {
    await this.quickInput.locator('.label-name').getByText(label, { exact: true }).first().click({ timeout });
  }

  /** Tries again, since a webview that takes the focus late closes the palette, and extensions add their commands late. */
  async #quickOpen(prefix, label) {
    const box = this.quickInput.locator('input[type=text]');
    await eventually(async () => {
      await this.page.keyboard.press('F1');
      // A palette that is still open from the last try keeps its list until the text changes.
      for (const text of [prefix, prefix + label]) await box.fill(text, { timeout: 2000 });
      await this.pick(label, 5000);
    }, 60000);
  }

  command(title) {
    return this.#quickOpen('>', title);
  }

  /** Brings an open editor to the front. A click in the middle of a short tab can land on its close button. */
  showEditor(name) {
    return this.#quickOpen('edt ', name);
  }

  /**
   * VS Code asks for code actions 250 ms after the cursor moves, and then drops an earlier request that is still running.
   * Nothing shows when it has asked, but a later timer in the same page cannot fire before its timer does.
   */
  async refactor(text) {
    await this.click(text);
    await this.page.evaluate(() => new Promise((wake) => setTimeout(wake, 250)));
    await this.command('Refactor...');
  }

  async setTheme(label) {
    await this.command('Preferences: Color Theme');
    await this.quickInput.getByPlaceholder(/Color Theme/).fill(label);
    await this.pick(label);
    await this.quickInput.waitFor({ state: 'hidden' });
  }

  /** Resizes the window, of which the panel beside an editor has half. */
  async setPanelWidth(wanted) {
    const measure = async () => (await this.page.locator('iframe.webview').boundingBox()).width;
    await eventually(async () => {
      const width = await measure();
      if (Math.abs(width - wanted) <= 1) return;
      const window = this.page.viewportSize();
      await this.page.setViewportSize({ ...window, width: Math.round(window.width + 2 * (wanted - width)) });
      await eventually(async () => assert.notEqual(await measure(), width), 5000);
      throw new Error(`The panel is ${width} pixels wide.`);
    });
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Types into the panel's fields. */
  async enter(fields) {
    for (const [id, text] of Object.entries(fields)) await this.panel.locator(`#${id}`).fill(text);
    await this.panel.locator('.activity.idle').waitFor({ state: 'attached', timeout: 60000 });
  }
}

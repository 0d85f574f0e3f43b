import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { readZip } from '@vscode/vsce/out/zip.js';
import { MANIFEST, VSIX } from '../../scripts/lib/project.mjs';

const prose = (markdown) => markdown.replace(/^```.*?^```|`[^`\n]*`/gms, '');
const linksOf = (markdown) => [...prose(markdown).matchAll(/\]\(([^)]+)\)/g)].map(([, target]) => target);
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

describe('the .vsix', () => {
  let files;
  before(async () => (files = await readZip(VSIX, () => true)));
  // readZip gives its names in lower case.
  const read = (path) => files.get(`extension/${path}`.toLowerCase())?.toString();

  it('is under 1.5 MB', () => {
    assert.ok(statSync(VSIX).size < 1_500_000);
  });

  it('has the extension in each entry of its manifest', () => {
    const { main, browser } = JSON.parse(read('package.json'));
    for (const path of [main, browser]) assert.match(read(posix.normalize(path)), /activate/);
  });

  it('has a page for users, with no link, picture or build step, that names every command and setting', () => {
    const { commands, configuration, walkthroughs } = MANIFEST.contributes;
    const page = read('readme.md').replace(/\s+/g, ' ');
    assert.deepEqual([...linksOf(page), ...linksOf(read('changelog.md'))], []);
    assert.doesNotMatch(page, /\bnpm\b/);
    const titles = [...commands, ...walkthroughs].map(({ title }) => title);
    for (const name of [...titles, ...Object.keys(configuration.properties)]) assert.ok(page.includes(name), name);
  });

  it('has the pictures of the walkthrough', () => {
    for (const { media } of MANIFEST.contributes.walkthroughs[0].steps) assert.ok(read(media.image), media.image);
  });

  it('has every page, heading and picture that the manual leads to', () => {
    const pages = new Set(['docs/usage.md']);
    for (const page of pages) {
      for (const link of linksOf(read(page)).filter((target) => !target.startsWith('https:'))) {
        const [relative, anchor] = link.split('#');
        const path = relative ? posix.join(posix.dirname(page), relative) : page;
        // VS Code's preview shows no picture from above the page's own folder.
        assert.ok(read(path) && path.startsWith('docs/'), `${page} links to ${link}`);
        if (!path.endsWith('.md')) continue;
        const anchors = [...read(path).matchAll(/^#+ (.+)/gm)].map(([, heading]) => anchorOf(heading));
        assert.ok(!anchor || anchors.includes(anchor), `${page} links to ${link}`);
        pages.add(path);
      }
    }
    assert.ok(pages.size > 1);
  });
});

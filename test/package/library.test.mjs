// The npm package as a stranger gets it: from a fresh clone, into a project outside the checkout.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { MANIFEST, ROOT } from '../../scripts/lib/project.mjs';
import { releases } from '../released/index.mjs';
import { commitWorkingTree, run, temporaryFolder } from './support.mjs';

const PUBLIC_NAMES = [
  ...[
    'InputError',
    'ceilRoot',
    'decimalRoot',
    'factorize',
    'findInteger',
    'findIntegers',
    'findLiteral',
    'floorRoot',
    'isFloorRoot',
    'parseInteger',
    'perfectPower',
  ],
  ...['primality', 'readChoices', 'readSelection', 'rootWithRemainder', 'shortForms', 'traceRoot'],
];

const RELEASED_TYPES = new Set(releases(ROOT, 'library.json').flatMap(([, { types }]) => types));

const TYPED_CONSUMER = `
export type { ${[...RELEASED_TYPES].join(', ')} } from 'integer-root';
import { floorRoot, shortForms, traceRoot, type Trace } from 'integer-root';
export const trace: Trace = traceRoot(floorRoot(81n, 2), 2n, 'algorithm2', { budget: { steps: 9 } });
export const forms: string[] = shortForms(trace.root);
// @ts-expect-error: this would pass if the types were \`any\`.
floorRoot(81, 2);
`;

/** The examples of the library's page as modules, in which each `call; // result` is an assertion. */
function examples() {
  const page = readFileSync(join(ROOT, 'docs', 'library.md'), 'utf8');
  return [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) =>
    `import assert from 'node:assert/strict';\n${code}`
      .replace(/^(.+); \/\/ throws (\w+)$/gm, 'assert.throws(() => $1, $2);')
      .replace(/^(.+); \/\/ (.+)$/gm, 'assert.deepEqual($1, $2);'),
  );
}

const asCommonJs = (code) => code.replace(/^import ([^;]+) from (.+);$/gm, 'const $1 = require($2);');

/** What follows `npm install`. */
const SOURCES = {
  // With this flag, npm 11.19 fails on a package that has an install script.
  'the tarball of a bare `npm pack`': (clone) =>
    `--strict-allow-scripts "${join(clone, run('npm pack --silent', clone).trim())}"`,
  // npm 12 refuses git without the flag, and an npm that does not know the flag ignores it.
  'a git URL': (clone) => `--allow-git=root "git+${pathToFileURL(clone)}"`,
};

for (const [source, argumentsOf] of Object.entries(SOURCES)) {
  describe(`the library, installed from ${source}`, () => {
    const folder = temporaryFolder();
    const project = join(folder, 'project');
    const write = (name, text) => writeFileSync(join(project, name), text);
    let manifestTime;

    before(() => {
      const clone = commitWorkingTree(join(folder, 'clone'));
      manifestTime = statSync(join(clone, 'package.json')).mtimeMs;
      const args = argumentsOf(clone);
      mkdirSync(project);
      write('package.json', '{ "private": true }');
      run(`npm install --prefer-offline --no-audit ${args}`, project);
    });

    it('brings no dependency, and nothing of the extension', () => {
      const list = (...path) => readdirSync(join(project, 'node_modules', ...path)).filter((name) => name[0] !== '.');
      assert.deepEqual(list(), [MANIFEST.name]);
      assert.deepEqual(list(MANIFEST.name), ['LICENSE', 'README.md', 'docs', 'lib', 'package.json']);
    });

    const installed = join(project, 'node_modules', MANIFEST.name);

    async function bundled(contents) {
      const options = { bundle: true, minify: true, write: false, logLevel: 'error' };
      return (await build({ ...options, stdin: { contents, resolveDir: project } })).outputFiles[0].text;
    }
    const importing = (names) => `import { ${names} } from 'integer-root'; Object.assign(globalThis, { ${names} });`;

    it('bundles a root in 6 KB, and in 12 KB with the perfect power', async () => {
      for (const [names, limit] of [
        ['', 100],
        ['floorRoot', 6000],
        ['floorRoot, perfectPower', 12_000],
      ]) {
        const size = Buffer.byteLength(await bundled(importing(names)));
        assert.ok(size < limit, `${names}: ${size} bytes`);
      }
    });

    it('runs in a browser', async () => {
      const browser = await launchBrowser();
      try {
        const page = await browser.newPage();
        for (const names of ['floorRoot', 'parseInteger'])
          await page.addScriptTag({ content: await bundled(importing(names)) });
        assert.equal(await page.evaluate(`String(floorRoot(parseInteger('34^7 - 3'), 7))`), '33');
      } finally {
        await browser.close();
      }
    });

    it('builds the languages’ tables only when the reader is first called', () => {
      // A table's patterns are built from their sources.
      const counting = `let made = 0;
        globalThis.RegExp = new Proxy(RegExp, { construct: (type, given) => (made++, new type(...given)) });`;
      for (const load of ["import('integer-root')", "Promise.resolve(require('integer-root'))"]) {
        const use = `(library) => { library.floorRoot(8n, 3); const before = made; library.parseInteger('8'); console.log(before, made > 0); }`;
        write('lazy.cjs', `${counting}\n${load}.then(${use});`);
        assert.equal(run('node lazy.cjs', project), '0 true\n');
      }
    });

    it('names the library in each entry, for a tool that does not read `exports`', async () => {
      const { main, module, browser, types } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
      assert.deepEqual([existsSync(join(installed, types)), browser], [true, undefined]);
      for (const path of [installed, join(installed, main)]) {
        write('entry.cjs', `console.log(require(${JSON.stringify(path)}).floorRoot(27n, 3));`);
        assert.equal(run('node entry.cjs', project), '3n\n');
      }
      const byModule = importing('floorRoot').replace("'integer-root'", JSON.stringify(join(installed, module)));
      assert.ok(Buffer.byteLength(await bundled(byModule)) < 6000);
    });

    it('leaves the manifest of the checkout untouched', () => {
      assert.equal(statSync(join(folder, 'clone', 'package.json')).mtimeMs, manifestTime);
    });

    it('installs the command', () => {
      assert.equal(run('npx --no-install integer-root "34^7 - 3" 7', project), '33\n');
      assert.equal(JSON.parse(run('echo 144 | npx --no-install -- integer-root --explain --json', project)).y, '144');
      assert.equal(run('npx --no-install -- integer-root --version', project), `${MANIFEST.version}\n`);
    });

    it('gives the public names to `import` and to `require`', () => {
      for (const load of ["import('integer-root')", "Promise.resolve(require('integer-root'))"]) {
        write('names.cjs', `${load}.then((library) => console.log(Object.keys(library).join()));`);
        assert.deepEqual(run('node names.cjs', project).trim().split(',').sort(), PUBLIC_NAMES);
      }
    });

    it('runs the examples of its page, which use every name', () => {
      for (const name of PUBLIC_NAMES) assert.match(examples().join(), new RegExp(`assert\\.\\w+\\(.*\\b${name}\\b`));
      for (const code of examples()) {
        write('example.mjs', code);
        write('example.cjs', asCommonJs(code));
        run('node example.mjs && node example.cjs', project);
      }
    });

    it('has types under node16 and bundler resolution', () => {
      const tsc = `node "${join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc')}" --noEmit --strict --lib es2020`;
      for (const name of ['typed.mts', 'typed.cts', 'typed.ts']) write(name, TYPED_CONSUMER);
      run(`${tsc} --module node16 typed.mts typed.cts`, project);
      run(`${tsc} --module esnext --moduleResolution bundler typed.ts`, project);
    });
  });
}

// `npm run bench` runs every part, and writes docs/benchmark.md. `npm run bench -- roots editor` only prints the parts
// named.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { runInExtensionHost } from '../../scripts/lib/extensionHost.mjs';
import { CACHE, MANIFEST, ROOT } from '../../scripts/lib/project.mjs';
import { writePage } from './page.mjs';

const sourceOf = (part) => join(ROOT, 'test', 'bench', `${part}.mjs`);

let output = '';
function print(text) {
  output += text;
  process.stdout.write(text);
}

async function runScript(path) {
  const child = spawn(process.execPath, [path], { stdio: ['ignore', 'pipe', 'inherit'] });
  child.stdout.setEncoding('utf8').on('data', print);
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`${path} failed.`);
}

/** Bundled like the extension, and in a process of its own, so that no part warms up or slows another. */
async function inNode(part) {
  const outfile = join(CACHE, 'bench', `${part}.mjs`);
  await build({
    entryPoints: [sourceOf(part)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['gmp-wasm'],
  });
  await runScript(outfile);
}

/** The manifest names an empty entry point, so that the benchmark itself can load and activate the build, and time that. */
function inExtensionHost(part) {
  const folder = join(CACHE, 'bench', 'extension');
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(ROOT, 'dist'), join(folder, 'dist'), { recursive: true });
  const { name, publisher, version, engines, contributes } = MANIFEST;
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name, publisher, version, engines, contributes, main: 'idle.js' }),
  );
  writeFileSync(join(folder, 'idle.js'), '');
  return runInExtensionHost(sourceOf(part), folder, print);
}

const PARTS = {
  roots: inNode,
  powers: inNode,
  primes: inNode,
  methods: inNode,
  traces: inNode,
  forms: inNode,
  reading: inNode,
  pipe: (part) => runScript(sourceOf(part)),
  editor: inExtensionHost,
  // After `editor`, which installs what both need: an installer's messages would count as this part's output.
  panel: (part) => runScript(sourceOf(part)),
};

const named = process.argv.slice(2);
if (!named.every((part) => part in PARTS)) throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
const machine = `Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}`;
console.log(machine);
for (const part of named.length > 0 ? named : Object.keys(PARTS)) await PARTS[part](part);
if (named.length === 0) await writePage(machine, output);

// Runs in the extension host. Calls the hover provider directly, so the editor's own messaging is not counted.
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as vscode from 'vscode';
import { randomBits } from '../support/random.mjs';
import { nextPrime, roughNumber } from './inputs.mjs';
import { duration, median, table } from './timing.mjs';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');
const pause = (ms) => new Promise((wake) => setTimeout(wake, ms));
const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

function denseTable(joint) {
  const line = (index) => [
    ...Array.from({ length: 32 }, (_, column) => (index * 7919 + column * 104729) % 65537),
    65536,
  ];
  return Array.from({ length: 1000 }, (_, index) => line(index).join(joint)).join(`${joint}\n`);
}

function activate() {
  const { extensionUri } = vscode.extensions.getExtension('integer-root.integer-root');
  const { registerHoverProvider, registerInlayHintsProvider } = vscode.languages;
  let provider, hintsProvider;
  vscode.languages.registerInlayHintsProvider = (_, given) =>
    registerInlayHintsProvider('no language', (hintsProvider = given));
  vscode.languages.registerHoverProvider = (selector, given) => registerHoverProvider(selector, (provider = given));
  const path = vscode.Uri.joinPath(extensionUri, 'dist', 'node', 'extension.js').fsPath;
  const start = performance.now();
  createRequire(path)(path).activate({ extensionUri, subscriptions: [] });
  return { provider, hintsProvider, time: performance.now() - start };
}

/** In milliseconds. Before Node 23.9 there is only the whole process's, which includes the worker's. */
function processorTime() {
  const { user, system } = process.threadCpuUsage?.() ?? process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Runs `work`, and gives its peak extra memory and the longest time that the host did not get a turn. Beside that is
 * the most processor time that the host spent between two turns: the rest went to other processes.
 */
async function watch(work) {
  collectGarbage();
  await pause(200);
  const before = process.memoryUsage.rss();
  let [last, lastBusy, stall, busy, peak] = [performance.now(), processorTime(), 0, 0, before];
  const timer = setInterval(() => {
    stall = Math.max(stall, performance.now() - last);
    busy = Math.max(busy, processorTime() - lastBusy);
    peak = Math.max(peak, process.memoryUsage.rss());
    [last, lastBusy] = [performance.now(), processorTime()];
  }, 1);
  const result = await work();
  await pause(5);
  clearInterval(timer);
  return { result, stall: `${duration(stall)} (${duration(busy)} busy)`, memory: peak - before };
}

export async function run() {
  // Lets the workbench finish starting.
  await pause(8000);
  const { provider, hintsProvider, time } = activate();
  const row = table(
    `In the extension host (Node ${process.versions.node})`,
    'A stall is the longest time that a timer in the extension host had to wait. “Busy” is the most processor time that the host itself used between two ticks of that timer.',
    ['What', 'Measured'],
  );
  row('Loading and activation', duration(time));

  let opened = 0;
  /** Gives the function that hovers the end of a new document, and tells how long that took. */
  const hoverIn = async (language, content, { isNumber = true } = {}) => {
    // A language that the editor lacks is told by the file's ending.
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, `${++opened}.${language}`);
    await vscode.workspace.fs.writeFile(uri, Buffer.from(content));
    const document = await vscode.workspace.openTextDocument(uri);
    const { line, character } = document.lineAt(document.lineCount - 1).range.end;
    await pause(content.length > 2e6 ? 5000 : content.length > 1000 ? 1000 : 100);
    return async () => {
      const start = performance.now();
      const { token } = new vscode.CancellationTokenSource();
      const hover = await provider.provideHover(document, new vscode.Position(line, character - 2), token);
      const hasAnswer = hover?.contents[0].value.includes('⌊∛y⌋') ?? false;
      if (hasAnswer !== isNumber) throw new Error(isNumber ? 'The hover gave no answer.' : 'A word got a hover.');
      return performance.now() - start;
    };
  };
  /** Each number in a document of its own, by turns, since the reader remembers the last one. */
  const hoverOver = async (...numbers) => {
    const hovers = [];
    for (const y of numbers.length > 1 ? numbers : [...numbers, ...numbers])
      hovers.push(await hoverIn('c', `n${hovers.length} = ${y};`));
    let turn = 0;
    return () => hovers[turn++ % hovers.length]();
  };
  const several = (write) => Array.from({ length: 25 }, (_, seed) => write(seed));
  const repeat = async (count, hover) => {
    const times = [];
    while (times.length < count) times.push(await hover());
    return median(times);
  };

  const small = await hoverOver(...several((seed) => randomBits(64, seed)));
  const first = await watch(small);
  row('The very first hover, 64 bits, and its longest stall', `${duration(first.result)}, ${first.stall}`);
  row('Hover, 64 bits', duration(await repeat(1001, small)));
  row('Hover, 32 bits', duration(await repeat(1001, await hoverOver(...several((seed) => randomBits(32, seed))))));
  const word = await hoverIn('c', `${'int f(int x) { return g(x / 2); }\n'.repeat(3000)}int total;`, {
    isNumber: false,
  });
  row('Hover on an ordinary word in a file of 100 KB', duration(await repeat(1001, word)));
  for (const [name, numbers] of [
    [
      'a 64-bit product of two primes',
      several((seed) => nextPrime(randomBits(32, seed)) * nextPrime(randomBits(32, seed + 99))),
    ],
    ['a 2048-bit prime', [2n ** 2048n - 1557n]],
    ['2048 bits with no small factor', [roughNumber(2048, 0)]],
  ]) {
    const hover = await hoverOver(...numbers);
    const { result, stall } = await watch(() => repeat(25, hover));
    row(`Hover, ${name}, and its longest stall`, `${duration(result)}, ${stall}`);
  }

  // No small factor is the slow case of the power test.
  for (const exponent of [6, 5, 4]) {
    const hover = await hoverOver(roughNumber(Math.floor(10 ** exponent * Math.log2(10)), 0));
    const { result, stall, memory } = await watch(() => repeat(5, hover));
    row(`Hover, 10^${exponent} digits`, duration(result));
    if (exponent === 6) row('Longest stall and peak extra memory meanwhile', `${stall}, ${megabytes(memory)}`);
  }

  for (const [name, language, text] of [
    ...[500, 4000, 40_000].map((count) => [
      `a sum of ${count} lines`,
      'python',
      `x = (0${'\n  + 12345'.repeat(count)})`,
    ]),
    ...['matlab', 'scheme', 'log'].map((language) => [`1000 rows of numbers, ${language}`, language, denseTable(' ')]),
  ]) {
    const { result, stall } = await watch(await hoverIn(language, text));
    row(`First hover in ${name}, and its longest stall`, `${duration(result)}, ${stall}`);
  }

  await vscode.workspace.getConfiguration('integerRoot').update('inlayHints.enabled', true, true);
  const times = [];
  for (const name of ['a', 'b', 'c', 'd', 'e']) {
    const document = await vscode.workspace.openTextDocument({
      language: 'c',
      content: `int ${name}[] = {${denseTable(', ')}};`,
    });
    (await vscode.window.showTextDocument(document)).revealRange(
      new vscode.Range(500, 0, 500, 0),
      vscode.TextEditorRevealType.InCenter,
    );
    await pause(1500);
    const start = performance.now();
    const hints = await hintsProvider.provideInlayHints(
      document,
      new vscode.Range(400, 0, 600, 0),
      new vscode.CancellationTokenSource().token,
    );
    if (!hints.some(({ position }) => position.line === 500)) throw new Error('The line in view has no hint.');
    times.push(performance.now() - start);
  }
  row('Hints for a screen of a table with 33 numbers a line', duration(median(times)));
  await vscode.workspace.getConfiguration('integerRoot').update('inlayHints.enabled', undefined, true);

  const tiny = await hoverOver(998244353);
  const heapAfterHovers = async () => {
    await repeat(10000, tiny);
    await pause(100);
    collectGarbage();
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfterHovers();
  row('Heap growth over 10000 hovers', megabytes((await heapAfterHovers()) - before));

  row('Longest stall in 12 seconds in which the extension is idle', (await watch(() => pause(12000))).stall);
  for (const [digits, y] of [
    ['10^5', '7^118329 + 2'],
    ['10^6', '7^1183290 + 2'],
  ]) {
    const { stall } = await watch(async () => {
      await vscode.commands.executeCommand('integerRoot.showTrace', { y, m: 1009 });
      await pause(12000);
    });
    row(`Longest stall while the panel traces ${digits} digits, m = 1009`, stall);
  }
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');

  for (const [name, filler] of [
    ['document', 'int f(int x) { // halve it\n  return g("a", x / 2);\n}\n'],
    ['line', 'f(12,"a");'],
  ]) {
    const hover = await hoverIn('c', `${filler.repeat(1e7 / filler.length)}n = (1 << 30) - 35;`);
    const { result, stall } = await watch(async () => [await hover(), await repeat(3, hover)]);
    row(
      `Hover at the end of a 10 MB ${name}: first, later, longest stall`,
      [...result.map(duration), stall].join(', '),
    );
  }
}

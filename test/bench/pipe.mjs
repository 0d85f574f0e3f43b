// The command in a pipe, beside what a shell user would run in its place. Each time includes the program's start.
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, findProgram, ROOT } from '../../scripts/lib/project.mjs';
import { randomBits } from '../support/random.mjs';
import { duration, inWords, median, table } from './timing.mjs';

execFileSync(process.execPath, [join(ROOT, 'scripts', 'library.mjs')]);
const { floorRoot, parseInteger } = await import('../../lib/index.mjs');
mkdirSync(CACHE, { recursive: true });
const INPUT = join(CACHE, 'numbers.txt');
const OURS = [process.execPath, join(ROOT, 'lib', 'cli.cjs'), '-'];
const LOOP = 'import math, sys\nfor line in sys.stdin: print(math.isqrt(int(line)))';

/** The interpreters themselves, since a version manager's wrapper takes long to start. */
const pythons = ['python3', '/usr/bin/python3']
  .map((name) => spawnSync(name, ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' }))
  .flatMap(({ status, stdout }) => (status === 0 ? realpathSync(stdout.trim()) : []));

function run([program, ...words]) {
  const input = openSync(INPUT);
  const start = performance.now();
  // Only the path is passed on, since some variables slow either side: unbuffered output, more certificates.
  const options = { stdio: [input, 'pipe', 'inherit'], env: { PATH: process.env.PATH }, maxBuffer: 2 ** 30 };
  const { status, stdout } = spawnSync(program, words, options);
  const time = performance.now() - start;
  closeSync(input);
  if (status !== 0) throw new Error(`${program} failed.`);
  return { time, lines: String(stdout).trimEnd().split(/\r?\n/) };
}

const row = table('The command line in a pipe', 'Each time is for a whole run, including the start of the program.', [
  'Work',
  'Lines',
  'Bits',
  'Other program',
  'ours',
  'other',
  'ours is',
]);

/** `asPeer` writes a line of ours as the peer does. */
function compare(work, count, bits, ours, [name, peer], asPeer = (line) => line) {
  writeFileSync(INPUT, Array.from({ length: count }, (_, seed) => `${randomBits(bits, seed)}\n`).join(''));
  const rounds = Array.from({ length: 5 }, () => [run(ours), run(peer)]);
  const [first, second] = rounds[0];
  if (first.lines.map(asPeer).join() !== second.lines.join()) throw new Error(`${name} disagrees.`);
  const [own, other] = [0, 1].map((side) => median(rounds.map((round) => round[side].time)));
  row(work, count, bits, name, duration(own), duration(other), inWords(other / own));
}

for (const python of new Set(pythons)) {
  const peer = [
    python.startsWith('/usr/bin/') ? "The system's Python" : 'Python on the path',
    [python, '-E', '-c', LOOP],
  ];
  compare('Square roots', 500_000, 64, OURS, peer);
  compare('Square roots', 50_000, 2048, OURS, peer);
}

const IS_POWER = 'import gmpy2, sys\nfor line in sys.stdin: print(gmpy2.is_power(gmpy2.mpz(line)))';
const withGmpy2 = pythons.find((python) => spawnSync(python, ['-c', 'import gmpy2']).status === 0);
const POWERS = [...OURS, '--power'];
if (withGmpy2) {
  const asVerdict = (line) => (line.endsWith('^1') ? 'False' : 'True');
  compare('`--power`', 500_000, 64, POWERS, ["gmpy2's `is_power`", [withGmpy2, '-E', '-c', IS_POWER]], asVerdict);
}
const asRoot = (line) => String(floorRoot(parseInteger(line), 2));
compare('`--power`', 500_000, 64, POWERS, ['Our own square roots', OURS], asRoot);

function asFactor(line) {
  const { y, factors } = JSON.parse(line);
  return `${y}: ${factors.flatMap(({ base, exponent }) => Array(Number(exponent)).fill(base)).join(' ')}`;
}

for (const bits of findProgram(['factor']) ? [32, 64] : []) {
  compare('`--explain --json`', 20_000, bits, [...OURS, '--explain', '--json'], ['GNU `factor`', ['factor']], asFactor);
}

const questions = table(
  'Questions in a pipe',
  'Each time is for a whole run on 100,000 numbers of 64 bits, the median of five.',
  ['Line', 'Time'],
);
for (const shape of ['#', '√#', '#^(1/2)', '=SQRT(#)']) {
  writeFileSync(
    INPUT,
    Array.from({ length: 100_000 }, (_, seed) => `${shape.replace('#', randomBits(64, seed))}\n`).join(''),
  );
  questions(`\`${shape.replace('#', 'n')}\``, duration(median(Array.from({ length: 5 }, () => run(OURS).time))));
}

const decimals = table('Decimals of a root', 'Each time is for a whole run of the command, the median of five.', [
  'Work',
  'Time',
]);
writeFileSync(INPUT, `${randomBits(3_321_926, 0)}\n`);
for (const [work, words] of [
  ['The square root of a number with a million digits', ['-']],
  ['A million decimals of √2', ['--digits', '1000000', '2']],
  ['50 decimals of the millionth root of 2', ['--digits', '50', '2', '1000000']],
]) {
  decimals(work, duration(median(Array.from({ length: 5 }, () => run([...OURS.slice(0, 2), ...words]).time))));
}

const REPORTER = join(CACHE, 'peak.cjs');
// On Linux, maxRSS would start from the peak of this process, which starts the command.
writeFileSync(
  REPORTER,
  String.raw`const fs = require('fs');
  const onLinux = () => /VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1];
  process.on('exit', () => fs.writeSync(3, process.platform === 'linux' ? onLinux() : String(process.resourceUsage().maxRSS)));`,
);

const memory = table(
  'Memory for a long expression',
  'Each figure is the peak resident memory of the whole command, the largest of five runs. The product is refused for its work.',
  ['Input', 'Peak memory'],
);
for (const [name, input] of [
  ['`10^999999`', '10^999999'],
  ['The same, followed by `+1` 900 times', `10^999999${'+1'.repeat(900)}`],
  ['A product of 90,000 twelves', Array(90_000).fill(12).join('*')],
]) {
  const [program, ...words] = OURS;
  const peak = () => spawnSync(program, ['-r', REPORTER, ...words], { input, stdio: Array(4).fill('pipe') }).output[3];
  const kibibytes = Math.max(...Array.from({ length: 5 }, () => Number(String(peak()))));
  memory(name, `${Math.round((kibibytes * 1024) / 1e6)} MB`);
}

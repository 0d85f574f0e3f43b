import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { CACHE, findProgram, ROOT } from '../../scripts/lib/project.mjs';
import { releases } from '../released/index.mjs';
import { buildProgram, PROGRAM, run } from '../support/cli.mjs';

/** Gives the input read by read, with so little memory that a long line cannot be held. */
async function runInPieces(pieces, words = ['-']) {
  const child = spawn(process.execPath, ['--max-old-space-size=64', PROGRAM, ...words]);
  const [stdout, stderr] = [child.stdout, child.stderr].map(async (stream) => (await stream.toArray()).join(''));
  const [[status]] = await Promise.all([once(child, 'close'), pipeline(Readable.from(pieces), child.stdin)]);
  return [status, await stdout, await stderr];
}

/** Calls that an earlier release refused. */
const NOW_ANSWERED = ['sqrt(50)'];

const explained = (...words) => JSON.parse(run(['--explain', '--json', ...words])[1]);
const wrapped = (n) => String(n).replace(/.{68}(?=.)/g, '$&\\\n');

describe('the command line', () => {
  before(buildProgram);

  for (const [version, runs] of releases(ROOT, 'command-line.json')) {
    it(`keeps the output and the status of ${version}`, () => {
      for (const { words, input, status, stdout } of runs) {
        if (status !== 0 && NOW_ANSWERED.includes(words.join(' '))) continue;
        assert.deepEqual(run(words, input).slice(0, 2), [status, stdout], words.join(' '));
      }
    });
  }

  it('prints the root and nothing else', () => {
    assert.deepEqual(run(['34^7 - 3', '7']), [0, '33\n', '']);
    assert.deepEqual(run(['0x400']), [0, '32\n', '']);
    assert.deepEqual(run(['-9', '3']), [0, '-3\n', '']);
  });

  it('takes y^(1/m) for the question where no m is given, with every option', () => {
    for (const y of ['130^(1/3)', 'floor(130^(1/3))', 'int(130 ** (1/3))', 'x = pow(130, 1/3)', '\\sqrt[3]{130}']) {
      assert.deepEqual(run([y]), [0, '5\n', '']);
    }
    for (const options of ['--json', '--ceil', '--explain', '--explain --full', '--explain --json', '--trace=csv']) {
      assert.deepEqual(run([...options.split(' '), '130^(1/3)']), run([...options.split(' '), '130', '3']));
    }
    assert.deepEqual(run([], '130^(1/3)\n130\n50^0.5\n-9^(1/3)\n'), [0, '5\n11\n7\n-3\n', '']);
  });

  it('takes y^(1/m) for y where m is given', () => {
    assert.deepEqual(run(['4096^(1/2)', '3']).slice(0, 2), [0, '4\n']);
    assert.deepEqual(run(['-', '1'], 'floor(130^(1/3))\n'), [0, '5\n', '']);
  });

  it('takes a root for the question wherever it has no answer as y', () => {
    const input = '√50\nsqrt(50)\nroot(27, 3)\nSQRT(49)\ngmpy2.iroot(130, 3)\ncube root of 130\n-(8^(1/3))\n';
    assert.deepEqual(run([], input), [0, '7\n7\n3\n7\n5\n5\n-2\n', '']);
    assert.equal(explained('-(8^(1/3))').y, '-2');
  });

  it('keeps its answer where y holds a root, and says once what was probably meant', () => {
    for (const [words, answer, note] of [
      [['sqrt(49)'], 2, /^sqrt\(49\) is 7\. .* y = 7 and m = 2\. .* write 49\^\(1\/2\) /],
      [['isqrt(2^200)'], 2n ** 50n, /write \(2\^200\)\^\(1\/2\) /],
      [['729^1/3'], 15, /^729\^\(1\/3\) is 9\. .* y = 243 and m = 2\./],
      [['2^64^(1/2)'], 16, /^\(2\^64\)\^\(1\/2\) is 4294967296\. .* y = 256 and m = 2\./],
      [['isqrt(100)+1'], 3, /^isqrt\(100\)\+1 is 11\. .* give 1 as m/],
      [['1000^(1/3)', '3'], 2, /^1000\^\(1\/3\) is 10\. .* y = 10 and m = 3\./],
    ]) {
      const [status, stdout, stderr] = run(words);
      assert.deepEqual([status, stdout], [0, `${answer}\n`]);
      assert.match(stderr.replace('integer-root: ', ''), note);
    }
    assert.match(run([], '4\n∛27 + 1\n√16 + 1\n')[2], /^integer-root: line 2: ∛27 \+ 1 is 4\..*\n$/);
  });

  it('notes or counts every root that it takes for y, and has no such exception under the newer options', () => {
    const input = '√48\n√49\n√50\n∛27\n∛28\nsqrt(100)\n';
    const [, stdout, stderr] = run([], input.repeat(3));
    assert.equal(stdout, '6\n2\n7\n1\n3\n3\n'.repeat(3));
    assert.deepEqual(stderr.match(/(?<=: line )\d+(?=.*--digits 0)/g), ['2', '4', '6', '8', '10']);
    assert.match(stderr, /On 4 more lines, .*--digits 0.*\n$/);
    assert.deepEqual(run(['--digits', '0'], input), [0, '6\n7\n7\n3\n3\n10\n', '']);
    assert.deepEqual(run(['--exact'], input), [0, '7\n3\n10\n', '']);
  });

  it('keeps its answer where another program reads the text otherwise, and names that reading', () => {
    for (const [y, answer, note] of [
      ['1,234E+10', 3512833, /decimal comma, y = 12340000000 /],
      ['=SQRT(2^3^2)', 22, /spreadsheet, y = 64 and m = 2, so the floor root is 8\./],
      ['=-2^2+20', 4, /spreadsheet, y = 24 /],
      ['root(3,130)', 1, /degree first, y = 130 and m = 3, so the floor root is 5\./],
      ['1000000 // 10^6', 1, /comment, y = 1000000 /],
      ['1000 // 10', 10, /comment, y = 1000 /],
      ...['=2^10', '1,024,000e0 / 1000', '2^20 // 1024', "'1024", 'root(1024, 2)'].map((sure) => [sure, 32, /^$/]),
    ]) {
      const [status, stdout, stderr] = run([y]);
      assert.deepEqual([status, stdout], [0, `${answer}\n`], y);
      assert.match(stderr, note);
    }
  });

  it('does not round up a root that is written as rounded down', () => {
    const input = 'floor(130^(1/3))\nint(130**(1/3))\ngmpy2.iroot(130, 3)\nicbrt(130)\nroot(130, 3)\n130^(1/3)\n';
    assert.deepEqual(run(['--ceil'], input), [0, '5\n5\n5\n5\n6\n6\n', '']);
    assert.equal(run(['--ceil'], 'floor(-∛9)\n-∛9\n')[1], '-3\n-2\n');
    assert.equal(run(['--digits', '2'], input)[1], '5.00\n'.repeat(4) + '5.06\n'.repeat(2));
  });

  it('answers each line of a pipe as it would without the lines before it', () => {
    const shapes = [
      '√#',
      'cbrt(#)',
      '#^(1/3)',
      'root(#, 3)',
      'root(3, #)',
      'isqrt(#)',
      '-∛#',
      'floor(√#)',
      '√0x#',
      '√#,000',
      'y = √1000003 # #',
    ];
    const lines = shapes.flatMap((shape) =>
      [50, 64, 2, 1, 12345678, 10n ** 60n].map((n) => shape.replace(/#(?! )/, n)),
    );
    // The blanks give each line a shape of its own.
    const unlike = lines.map((line, i) => ' '.repeat(i + 1) + line);
    for (const options of [['--json'], ['--ceil'], ['--digits', '1']])
      assert.deepEqual(run(options, lines.join('\n')).slice(0, 2), run(options, unlike.join('\n')).slice(0, 2));
  });

  it('prints decimals, and the ceiling as JSON', () => {
    assert.deepEqual(run(['--digits', '3', '-9', '3']), [0, '-2.081\n', '']);
    assert.deepEqual(run(['--digits=2', '--ceil'], '2\n49\n'), [0, '1.42\n7.00\n', '']);
    assert.equal(
      run(['--digits', '2', '--json', '2'])[1],
      '{"y":"2","m":"2","root":"1","remainder":"1","decimal":"1.41"}\n',
    );
    assert.equal(
      run(['--ceil', '--json', '5234^3'])[1],
      '{"y":"143384152904","m":"2","root":"378661","remainder":"-17"}\n',
    );
  });

  it('gives advice that it accepts, where a root has a factor or a fraction', () => {
    for (const y of ['6√2', '6sqrt(2)', '2∛3', '6*sqrt(2)', '√2.25']) {
      const [, advice] = /(?:as in|write|a tenth of) (.+?)(?: for |\.\n)/.exec(run([y])[2]);
      assert.equal(run(['--digits', '2', advice])[0], 0, advice);
    }
  });

  it('prints the ceiling', () => {
    assert.deepEqual(run(['--ceil', '-', '3'], '125\n126\n0\n-9\n'), [0, '5\n6\n0\n-2\n', '']);
  });

  it('reads lines in any of the usual encodings, and goes on past a bad one', () => {
    for (const encoding of ['utf8', 'utf16le']) {
      const [status, stdout, stderr] = run(['-'], Buffer.from('\ufeff16\r\n\r\n1,5\r\n-4\r\n81', encoding));
      assert.deepEqual([status, stdout], [1, '4\n9\n']);
      assert.match(stderr, /^integer-root: line 3: The comma.*\ninteger-root: line 4: .*even root.*\n$/);
    }
  });

  it('answers a line before the next comes, and leaves quietly when its reader does', async () => {
    const child = spawn(process.execPath, [PROGRAM, '-']);
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    child.stdin.write('49\n');
    assert.equal(String(await once(child.stdout, 'data')), '7\n');
    child.stdout.destroy();
    child.stdin.write('64\n');
    assert.deepEqual([(await once(child, 'close'))[0], stderr], [0, '']);
  });

  it('tells an option from a negative number that starts with a letter', () => {
    assert.deepEqual(run(['-V']), [0, '1.2.3\n', '']);
    assert.deepEqual(run(['-sqrt(64)', '3']).slice(0, 2), [0, '-2\n']);
    assert.deepEqual(run(['-deadbeef', '1']), [0, `${-0xdeadbeef}\n`, '']);
  });

  it('reads a pipe when it is given no number', () => {
    assert.deepEqual(run([], '144\n'), [0, '12\n', '']);
    assert.equal(JSON.parse(run(['--json'], '144')[1]).root, '12');
  });

  it('does not wait for a terminal when it is given no number', function () {
    if (process.platform !== 'linux' || !findProgram(['script'])) this.skip();
    const command = `"${process.execPath}" "${PROGRAM}"`;
    const { status, stdout } = spawnSync('script', ['-qec', command, '/dev/null'], { input: '144\n' });
    assert.equal(status, 1);
    assert.match(String(stdout), /There is no number/);
  });

  it('joins the lines of a number as bc and OpenSSL wrap it', () => {
    assert.deepEqual(run(['-'], `${wrapped(2n ** 512n)}\n49\n`), [0, `${2n ** 256n}\n7\n`, '']);
    assert.deepEqual(run(['-'], '1\\ \r\n\r\n44\r\n'), [0, '12\n', '']);
    assert.deepEqual(run(['-', '1'], '  00:01:02:\n  03:04:05:06\n'), [0, `${0x010203040506}\n`, '']);
    assert.doesNotMatch(run(['--explain', '--full'], wrapped(7n ** 99n))[1], /\\/);
  });

  it('lets no title swallow the line after it', () => {
    const afterTimes = ['Exported at 12:30:', 'Time: 12:30:', '2026-12-25 12:30:45:', '12:30:'];
    for (const title of [...afterTimes, 'Saved in C:\\data\\', '2026 results\\', 'Q4\\', 'Итоги\\']) {
      const [status, stdout, stderr] = run(['-'], `${title}\n144\n169\n`);
      assert.deepEqual([status, stdout], [1, '12\n13\n']);
      assert.match(stderr, /^integer-root: line 1: .*\n$/);
    }
    const [, answers, messages] = run(['-', '1'], 'Q4\\\n\nTime: 12:30:\n1\\\n44\n2^(\\\n64\nEnd\\');
    assert.equal(answers, '144\n');
    assert.match(messages, /^.* 1: .* title.*\n.* 3: .* title.*\n.* 6: .* bracket.*\n.* 8: .* title.*\n$/);
    assert.deepEqual(run(['-', '1'], '12:30:\n45:16\n'), [0, `${0x12304516}\n`, '']);
    const continued = 'n = 1\\\n44\nmath.pow(2, \\\n4)\ndead\\\nbeef\n3 \\times \\\n3\n';
    assert.deepEqual(run(['-', '1'], continued), [0, `144\n16\n${0xdeadbeef}\n9\n`, '']);
  });

  it('names each date, and still subtracts and divides', () => {
    const dates = ['Date: 2026-12-25', '2026-12-25', '"2026/1/2",', '25-12-2026', '12/25/2026', '2026-12-25T10:00'];
    const [status, stdout, stderr] = run(['-', '1'], `${dates.join('\n')}\n2026 - 12 - 25\n4096-16-1\n2000/40/5\n`);
    assert.deepEqual([status, stdout], [1, '1989\n4079\n10\n']);
    assert.equal(stderr.match(/line \d: This looks like a date/g).length, dates.length);
  });

  it('notes a subtraction that may be a short date', () => {
    for (const date of ['2026-12', 'Date: 25-12-06']) {
      const [status, stdout, stderr] = run(['-', '1'], `100-12\n${date}\n${date}\n`);
      assert.deepEqual([status, stdout.split('\n').length], [0, 4]);
      assert.match(stderr, /^.* line 2: .* subtraction.* date.*\n$/);
    }
  });

  it('says once how it read what a spreadsheet may have meant otherwise', () => {
    const [status, stdout, stderr] = run(
      ['-', '3'],
      '1e18\n2.7e4\n(10)^3\n(1000)\n5.25234E+10\n(8)\n1.25E+02\n1E+18\n',
    );
    assert.deepEqual([status, stdout], [0, '1000000\n30\n10\n10\n3744\n2\n5\n1000000\n']);
    assert.match(stderr, /^.* line 4: .*−1000.*\n.* line 5: .*exactly 52523400000.*rounded.*\n$/);
  });

  it('reads UTF-16 without a byte order mark', () => {
    const littleEndian = Buffer.from('144\r\n169\r\n', 'utf16le');
    for (const bytes of [littleEndian, Buffer.from(littleEndian).swap16()])
      assert.deepEqual(run(['-'], bytes), [0, '12\n13\n', '']);
  });

  it('names the encoding where it cannot read one', () => {
    const utf32 = Buffer.from(Uint32Array.from('144\n', (character) => character.codePointAt(0)).buffer);
    const [status, stdout, stderr] = run(['-'], utf32);
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /line 1: .* encoding UTF-8/);
  });

  it('notes an argument in single quotes, and writes its own in double ones', () => {
    const [status, stdout, stderr] = run(["'264'"]);
    assert.deepEqual([status, stdout], [0, '16\n']);
    assert.match(stderr, /cmd\.exe.*double quotes/);
    assert.doesNotMatch(run(['--help'])[1], /'.*\^.*'/);
  });

  it('takes Windows’ errors for a closed pipe and for a console in its stride', () => {
    const windows = join(CACHE, 'windows.cjs');
    const runWith = (code, words) => {
      writeFileSync(windows, `const fail = (code) => Object.assign(new Error(code), { code });\n${code}`);
      const { status, stdout, stderr } = spawnSync(process.execPath, ['-r', windows, PROGRAM, ...words], {
        input: '49',
      });
      return [status, String(stdout), String(stderr)];
    };
    assert.deepEqual(runWith(`require('fs').fstatSync = () => { throw fail('EISDIR'); };`, ['-']), [0, '7\n', '']);
    assert.deepEqual(runWith(`process.stdout.write = (_text, done) => done(fail('EOF'));`, ['49']), [0, '', '']);
  });

  it('answers no piece of a number', () => {
    for (const [input, message] of [
      ['4\n1x\\\n44\n9\n', /^integer-root: line 2: .*not expected.*\n$/],
      ['4\n9\n14\\\n', /^integer-root: line 3: The input ends inside this number.\n$/],
      ['4\n9\n14\\\n4\\', /^integer-root: line 3: The input ends inside/],
      ['4\n9\n00:01:02:03:\n', /^integer-root: line 3: The input ends inside/],
      [`4\n${`${'7'.repeat(99_999)}\\\n`.repeat(170)}144\n9`, /^integer-root: line 2: .*8,000,000 characters.*\n$/],
    ]) {
      const [status, stdout, stderr] = run(['-'], input);
      assert.deepEqual([status, stdout], [1, '2\n3\n']);
      assert.match(stderr, message);
    }
  });

  it('counts lines alike wherever a read ends', async () => {
    async function* slowly() {
      yield '';
      await setTimeout(300);
      for (const piece of ['1', '\\', '\r', '\n44\r', '\nx\r', '9']) yield await setTimeout(20, piece);
    }
    const [, stdout, stderr] = await runInPieces(slowly());
    assert.equal(stdout, '12\n3\n');
    assert.match(stderr, /^integer-root: line 3: /);
  });

  it('refuses a line past the limit without holding it, and goes on', async () => {
    const digits = Buffer.alloc(2 ** 20, '7');
    const [status, stdout, stderr] = await runInPieces(['4\n', ...Array(128).fill(digits), '\\\n144\n9\n']);
    assert.deepEqual([status, stdout], [1, '2\n3\n']);
    assert.match(stderr, /^integer-root: line 2: .*8,000,000 characters.*\n$/);
  });

  it('refuses a folder as its input', function () {
    if (process.platform === 'win32') this.skip();
    const folder = openSync(ROOT);
    const [status, , stderr] = run(['-'], null, [folder, 'pipe', 'pipe']);
    closeSync(folder);
    assert.equal(status, 1);
    assert.match(stderr, /is a folder/);
  });

  it('says once how it read a line that may be a list', () => {
    for (const line of ['11 121', '121 122 123 124', '10007 10009 10037 10039', '125,343', '998 244 353', '169 -144']) {
      const value = line.includes('-') ? '25' : line.replace(/\D/g, '');
      const [status, stdout, stderr] = run(['-', '1'], `4\n${line}\n${line}\n`);
      assert.deepEqual([status, stdout], [0, `4\n${value}\n${value}\n`]);
      assert.match(stderr, new RegExp(`^integer-root: line 2: .*one number, ${value}\\. .*\\n$`));
    }
    const sure = "1 000 000\n1,000\n1_234_567\n1'234\n11\u202f121\n169 - 144\npow(125,343,7)\n00:01:02:\n 03:04\n";
    assert.equal(run(['-'], sure)[2], '');
  });

  it('keeps errors in their place among the answers, under a slow reader', function () {
    if (process.platform === 'win32') this.skip();
    const command = `"${process.execPath}" "${PROGRAM}" - 2>&1 | (sleep 0.5; cat)`;
    const { stdout } = spawnSync(command, { shell: true, input: `${'144\n'.repeat(9999)}x\n`.repeat(9) });
    const errors = String(stdout)
      .split('\n')
      .flatMap((line, index) => (line.includes(':') ? index + 1 : []));
    assert.deepEqual(errors, [1e4, 2e4, 3e4, 4e4, 5e4, 6e4, 7e4, 8e4, 9e4]);
  });

  it('fails where a file takes only a part of the answer', function () {
    if (process.platform === 'win32') this.skip();
    const command = `ulimit -f 1; "${process.execPath}" "${PROGRAM}" '10^10000' > "${join(CACHE, 'short.txt')}"`;
    const { status, stderr } = spawnSync(command, { shell: true, encoding: 'utf8' });
    assert.equal(status, 1);
    assert.match(stderr, /^integer-root: The output is incomplete: .*too large.*\n$/);
  });

  it('ends when the one reader of its answers and its messages leaves', function () {
    if (process.platform !== 'linux') this.skip();
    const command = `yes x | (timeout 20 "${process.execPath}" "${PROGRAM}" 2>&1; echo $? >&3) | head -1`;
    const { output } = spawnSync(command, { shell: true, stdio: Array(4).fill('pipe'), encoding: 'utf8' });
    assert.equal(output[3], '1\n');
  });

  it('goes on without a reader of its messages, and ends once the reader of its answers has left too', async () => {
    const child = spawn(process.execPath, [PROGRAM, '-'], { timeout: 20000 });
    child.stderr.destroy();
    child.stdin.write('x\nx\n49\n');
    assert.equal(String(await once(child.stdout, 'data')), '7\n');
    await once(child.stdout.destroy(), 'close');
    child.stdin.write('x\n');
    assert.deepEqual(await once(child, 'close'), [1, null]);
  });

  it('writes the finished answers before it starts on a slow line', async () => {
    const child = spawn(process.execPath, [PROGRAM, '-', '1']);
    child.stdin.write('49\npow(3, 2^14000, 2^14000 + 1) % 10\n');
    const [first] = await once(child.stdout, 'data');
    child.kill('SIGINT');
    assert.equal(String(first), '49\n');
  });

  it('explains as JSON', () => {
    assert.deepEqual(explained('-216'), {
      version: 1,
      y: '-216',
      roots: [{ m: '3', root: '-6', remainder: '0' }],
      perfectPower: { base: '-6', exponent: '3' },
      forms: ['(-6)^3'],
      primality: 'neither',
      factors: [
        { base: '2', exponent: '3' },
        { base: '3', exponent: '3' },
      ],
      rest: '1',
      bits: '8',
      hex: '-0xD8',
      text: null,
      rootText: null,
    });
    assert.deepEqual(explained('101', '5').roots, [{ m: '5', root: '2', remainder: '69' }]);
    assert.equal(explained('0x736563726574').text, 'secret');
    assert.deepEqual(explained('0x736563726574^5').rootText, { m: '5', text: 'secret' });
    const { primality, perfectPower, factors } = explained('3 * 2^20000');
    assert.deepEqual([primality, perfectPower, factors.length], [null, null, 2]);
  });

  it('says once that it does not factor a long number', () => {
    assert.match(run(['--explain'], '7\n2^2049\n2^2050\n')[2], /^integer-root: line 2: Above 2048 bits.*--full.*\n$/);
    assert.equal(run(['--explain', '--full', '2^2049'])[2], '');
  });

  it('says which way it read what may be hex, or offers both', () => {
    assert.deepEqual(run(['0001e240', '240']).slice(0, 2), [0, '10\n']);
    assert.match(run(['0001e240'])[2], /power of ten.* write 0x0001e240/);
    assert.match(run(['1234567f'])[2], /hexadecimal, or a float/);
    assert.match(run(['0b464525'])[2], /base 2.*hexadecimal, start with 0x/);
  });

  it('gives no advice that only an editor can follow', () => {
    for (const text of ['AQAB', '[0xff, 0x01]']) {
      for (const words of [[text], ['4', text], ['--trace', '--start', text, '4']]) {
        const [, , stderr] = run(words);
        assert.match(stderr, /looks like .* hex/);
        assert.doesNotMatch(stderr, /select|document/i);
      }
    }
  });

  it('gives every digit of close primes', () => {
    const [p, q] = [2n ** 1279n - 1n, 2n ** 1279n + 2055n];
    assert.deepEqual(
      explained(`${p * q}`).factors.map(({ base }) => BigInt(base)),
      [p, q],
    );
    const [, full] = run(['--explain', '--full', `${p * q}`]);
    assert.ok(full.includes(`${p} * ${q}`) && !full.includes('…'));
  });

  it('explains, and gives JSON and traces', () => {
    assert.match(
      run(['--explain', '998244353'])[1],
      /^998244353 = 119·2²³ \+ 1\nprime · 30 bits.*\n⌊√y⌋ = 31595.*\n⌊∛y⌋/,
    );
    assert.deepEqual(JSON.parse(run(['-9', '3', '--json'])[1]), { y: '-9', m: '3', root: '-3', remainder: '18' });
    assert.deepEqual(JSON.parse(run(['--trace', 'json', '34^7', '7'])[1]).methods[0].iterates, ['32', '34', '34']);
    assert.match(run(['--trace=markdown', '100'])[1], /^# Integer root trace/);
    assert.match(run(['--help'])[1], /^Usage: integer-root/);
  });

  it('gives one line and a status for bad input', () => {
    for (const [cause, ...words] of [
      [/no number/],
      [/fraction/, '3.14'],
      [/m: .*at least 1/, '-', '0'],
      [/even root/, '-4'],
      [/no option/, '--rot', '4'],
      [/quotes/, '2', '+', '2'],
      [/no option "-v"/, '-v'],
      [/no option "-m3"/, '27', '-m3'],
      [/no option/, '-help'],
      [/--trace can be combined only/, '4', '--json', '--trace', 'csv'],
      [/--digits takes .* 1000000/, '--digits', '1000001', '2'],
      [/--digits takes/, '2', '--digits'],
      [/--digits can be combined only/, '--digits', '2', '--trace', '2'],
      [/--ceil cannot be combined/, '4', '--ceil', '--explain'],
      [/m: .*whole number, such as 3/, '27', '1/3'],
      [/floor\(50\^\(1\/2\)\)/, 'sqrt(50)', '2'],
      [/not exact/, '130^(1/3)', '2'],
      [/negative value/, 'int((-9)^(1/3))'],
      [/even root/, '(-4)^(1/2)'],
      [/needs --explain/, '4', '--full'],
      [/Tabs/, '144\t169'],
      [/limit/, '9^9^9'],
    ]) {
      const [status, stdout, stderr] = run(words);
      assert.deepEqual([status, stdout, stderr.split('\n').length], [1, '', 2]);
      assert.match(stderr, cause);
    }
  });
});

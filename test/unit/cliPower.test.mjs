import assert from 'node:assert/strict';
import { traceRoot } from '../../src/library.ts';
import { buildProgram, run } from '../support/cli.mjs';
import { loadGmp } from '../support/gmp.mjs';
import { itWith, typeset } from '../support/programs.mjs';
import { randomBits } from '../support/random.mjs';

const METHODS = ['algorithm1', 'algorithm2', 'binarySearch'];
const asLines = (values) => values.map((value) => `${value}\n`).join('');

function printed(words, input) {
  const [status, stdout, stderr] = run(words, input);
  assert.equal(status, 0, stderr);
  return stdout;
}

/** Random numbers, powers with a composite exponent, and their neighbours, of either sign. */
const seeded = (count, mostBits) =>
  Array.from({ length: count }, (_, seed) => {
    const exponent = [1, 2, 3, 6, 1, 9, 5, 4][seed % 8];
    const base = randomBits(2 + (seed % Math.floor(mostBits / exponent - 1)), seed);
    return (base ** BigInt(exponent) + BigInt(seed % 7 === 0)) * (seed % 5 === 0 ? -1n : 1n);
  });

/** The test as the manual describes it, with GMP's roots. */
function expectedTest(y, gmp) {
  const isPrime = (m) => gmp.isPrime(BigInt(m), 20);
  const rows = [];
  let [radicand, exponent, m] = [y < 0n ? -y : y, 1, y < 0n ? 3 : 2];
  while (2n ** BigInt(m) <= radicand) {
    const root = gmp.root(radicand, m);
    const exact = root ** BigInt(m) === radicand;
    const steps = METHODS.map((method) => traceRoot(radicand, m, method).steps.length);
    rows.push({ m, radicand, root, exact, steps });
    if (exact) [radicand, exponent] = [root, exponent * m];
    else for (m++; !isPrime(m);) m++;
  }
  const totals = METHODS.map((_, i) => rows.reduce((sum, { steps }) => sum + steps[i], 0));
  return { rows, base: y < 0n ? -radicand : radicand, exponent, next: m, totals };
}

describe('--power', () => {
  before(buildProgram);

  it('prints the base and the largest exponent, in a form that it reads back', () => {
    const numbers = [52523350144n, -27n, 1000001n, 0n, 1n, -1n, -64n, -4n, 2n ** 64n, (2n ** 89n - 1n) ** 3n];
    const powers = ['34^7', '(-3)^3', '1000001^1', '0^1', '1^1', '(-1)^1', '(-4)^3', '(-4)^1', '2^64'];
    const text = printed(['--power', '-'], asLines(numbers));
    assert.equal(text, asLines([...powers, '618970019642690137449562111^3']));
    assert.equal(printed(['-', '1'], text), asLines(numbers));
    assert.equal(printed(['--power', '--json', '-27']), '{"y":"-27","base":"-3","exponent":"3"}\n');
  });

  it('takes no m, and no option that is about one root', () => {
    for (const words of ['8 3', '--ceil 8', '--explain 8', '--trace --method binary 8']) {
      const [status, stdout, stderr] = run(['--power', ...words.split(' ')]);
      assert.deepEqual([status, stdout], [1, ''], words);
      assert.match(stderr, /--power/);
    }
  });
});

describe('--exact', () => {
  before(buildProgram);

  it('prints only exact roots, or only perfect powers', () => {
    assert.deepEqual(run(['--exact', '-', '3'], '26\n27\n28\n-8\n'), [0, '3\n-2\n', '']);
    assert.deepEqual(run(['--exact', '--power'], '0\n1\n35\n36\n-4\n'), [0, '6^2\n', '']);
  });

  it('has the status of grep', () => {
    assert.deepEqual(run(['--exact', '50']), [1, '', '']);
    assert.deepEqual(run(['--exact', '-'], ''), [1, '', '']);
    assert.deepEqual(run(['--exact', '-'], '49\nx\n').slice(0, 2), [2, '7\n']);
    for (const words of [['x'], ['-4'], ['--frob', '4']]) assert.equal(run(['--exact', ...words])[0], 2);
  });
});

describe('--power --trace', () => {
  let gmp;
  before(async () => ([gmp] = await Promise.all([loadGmp(), buildProgram()])));

  it('has the rows that GMP gives, and the counts of each root’s own trace', () => {
    const numbers = seeded(300, 130);
    const documents = printed(['--power', '--trace', 'json', '-'], asLines(numbers)).match(
      /^ *\{\n *"format"[^]*?"totals"[^]*?\}\s*\}\s*\}/gm,
    );
    assert.equal(documents.length, numbers.length);
    for (const [i, y] of numbers.entries()) {
      const [actual, { rows, base, exponent, totals }] = [JSON.parse(documents[i]), expectedTest(y, gmp)];
      const read = ({ m, radicand, root, exact, steps }) => ({
        m: Number(m),
        radicand: BigInt(radicand),
        root: BigInt(root),
        exact,
        steps: METHODS.map((method) => steps[method]),
      });
      assert.deepEqual(actual.rows.map(read), rows);
      assert.deepEqual([actual.version, actual.base, actual.exponent], [1, String(base), String(exponent)]);
      assert.deepEqual(
        METHODS.map((method) => actual.totals[method].steps),
        totals,
      );
    }
  });

  it('prints only true numbers in a terminal', () => {
    const numbers = seeded(300, 29);
    const texts = printed(['--power', '--trace', '-'], asLines(numbers)).split(/^(?=Is y = )/m);
    for (const [i, y] of numbers.entries()) {
      const { rows, next, totals } = expectedTest(y, gmp);
      const lines = texts[i].match(/^ *\d+  +\d.*/gm) ?? [];
      const expectedLines = rows.map(({ m, root, exact, radicand }) => {
        const named = radicand === rows[0].radicand ? [] : [radicand];
        return [BigInt(m), root, root ** BigInt(m), ...named, exact ? root : (root + 1n) ** BigInt(m)];
      });
      assert.deepEqual(
        lines.map((line) => line.match(/\d+/g).map(BigInt)),
        expectedLines,
      );
      const prose = texts[i].replace(/\s+/g, ' ');
      assert.ok(prose.includes(`⌋ = ${(y < 0n ? -y : y).toString(2).length - 1}.`), prose);
      assert.ok(prose.includes(`is m = ${next}, but`), prose);
      assert.deepEqual(prose.match(/\d+(?= steps?\b)/g)?.map(Number) ?? [0, 0, 0], totals);
    }
  });

  it('stays within 80 characters', () => {
    const text = printed(
      ['--power', '--trace', '-'],
      asLines([...seeded(60, 300), '-19033^53', '999999937^83', '2^2047+1', '-(3^999)', '10^5000']),
    );
    assert.doesNotMatch(text, /undefined|NaN|\[object/);
    assert.deepEqual(text.match(/^.{81,}/gm), null);
  });

  itWith('pdflatex', 'sets 2^64 on one page, and keeps every test within its pages', () => {
    assert.equal(typeset(printed(['--power', '--trace', 'latex', '2^64'])), 1);
    for (const y of ['1000001', '-19683', '-1', '3', '2^64-59', '(2^89-1)^6', '2^2047+1'])
      assert.ok(typeset(printed(['--power', '--trace', 'latex', y])) < 12, y);
  });
});

describe('--explain on a power with a long base', () => {
  before(buildProgram);

  it('names the power', () => {
    assert.match(printed(['--explain', '(2^89-1)^3', '2']), /618970…562111 \(27 digits\)\)³/);
    assert.match(
      printed(['--explain', String((2n ** 89n - 1n) ** 2n)]),
      /^2¹⁷⁸ − 2⁹⁰ \+ 1 = 618970019642690137449562111²\n= \d{54}\n/,
    );
  });
});

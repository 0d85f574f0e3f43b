import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { answerFor, workingFor } from '../../../src/compute/jobs/gather.ts';
import { exportShown } from '../../../src/compute/jobs/panel.ts';
import { METHODS, traceRoot } from '../../../src/core/index.ts';
import { exportTrace } from '../../../src/format/exports.ts';
import { differenceInFull } from '../../../src/format/frozen/comparison/difference.ts';
import { pasteableForMany } from '../../../src/format/number/longDecimal.ts';
import { PASTEABLE } from '../../../src/format/number/notation.ts';
import { itWith, typeset } from '../../support/programs.mjs';
import { forAll, naturals } from '../../support/random.mjs';

const exported = (y, m, format) => exportShown({ answer: answerFor(y, m), working: workingFor(y, m), format });

/** With the first steps only, which have the longest numbers. */
function briefly(y, m, format) {
  const traces = METHODS.map((method) => traceRoot(y, m, method, { budget: { steps: 12 } }));
  const search = { steps: [], stoppedBy: 'steps' };
  return exportTrace(answerFor(y, m), { start: undefined, traces, search }, format);
}

describe('a number in full', () => {
  it('has the digits that the engine prints, at every length where it is split', () => {
    const print = pasteableForMany().number;
    const lengths = [0, 2000, 4000, 8000, 32000].flatMap((length) => [0, 1, 2, 3].map((more) => BigInt(length + more)));
    for (const n of lengths.flatMap((length) => [10n ** length - 1n, 10n ** length, -(10n ** length) - 1n]))
      assert.equal(print(n), String(n));
    forAll(200, naturals(120_000), (n) => assert.equal(print(n), String(n)));
  });

  it('has them as a difference too, through every carry and borrow', () => {
    const nearPowerOfTen = fc
      .tuple(fc.constantFrom(0n, 99n, 100n, 101n, 300n), fc.bigInt(-1n, 1n))
      .map(([exponent, offset]) => 10n ** exponent + offset);
    const signed = fc.tuple(fc.oneof(naturals(1500), nearPowerOfTen), fc.boolean()).map(([n, is]) => (is ? -n : n));
    forAll(2000, signed, signed, (a, b) => assert.equal(differenceInFull(a, b, PASTEABLE), String(a - b)));
  });
});

describe('exports', () => {
  it('keep version 1 of the JSON format', () => {
    const check = (candidate, passed) => ({ candidate, passed });
    const { methods, ...rest } = JSON.parse(exported(25n, 2n, 'json').text);
    assert.deepEqual(rest, {
      ...{ format: 'integer-root-trace', version: 1, y: '25', m: '2', start: null, root: '5', remainder: '0' },
      nextPower: '36',
      perfectPower: { base: '5', exponent: '2' },
      powerSearch: {
        complete: true,
        stoppedBy: null,
        attempts: [
          { exponent: '2', root: '5', exact: true },
          { exponent: '2', root: '2', exact: false },
        ],
      },
    });
    assert.deepEqual(methods[0], {
      ...{ method: 'algorithm1', complete: true, stoppedBy: null, iterates: ['4', '5'] },
      steps: [{ x: '4', comparison: -1, next: '5', case: 2, checks: [check('4', false), check('5', true)] }],
    });
    assert.deepEqual(methods[2].steps[0], { x: '14', comparison: 1, interval: ['2', '25'], checks: [] });
  });

  it('hold every digit, and say where a budget cut them', () => {
    const [answer, working] = [answerFor(3n ** 7000n + 2n, 5n), workingFor(3n ** 7000n + 2n, 5n)];
    for (const format of ['markdown', 'latex', 'csv', 'spreadsheet', 'json']) {
      const { text } = exportTrace(answer, working, format);
      for (const n of [answer.y, answer.root, ...working.traces[1].iterates]) assert.ok(text.includes(String(n)));
      assert.match(text, format === 'json' ? /"complete": false/ : /Stopped after \d+ steps/);
    }
  });
});

describe('the CSV exports', () => {
  const recordsOf = ({ text }) =>
    text
      .trimEnd()
      .split('\r\n')
      .map((line) => line.match(/(?<=^|,)("[^"]*"|[^,]*)/g).map((cell) => cell.replaceAll('"', '')));
  const QUESTIONS = [
    [2n ** 64n - 1n, 2n],
    [10n ** 28n - 12345n, 2n],
    [-(2n ** 64n), 3n],
    [-1n, 3n],
  ];

  itWith('python3', 'give a program one rectangle, with numbers as plain digits', () => {
    const script = `
import csv, json, sys
header, *rows = csv.reader(sys.stdin, strict=True)
assert all(len(row) == len(header) for row in rows)
steps = [dict(zip(header, row)) for row in rows]
print(json.dumps([str(int(rows[0][2])), *(str(int(step['x'])) for step in steps if step['x'])]))`;
    for (const [y, m] of QUESTIONS) {
      const read = JSON.parse(execFileSync('python3', ['-c', script], { input: exported(y, m, 'csv').text }));
      const steps = workingFor(y, m).traces.flatMap((trace) => trace.steps);
      assert.deepEqual(read, [y, ...steps.map(({ x }) => x)].map(String));
    }
  });

  it('give a spreadsheet the same cells, with no number to round, no formula and no column of mixed kinds', () => {
    for (const [y, m] of QUESTIONS) {
      const records = recordsOf(exported(y, m, 'spreadsheet'));
      const unmarked = records.map((cells) => cells.map((cell) => cell.replace(/^'/, '')));
      assert.deepEqual(unmarked, recordsOf(exported(y, m, 'csv')));
      for (const cell of records.flat()) assert.doesNotMatch(cell, /^-?\d{12,}$|^(?!-\d+$)[-+=@]/);
      for (const [i, name] of records[0].entries()) {
        const numbers = records.map((cells) => cells[i]).filter((cell) => /^'?-?\d+$/.test(cell));
        assert.ok(new Set(numbers.map((cell) => cell.startsWith("'"))).size <= 1, name);
      }
    }
  });

  it('warn of a cell that is too long for a reader, and point to JSON', () => {
    const warningAt = (digits, format) => briefly(10n ** BigInt(digits - 1) + 7n, 2n, format).warning;
    assert.equal(warningAt(32767, 'csv'), undefined);
    assert.match(warningAt(32767, 'spreadsheet'), /JSON.* 32768 characters, too many for Excel \(32767\)\.$/);
    assert.match(warningAt(131073, 'csv'), /JSON.*Excel.*Python/);
  });
});

describe('the LaTeX export', () => {
  it('leaves no mathematical sign outside math mode', () => {
    const rows = exported(-(4n ** 33n), 3n, 'latex').text.match(/.*(\\\\|\\par)$/gm);
    assert.ok(rows.length > 60);
    for (const row of rows) assert.doesNotMatch(row.replace(/\$[^$]+\$/g, ''), /[$^<>|]/);
  });

  it('shortens only what no page can hold, and says so', () => {
    assert.equal(exported(2n ** 2048n - 12345n, 2n, 'latex').warning, undefined);
    const { text, warning } = briefly(10n ** 6000n + 7n, 2n, 'latex');
    assert.match(text, /^y & 100000000000\\dots.*000000000007 \(6001 digits\)/m);
    assert.match(warning, /shortened.*JSON/);
    assert.ok(text.includes(warning));
  });

  for (const [name, y, m, make = briefly] of [
    ['0', 0n, 2n],
    ['2^64 - 1', 2n ** 64n - 1n, 2n, exported],
    ['2^2048 - 12345', 2n ** 2048n - 12345n, 2n, exported],
    ['10^3000 + 7', 10n ** 3000n + 7n, 2n],
    ['10^210000 + 7', 10n ** 210000n + 7n, 2n],
    ['the tallest rows that are whole', 10n ** 4298n + 7n, 4n],
    ['a long negative', -(7n ** 901n) - 5n, 3n],
    ['a long base', (10n ** 6000n + 7n) ** 2n, 2n],
    ['a long exponent', -4n, 10n ** 400n + 1n],
    ['an exponent longer than a page', -4n, 10n ** 6000n + 1n],
  ]) {
    itWith('pdflatex', `fits the page for ${name}`, () => assert.ok(typeset(make(y, m, 'latex').text) > 0));
  }
});

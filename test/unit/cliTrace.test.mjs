import assert from 'node:assert/strict';
import { buildProgram, run } from '../support/cli.mjs';
import { itWith, typeset } from '../support/programs.mjs';

const METHODS = ['algorithm1', 'algorithm2', 'binary'];
const EXERCISE = ['--method', 'algorithm2', '--start', '50', '3404825440', '7'];

function traced(...words) {
  const [status, stdout, stderr] = run(['--trace', ...words]);
  assert.equal(status, 0, stderr);
  return stdout;
}

describe('--trace', () => {
  before(buildProgram);

  it('prints steps that a calculator confirms, and why they stopped', () => {
    const text = traced(...EXERCISE);
    const rows = text.match(/^\d[\d ]+$/gm).map((row) => row.split(/ +/).map(BigInt));
    let x = 50n;
    for (const [i, row] of rows.entries()) {
      const quotient = 3404825440n / x ** 6n;
      assert.deepEqual(row, [BigInt(i), x, x ** 6n, quotient, (x = (6n * x + quotient) / 7n)]);
    }
    assert.equal(rows.length, 8);
    assert.match(text, /x₀ = 50 is a chosen start/);
    assert.match(text, /after 8 steps.*\s.*22⁷ = 2494357888 ≤ y < 23⁷ = 3404825447/);
  });

  it('gives binary search one line, unless it is the chosen method', () => {
    assert.match(traced('130', '3'), /^Algorithm 1$[^]*^Algorithm 2$[^]*^Binary search takes 8 steps\.$/m);
    assert.match(traced('--method=binary', '130', '3'), /^4 +2 +9 +6 +216 +lower$/m);
  });

  it('stays within 80 characters', () => {
    const questions = ['2^64-59 2', '-(2^130+1) 3', '3^1292+5 3', '2^2047+1 1009', '-100 10^50+1', '0 2', '7 1'];
    for (const words of questions.map((question) => question.split(' '))) {
      for (const options of [[], ['--start', 'y'], ['--method', 'binary']]) {
        const text = traced(...options, ...words);
        assert.doesNotMatch(text, /undefined|NaN|\[object/);
        assert.deepEqual(text.match(/^.{81,}/gm), null);
      }
    }
  });

  it('writes a worked solution as Markdown that needs no escapes', () => {
    const text = traced('markdown', ...EXERCISE);
    assert.match(text, /y = 3404825440 and m = 7[^]*\*\*Start:\*\* x₀ = 50[^]*\*\*Step:[^]*\*\*Stop:/);
    assert.match(text, /The method is from a paper .* Gerbessiotis/);
    assert.match(text, /^\| +6 \| +23 \| +148035889 \| +22 \| +22 \|$/m);
    assert.doesNotMatch(text, /\\|Algorithm 1|Binary/);
    const cells = traced('markdown', '--method', 'algorithm1', '-130', '3').match(/^\|.*/gm);
    assert.equal(new Set(cells.map((row) => row.split(/(?<!\\)\|/).length)).size, 1);
  });

  itWith('pdflatex', 'sets an exercise on one page, and its steps alone in a plain article', () => {
    const document = traced('latex', ...EXERCISE);
    assert.equal(typeset(document), 1);
    const [steps] = /\\begin\{tabular\}[^]*\\end\{tabular\}/.exec(document);
    assert.equal(typeset(`\\documentclass{article}\\begin{document}${steps}\\end{document}`), 1);
  });

  itWith('pdflatex', 'sets one method in under 12 pages', () => {
    for (const question of ['3^1292+5 3', '--start 1 -(3^1292+5) 3', '2^64-59 2', '100 10^50', '0']) {
      for (const method of METHODS)
        assert.ok(typeset(traced('latex', '--method', method, ...question.split(' '))) < 12);
    }
  });

  itWith('pdflatex', 'sets the lines of a pipe as one document', () => {
    for (const method of [[], ['--method', 'algorithm2']]) {
      const pagesOf = (input) => typeset(run(['--trace', 'latex', ...method], input)[1]);
      assert.equal(pagesOf('144\nx\n169\n'), pagesOf('144\n') + pagesOf('169\n'));
      assert.equal(run(['--trace', 'latex', ...method], '144\n')[1], traced('latex', ...method, '144'));
    }
  });

  it('gives a format’s warning once in a pipe', () => {
    assert.match(run(['--trace=latex', '--method=binary'], '4\n3^300\n3^301\n')[2], /^integer-root: line 2: .*\n$/);
  });

  it('says where LaTeX leaves steps out', () => {
    const [, stdout, stderr] = run(['--trace', 'latex', '--method', 'binary', '3^1292+5', '3']);
    assert.match(stdout, /Rows 32 to 2016 are left out/);
    assert.match(stderr, /middle steps are left out/);
  });

  it('keeps the columns and fields of CSV and JSON, with one method in them', () => {
    const [all, one] = [[], ['--method', 'algorithm2']].map((method) =>
      traced('csv', ...method, '130', '3').split('\n'),
    );
    assert.deepEqual(
      one,
      all.filter((row) => !/^(Algorithm 1|Binary|Perfect)/.test(row)),
    );
    const [whole, part] = [[], ['--method', 'binary']].map((method) =>
      JSON.parse(traced('json', ...method, '130', '3')),
    );
    const powerSearch = { complete: false, stoppedBy: null, attempts: [] };
    assert.deepEqual(part, { ...whole, methods: [whole.methods[2]], powerSearch });
  });

  it('says in every format that the start was chosen', () => {
    for (const format of ['markdown', 'latex', 'csv', 'spreadsheet']) {
      for (const method of [[], ['--method', 'algorithm1']])
        assert.match(traced(format, ...method, '--start', '2^3 + 1', '130', '3'), /chose/);
    }
    assert.equal(JSON.parse(traced('json', '--start=y', '130', '3')).start, '130');
  });

  it('names the flag that is wrong, and what it takes', () => {
    for (const [cause, words] of [
      [/--method takes .*algorithm1, algorithm2, binary/, '--trace --method newton 4'],
      [/--method takes/, '4 --trace --method'],
      [/--method needs --trace. --method takes/, '--method binary 4'],
      [/--start needs --trace. --start takes/, '--start 3 4'],
      [/--start takes a whole number/, '4 --start --trace'],
      [/--start takes .*fraction/, '--trace --start 1.5 130'],
      [/--start takes .* from 1 up to 130/, '--trace --start -5 130'],
      [/--start is given twice/, '--trace --start 5 --start 6 130'],
      [/--trace takes .*markdown, latex/, '--trace markdwon 130 3'],
      [/^integer-root: A negative/, '--trace --start 3 -4'],
    ]) {
      const [status, stdout, stderr] = run(words.split(' '));
      assert.deepEqual([status, stdout], [1, '']);
      assert.match(stderr, cause);
    }
  });
});

import assert from 'node:assert/strict';
import { answerFor, workingFor } from '../../../src/compute/jobs/gather.ts';
import { exportTrace } from '../../../src/format/exports.ts';
import { tangentAt } from '../../../src/format/panel/tangent.ts';
import { traceView } from '../../../src/format/panel/traceView.ts';

const FORMATS = ['markdown', 'latex', 'csv', 'spreadsheet', 'json'];
const traceOf = (y, m) => [answerFor(y, m), workingFor(y, m)];
const viewOf = (y, m) => traceView(...traceOf(y, m));

describe('the trace view', () => {
  it('keys each shortened number to its whole value', () => {
    const { view, quantities } = viewOf(10n ** 100n + 5n, 2n);
    const { root, remainder, upper } = view.answer;
    assert.deepEqual(
      [root, remainder, upper.value].map(({ key }) => quantities[key]),
      [10n ** 50n, 5n, (10n ** 50n + 1n) ** 2n],
    );
  });

  it('notes a start outside the paper’s range, exactly', () => {
    const sideOf = (y, m, start) => {
      const { rule } = traceView(answerFor(y, m), workingFor(y, m, start)).view.working.methods[1];
      return /It is (below|above)/.exec(rule.Start.join(''))?.[1];
    };
    for (const [y, m, starts] of [
      [34n ** 7n, 7n, [31n, 33n, 136n, 137n]],
      [3n - 34n ** 7n, 7n, [31n, 32n, 135n, 136n]],
      [150n, 2n, [11n, 12n, 48n, 49n]],
    ]) {
      const sides = starts.map((start) => sideOf(y, m, start));
      assert.deepEqual(sides, ['below', undefined, undefined, 'above'], `${y}`);
    }
    assert.deepEqual([sideOf(100n, 10n ** 30n, 4n), sideOf(100n, 10n ** 30n, 5n)], [undefined, 'above']);
  });

  it('shows the paper’s start in the same way whether or not it was typed', () => {
    const [y, m] = [34n ** 7n - 3n, 7n];
    const methodFrom = (start, i) => traceView(answerFor(y, m), workingFor(y, m, start)).view.working.methods[i];
    assert.deepEqual(methodFrom(32n, 0), methodFrom(undefined, 0));
    assert.deepEqual(methodFrom(64n, 1), methodFrom(undefined, 1));
  });

  it('says what lg means', () => {
    for (const { rule } of viewOf(130n, 3n).view.working.methods.slice(0, 2))
      assert.match(rule.Start.flat().join(''), /, where lg = log₂\.$/);
  });

  it('lets no line begin with the punctuation of a formula', () => {
    const { rule } = viewOf(130n, 3n).view.working.methods[2];
    const words = rule.Step.filter((part) => typeof part === 'string');
    assert.deepEqual(words, [' If ', ' set ', ' If not, set ', '']);
    const endings = rule.Step.filter((part) => typeof part !== 'string').map((formula) => formula.at(-1));
    assert.deepEqual(endings, ['.', ',', '.', '.']);
  });

  it('gives the root a row in every trace that ends', () => {
    for (let y = 1n; y < 700n; y++) {
      const { answer, working } = viewOf(y, 3n).view;
      for (const { rows } of working.methods) {
        const marked = rows.filter(({ remark }) => remark === 'root').map(({ x }) => x.join(''));
        assert.deepEqual(marked, [answer.root.text]);
      }
    }
  });

  it('calls a digit final only if no later step changes it', () => {
    for (const y of [2000001n ** 2n, 1999999n ** 2n + 5n, 3n ** 35n]) {
      const { view } = viewOf(y, 2n);
      const { rows } = view.working.methods[2];
      const texts = rows.map(({ x }) => x.join(''));
      rows.forEach(({ x: [final] }, i) => {
        assert.ok(texts.slice(i).every((later) => later.startsWith(final)));
      });
      assert.equal(rows.at(-1).x[0], texts.at(-1));
    }
  });

  it('stays finite and drawable at every edge', () => {
    const questions = [
      [0n, 2n],
      [1n, 1n],
      [-1n, 3n],
      [5n, 1n],
      [-4n, 10n ** 400n + 1n],
      [3n ** 1000n, 1000n],
      [7n ** 900n + 1n, 2n],
      [3n ** 1500n - 1n, 1500n],
    ];
    for (const [y, m] of questions) {
      const { methods, degree } = viewOf(y, m).view.working;
      for (const { errorBits, logRatio, comparison } of methods.flatMap(({ rows }) => rows)) {
        const { curve, side, slope } = tangentAt(logRatio, comparison, degree);
        assert.ok(Number.isFinite(errorBits) && slope >= 0);
        assert.ok(Math.abs(curve(0)) < 1e-6 && Math.abs(curve(side) - side) < 1e-3, `m = ${m}, ratio ${logRatio}`);
      }
      for (const format of FORMATS) assert.doesNotMatch(exportTrace(...traceOf(y, m), format).text, /undefined|NaN/);
    }
  });

  it('lands the tangent on Newton’s next value, at any scale', () => {
    for (const scale of [1n, 1n << 7000n]) {
      const { methods } = viewOf(52523350144n * scale, 7n).view.working;
      [32, 64].forEach((x, i) => {
        const next = x - (x ** 7 - 34 ** 7) / (7 * x ** 6);
        const { logRatio, comparison } = methods[i].rows[0];
        assert.ok(Math.abs(34 + tangentAt(logRatio, comparison, 7).crossing * Math.abs(x - 34) - next) < 1e-4);
      });
    }
  });
});

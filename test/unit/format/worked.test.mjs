import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { METHODS, traceRoot } from '../../../src/core/index.ts';
import { built, raise } from '../../../src/format/number/quantity.ts';
import { abridge } from '../../../src/format/number/width.ts';
import { asText } from '../../../src/format/worked/print/inlineFormula.ts';
import { asTex, IN_PARAGRAPH } from '../../../src/format/worked/print/texFormula.ts';
import { boardOf } from '../../../src/format/worked/root/board.ts';
import { endingOf } from '../../../src/format/worked/root/ending.ts';
import { rowsOf } from '../../../src/format/worked/root/rows.ts';
import { workStep } from '../../../src/format/worked/root/step.ts';
import { termsOf } from '../../../src/format/worked/root/terms.ts';
import { randomBits } from '../../support/random.mjs';

const Y = 52523350141n;
const inFull = (prose) => asText(prose, (quantity) => String(built(quantity)).replace('-', '−'));

function boards(y, m, method, options) {
  return rowsOf(traceRoot(y, m, method, options)).map((row) => {
    const { lines, decision } = boardOf({ y, m, method }, row);
    return [...lines, decision].map(inFull);
  });
}

/** Computes one side of a printed equation as a student would. Undefined if it holds a name. */
function calculate(side, y) {
  const code = side
    .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `**${digits.normalize('NFKC')}`)
    .replaceAll('y', String(y))
    .replaceAll('−', '-')
    .replaceAll('·', '*')
    .replace(/\d+/g, '$&n');
  if (/[a-mo-z]/.test(code)) return undefined;
  const rounded = code.replace(/⌊(.*) \/ (.*)⌋/, 'floor($1, $2)').replace(/⌈(.*) \/ (.*)⌉/, '-floor(-$1, $2)');
  return runInNewContext(rounded, { floor: (a, b) => a / b - (a % b < 0n ? 1n : 0n) });
}

describe('a worked step', () => {
  it('is written as on a board', () => {
    assert.deepEqual(boards(Y, 7n, 'algorithm2')[2], [
      'x₂ = 46',
      '46⁶ = 9474296896',
      '⌊y / 46⁶⌋ = 5',
      'x₃ = ⌊(6·46 + 5) / 7⌋ = 40',
      '40 is smaller than 46, so go on.',
    ]);
    assert.deepEqual(boards(Y, 7n, 'algorithm1')[0].slice(1, -1), [
      '32⁷ = 34359738368',
      'y − 32⁷ = 18163611773',
      '7·32⁶ = 7516192768',
      'c = ⌊18163611773 / 7516192768⌋ = 2',
      'x₁ = 32 + 2 = 34',
    ]);
    assert.deepEqual(boards(130n, 3n, 'binarySearch')[4].slice(2), [
      'x₄ = ⌈(2 + 9) / 2⌉ = 6',
      '6³ = 216',
      '6³ > y, so keep the lower half, from 2 to 5.',
    ]);
  });

  it('holds only equations that a calculator confirms', () => {
    const question = [fc.bigInt(1n, 10n ** 9n), fc.bigInt(1n, 9n), fc.constantFrom(...METHODS), fc.bigInt(0n, 4n)];
    let checked = 0;
    const confirms = (y, m, method, start) => {
      for (const line of boards(y, m, method, { start: start || undefined }).flatMap((lines) => lines.slice(0, -1))) {
        const sides = line.replace(/ [≤>] y$/, '').split(' = ');
        const values = sides.map((side) => calculate(side, y)).filter((value) => value !== undefined);
        assert.ok(new Set(values).size <= 1, line);
        if (values.length > 1) checked++;
      }
    };
    fc.assert(fc.property(...question, confirms), { seed: 35, numRuns: 25 });
    assert.ok(checked > 200);
  });

  it('prints the same description as TeX', () => {
    const { next } = workStep(
      termsOf({ y: Y, m: 7n, method: 'algorithm2' }),
      traceRoot(Y, 7, 'algorithm2').steps[2],
      2,
    );
    const tex = asTex(next.formula, IN_PARAGRAPH);
    assert.equal(tex.replaceAll(' ', ''), String.raw`x_{3}=\lfloor(6\cdot46+5)/7\rfloor`);
  });

  it('says that a power is too large to write out, and builds none', () => {
    assert.match(boards(100n, 10n ** 30n, 'algorithm2')[0][1], /too large to write out/);
  });
});

describe('the ending of a trace', () => {
  const ending = (y, m, method, options) =>
    inFull(endingOf(termsOf({ y, m, method }), traceRoot(y, m, method, options)));

  it('gives the reason with its numbers', () => {
    assert.equal(
      ending(Y, 7n, 'algorithm2'),
      'The next value, 34, is not smaller, and 33 passes the check: 33⁷ = 42618442977 ≤ y < 34⁷ = 52523350144 (the paper’s case 2).',
    );
    assert.match(ending(-28n, 3n, 'binarySearch'), /^One candidate is left, .* ≤ \|y\| .* rounds down to −3 − 1\.$/);
  });

  it('names the budget instead, where that ended it', () => {
    assert.match(ending(Y, 7n, 'algorithm2', { budget: { steps: 2 } }), /^Stopped at the budget/);
  });
});

describe('a long power', () => {
  it('shows the same ends and length whether or not it is built', () => {
    const width = { longestInFull: 20, ends: 5 };
    for (let seed = 0; seed < 60; seed++) {
      const m = BigInt(2 + (seed % 7));
      const x = [randomBits(1500, seed), 10n ** 500n, 10n ** 500n - 1n][seed % 3];
      // The differences cancel few, many and all of the power's leading digits.
      const misses = [randomBits(900, seed) * x ** (m - 1n), x, 1n, 0n, -x].map((miss) =>
        raise(x, m, -1n, x ** m + miss),
      );
      for (const quantity of [raise(x, m), raise(x, m, m), ...misses])
        assert.deepEqual(abridge(quantity, width), abridge(built(quantity), width));
    }
  });
});

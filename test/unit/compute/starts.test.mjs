import assert from 'node:assert/strict';
import { readStart } from '../../../src/compute/jobs/panelFields.ts';
import { surveyStarts } from '../../../src/compute/jobs/starts.ts';
import { DEFAULT_BUDGET, traceRoot } from '../../../src/core/index.ts';

const EXAMPLE = { y: 52523350141n, m: 7n };
const UNTIMED = { ...DEFAULT_BUDGET, milliseconds: Infinity };

describe('the survey of starts', () => {
  it('marks the root and the paper’s starts, and counts the steps from them', () => {
    const { starts, marks, isCut } = surveyStarts(EXAMPLE, UNTIMED);
    const from = (start) => Object.values(starts.find(({ input }) => input === start).steps).join();
    assert.deepEqual(['1', '16', '32', '33', '64'].map(from), ['128,128', '21,21', '1,3', '1,1', '7,7']);
    assert.deepEqual(
      [marks.root.name, marks.algorithm1.name, marks.algorithm2.name, isCut],
      ['root 33', '32', '64', false],
    );
  });

  it('offers only starts that can be typed, and that are traced in as many steps', () => {
    const questions = [EXAMPLE, { y: 1n, m: 1n }, { y: 3n, m: 2n }, { y: 130n, m: 3n }, { y: 100n, m: 10n ** 30n }];
    for (const question of [...questions, { y: -(3n ** 200n), m: 3n }, { y: 7n ** 40n, m: 1n }]) {
      const { y, m } = question;
      const { starts } = surveyStarts(question, UNTIMED);
      assert.ok(starts.length >= 4 && starts.length <= 128);
      for (const { input, steps } of starts) {
        const start = readStart(input, question);
        for (const [method, count] of Object.entries(steps))
          assert.equal(traceRoot(y, m, method, { start }).steps.length, count, `${y}, ${m}, ${input}`);
      }
    }
  });

  it('leaves out what the budget does not reach, and says so', () => {
    const { starts, isCut } = surveyStarts(EXAMPLE, { ...UNTIMED, steps: 21 });
    assert.deepEqual([starts[0].input, isCut], ['16', true]);
    const late = surveyStarts(EXAMPLE, { ...UNTIMED, milliseconds: 0 });
    assert.deepEqual([late.starts.map(({ name }) => name), late.isCut], [['33'], true]);
  });
});

describe('a typed start', () => {
  it('may name y', () => {
    assert.deepEqual(
      ['y', 'y - 1', 'floor(|y| / 4)', 'y = 7'].map((text) => readStart(text, { y: -130n, m: 3n })),
      [130n, 129n, 32n, 7n],
    );
  });

  it('is refused with its limit as a number', () => {
    assert.throws(() => readStart('131', { y: 130n, m: 3n }), /too large. It may be from 1 up to 130, which is y\./);
    assert.throws(() => readStart('0', { y: 5n, m: 2n }), /too small.* up to 8, which is four times the root\./);
  });
});

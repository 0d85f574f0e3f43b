import assert from 'node:assert/strict';
import { describeRoot, resultInFull } from '../../../src/compute/jobs/command.ts';

const label = (y, m, wanted) => describeRoot({ y, m }).rows.find(({ part }) => part === wanted)?.label;

describe('the real root', () => {
  it('has true digits, past a run of nines or zeros', () => {
    for (const [y, m, text] of [
      [130n, 3n, 'Y = 5.0657…'],
      [52523350141n, 7n, 'Y = 33.99999999972…'],
      [1782n ** 12n + 1841n ** 12n, 12n, 'Y = 1921.999999955…'],
      [10n ** 12n + 1n, 2n, 'Y = 1000000.00000049…'],
      [-9n, 3n, 'Y = −2.0800…'],
      [49n, 2n, undefined],
    ])
      assert.equal(label(y, m, 'realRoot'), text);
    assert.equal(resultInFull({ y: -9n, m: 3n, part: 'realRoot' }), '-2.0800');
  });

  it('is just above or below an integer where the run is too long', () => {
    assert.equal(label(10n ** 5000n + 1n, 2n, 'realRoot'), 'Y is just above 100000…000000');
    for (const [y, side] of [
      [2n ** 101n - 1n, 'below 2'],
      [2n ** 101n + 1n, 'above 2'],
      [-(2n ** 101n) - 1n, 'below −2'],
      [-(2n ** 101n) + 1n, 'above −2'],
    ])
      assert.equal(label(y, 101n, 'realRoot'), `Y is just ${side}`);
  });

  it('comes with the distance to the next power', () => {
    assert.equal(label(5234n ** 3n, 2n, 'distance'), 'y is 17 below 378661²');
    assert.equal(label(-9n, 3n, 'distance'), 'y is 1 below (−2)³');
    assert.equal(resultInFull({ y: 5n, m: 10n ** 9n, part: 'distance' }), '2^1000000000 - 5');
  });
});

import assert from 'node:assert/strict';
import * as library from '../../src/library.ts';

const TEXT = ['text', '12 + 3'];
const LANGUAGE = ['languageId', 'c'];
const [Y, M] = [
  ['y', 27n],
  ['degree m', 3],
];

/** Each function's arguments, by the name that its errors give them, with a value that is right. */
const CALLS = {
  floorRoot: [Y, M],
  ceilRoot: [Y, M],
  decimalRoot: [Y, M, ['number of decimals', 2]],
  rootWithRemainder: [Y, M],
  isFloorRoot: [['x', 3n], Y, M],
  perfectPower: [Y],
  primality: [Y],
  factorize: [Y],
  shortForms: [Y],
  traceRoot: [Y, M, ['method', 'algorithm1']],
  parseInteger: [TEXT],
  findInteger: [TEXT, ['offset', 0], LANGUAGE],
  findIntegers: [TEXT, LANGUAGE],
  findLiteral: [['line', '12'], ['column', 0], LANGUAGE],
  readSelection: [TEXT, ['start', 0], ['end', 2], LANGUAGE],
  readChoices: [TEXT, ['start', 0], ['end', 2], LANGUAGE],
};

const MISTAKES = { bigint: [27, '27'], number: ['three'], string: [1.5, 1e21] };

function refuses(call, name) {
  assert.throws(call, (error) => {
    assert.ok(error instanceof TypeError || error instanceof RangeError, error);
    assert.match(error.message, new RegExp(`^(The )?${name} must be `));
    return true;
  });
}

describe('a wrong argument', () => {
  it('is tried on every function', () => {
    assert.deepEqual(
      [...Object.keys(CALLS), 'InputError'].sort(),
      Object.keys(library)
        .filter((name) => name !== 'default')
        .sort(),
    );
  });

  for (const [name, parameters] of Object.entries(CALLS)) {
    it(`of ${name} is named, with what it takes`, () => {
      const right = parameters.map(([, value]) => value);
      library[name](...right);
      for (const [index, [parameter, value]] of parameters.entries()) {
        for (const wrong of [undefined, {}, Symbol(), ...MISTAKES[typeof value]])
          refuses(() => library[name](...right.with(index, wrong)), parameter);
      }
    });
  }

  it('among the options is named too', () => {
    const trace = (options) => () => library.traceRoot(27n, 3, 'algorithm1', options);
    refuses(() => library.floorRoot(27n, 1.5), 'degree m');
    refuses(trace({ start: 8 }), 'options.start');
    refuses(() => library.findIntegers('12', 'c', { end: 'last' }), 'options.end');
    assert.throws(() => library.floorRoot(27n, '3'), /a number or a bigint, but it is the string "3"/);
  });

  it('is not an exact integer for parseInteger, nor a deadline that has passed', () => {
    assert.deepEqual([library.parseInteger(12), library.parseInteger(-12n)], [12n, -12n]);
    const { root, stoppedBy } = library.traceRoot(130n, 3, 'algorithm2', { budget: { milliseconds: -5 } });
    assert.deepEqual([root, stoppedBy], [5n, 'milliseconds']);
  });

  it('is not a budget of Infinity', () => {
    const budget = { steps: Infinity, milliseconds: Infinity, bytes: Infinity };
    assert.ok(library.traceRoot(2n ** 6000n, 2, 'binarySearch', { budget }).steps.length > 5000);
  });
});

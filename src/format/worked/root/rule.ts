// A method in three statements: where it starts, its step, and when it stops.

import { bitLength } from '../../../core/bits';
import { NEWTON_METHODS, sideOfPapersRange, startExponent, type NewtonMethod } from '../../../core/paper/start';
import { METHOD_NAMES } from '../../phrase/method';
import { ceilingOf, digitsOr, floorOf, isShort, iterate, math, power, say, type Formula, type Prose } from '../formula';
import type { Terms } from './terms';

export type Rule<Text = Prose> = Readonly<Record<'Start' | 'Step' | 'Stop', Text>>;

const [X, NEXT, FIRST] = [iterate('i'), iterate('i+1'), iterate(0)];
const STALLS = math`${NEXT} ≥ ${X}`;

/** `start` is the run's x₀, and `root` the floor root of |y|. */
export function ruleOf(terms: Terms, start: bigint, root: bigint): Rule {
  const { method, radicand: y } = terms;
  const check = math`${power('x', 'm')} ≤ ${y} < ${power(math`x + 1`, 'm')}`;
  const lowerPower = power(X, math`m − 1`);
  const correction = floorOf(math`${y} − ${power(X, 'm')}`, math`m·${lowerPower}`);
  const [midpoint, isTooLarge] = [math`${X} = ${ceilingOf(math`low + high`, 2n)}`, math`${power(X, 'm')} > ${y}`];
  switch (method) {
    case 'algorithm1':
      return {
        Start: newtonStart(terms, method, start, root),
        Step: say`${math`${NEXT} = ${X} + c`}, with the correction ${math`c = ${correction}`}`,
        Stop: say`Once ${STALLS} and ${X} or ${math`${X} + 1`} passes the check ${check}.`,
      };
    case 'algorithm2':
      return {
        Start: newtonStart(terms, method, start, root),
        Step: [math`${NEXT} = ${floorOf(math`(m − 1)·${X} + ${floorOf(y, lowerPower)}`, 'm')}`],
        Stop: say`Once ${STALLS} and ${X} passes the check ${check}.`,
      };
    case 'binarySearch':
      return {
        Start:
          root === 1n
            ? say`${math`${y} < ${power(2n, 'm')}`}, so 1 is the only candidate.`
            : say`The root is between ${math`low = 2`} and ${math`high = ${y}`}.`,
        Step: say`${midpoint}. If ${isTooLarge}, set ${math`high = ${X} − 1`}. If not, set ${math`low = ${X}`}.`,
        Stop: say`Once one candidate is left. It passes the check ${check}.`,
      };
  }
}

const OUTSIDE = {
  below: 'It is below the paper’s range, so the first step goes up.',
  above: 'It is above the paper’s range, which ends at four times the root.',
};

/** Where x₀ came from. The user's start counts as the paper's if the two are equal. */
function newtonStart(terms: Terms, method: NewtonMethod, start: bigint, root: bigint): Prose {
  const { magnitude, m } = terms;
  const owners = NEWTON_METHODS.filter((each) => start === 1n << startExponent(each, magnitude, m));
  if (owners.includes(method)) return papersStart(terms, method, start);
  const exponent = startExponent(method, magnitude, m);
  const papers = digitsOr(1n << exponent, power(2n, String(exponent)));
  const own = say`${math`${FIRST} = ${start}`} is a chosen start, in place of the paper’s ${papers}.`;
  const [other] = owners;
  if (other) return [...own, ` The paper starts ${METHOD_NAMES[other]} there.`];
  const side = sideOfPapersRange(start, magnitude, m, root);
  return side ? [...own, ` ${OUTSIDE[side]}`] : own;
}

function papersStart({ magnitude, m, radicand, degree }: Terms, method: NewtonMethod, start: bigint): Prose {
  const twoTo = (lg: Formula, divisor: Formula): Formula =>
    power(2n, ceilingOf(method === 'algorithm1' ? lg : math`${lg} + 1`, divisor));
  const general = math`${FIRST} = ${twoTo(`⌊lg ${radicand}⌋`, 'm')}`;
  const exponent = String(startExponent(method, magnitude, m));
  const particular = math`= ${twoTo(BigInt(bitLength(magnitude) - 1), degree)} = ${power(2n, exponent)}`;
  // Two formulas, so that a line can break between them. On many calculators, lg is the logarithm to base 10.
  return say`${general} ${isShort(start) ? math`${particular} = ${start}` : particular}, where ${math`lg = log₂`}.`;
}

// The plot of starts: which starts are tried, and how many steps Newton's methods take from each.

import { DEFAULT_BUDGET, floorRoot } from '../../core';
import { abs, bitLength, log2, shiftLeft } from '../../core/bits';
import { largestStart, startExponent } from '../../core/paper/start';
import { countSteps } from '../../core/paper/stepCount';
import type { Question } from '../../format/facts';
import { superscript } from '../../format/number/symbols';
import { abridge } from '../../format/number/width';
import { START_AXIS } from '../../format/panel/startAxis';
import type { StartsView, StartView } from '../../format/panel/view';
import { isShort } from '../../format/worked/formula';
import { radicandName } from '../../format/worked/root/terms';

/** A step on a longer y takes so long that fewer starts are tried. */
const LONG_BITS = 2 ** 15;
const SAMPLES = { usual: 64, long: 16 };
/** So many powers of two are tried on each side of the root. */
const NEARBY_POWERS = 4;
/** Of a long sample. The rest are zeros, so that it has a short text. */
const SIGNIFICANT_BITS = 10;

/** A start, with how it is typed and how it is read. */
interface Sample extends Pick<StartView, 'input' | 'name'> {
  readonly x: bigint;
}

/** For y ≠ 0. All starts share the time of one trace, and each may take as many steps as a trace. */
export function surveyStarts({ y: signed, m }: Question, budget = DEFAULT_BUDGET): StartsView {
  const deadline = Date.now() + budget.milliseconds;
  const mayGoOn = (steps: number): boolean => steps < budget.steps && Date.now() < deadline;
  const y = abs(signed);
  const root = floorRoot(y, m);
  const positionOf = (x: bigint): number => log2(x) - log2(root);
  // From below, the first step lands about m − 1 times as far above the root.
  const distance = ({ x }: Sample): number => positionOf(x) * (x < root ? -Math.min(Number(m - 1n), 1e9) : 1);

  const name = radicandName(signed);
  const nearRoot = (offset: bigint, added: string): Sample =>
    sample(root + offset, `iroot(${name}, ${m})${added}`, `root${added}`);
  const marks = {
    root: nearRoot(0n, ''),
    algorithm1: scaled(1n, Number(startExponent('algorithm1', y, m))),
    algorithm2: scaled(1n, Number(startExponent('algorithm2', y, m))),
  };
  const largest = largestStart(y, root);
  const ends = [sample(1n), largest === y ? sample(y, name, name) : sample(largest, `4 * ${marks.root.input}`)];
  const others = [nearRoot(-1n, ' − 1'), nearRoot(1n, ' + 1'), ...ends, ...spread(y, root, largest)];
  const wanted = [...Object.values(marks), ...others.sort((a, b) => distance(a) - distance(b))].filter(
    ({ x }, i, all) => x >= 1n && x <= largest && all.findIndex((other) => other.x === x) === i,
  );

  const counted = wanted.flatMap((start) => {
    const steps = countSteps({ y, m, root }, start.x, mayGoOn);
    return steps ? [{ ...start, steps }] : [];
  });
  const labelledRoot = isShort(root) ? { ...marks.root, name: `root ${root}` } : marks.root;
  const mark = ({ x, name }: Sample): StartsView['marks']['root'] => ({ name, position: positionOf(x) });
  return {
    starts: counted
      .sort((a, b) => (a.x < b.x ? -1 : 1))
      .map((start) => ({ ...mark(start), input: start.input, steps: start.steps })),
    marks: { root: mark(labelledRoot), algorithm1: mark(marks.algorithm1), algorithm2: mark(marks.algorithm2) },
    isCut: counted.length < wanted.length,
  };
}

/** Every start where there are few. Otherwise, starts at even distances along the axis, and some powers of two. */
function spread(y: bigint, root: bigint, largest: bigint): Sample[] {
  const count = bitLength(y) > LONG_BITS ? SAMPLES.long : SAMPLES.usual;
  const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);
  if (largest <= 2 * count) return upTo(Number(largest)).map((i) => sample(BigInt(i + 1)));
  const lgRoot = log2(root);
  const [from, to] = [START_AXIS.place(-lgRoot), START_AXIS.place(log2(largest) - lgRoot)];
  const even = upTo(count).map((i) => near(lgRoot + START_AXIS.position(from + ((to - from) * i) / count)));
  const exponents = upTo(2 * NEARBY_POWERS).map((i) => Math.max(0, Math.ceil(lgRoot) + i - NEARBY_POWERS));
  return [...exponents.map((exponent) => scaled(1n, exponent)), ...even];
}

/** A start of about 2^lg. */
function near(lg: number): Sample {
  const exponent = Math.max(0, Math.floor(lg) - SIGNIFICANT_BITS);
  return scaled(BigInt(Math.round(2 ** (lg - exponent))), exponent);
}

/** factor · 2^exponent */
function scaled(factor: bigint, exponent: number): Sample {
  const [typed, read] = factor === 1n ? ['', ''] : [`${factor} * `, `${factor}·`];
  return sample(shiftLeft(factor, exponent), `${typed}2^${exponent}`, `${read}2${superscript(exponent)}`);
}

/** A short start goes by its digits. */
function sample(x: bigint, input?: string, name?: string): Sample {
  if (isShort(x) || input === undefined) return { x, input: String(x), name: String(x) };
  return { x, input, name: name ?? abridge(x, { longestInFull: 12, ends: 4 }).text };
}

import type { JSX } from 'preact';
import type { MethodView, WorkingView } from '../format/view';

export const X = (
  <>
    x<sub>i</sub>
  </>
);
const NEXT = (
  <>
    x<sub>i+1</sub>
  </>
);

interface Props {
  readonly method: MethodView;
  readonly terms: WorkingView['terms'];
}

/** A method's start, step and stopping rule, first in letters and then with this input's numbers. */
export function Recurrence(props: Props): JSX.Element {
  const [start, step, stop] = props.method.method === 'binarySearch' ? halving(props) : newton(props);
  return (
    <dl class="recurrence">
      <dt>Start</dt>
      <dd>{start}</dd>
      <dt>Step</dt>
      <dd>{step}</dd>
      <dt>Stop</dt>
      <dd>{stop}</dd>
    </dl>
  );
}

type Parts = [start: JSX.Element, step: JSX.Element, stop: JSX.Element];

// prettier-ignore
function newton({ method, terms: { y, m, mLessOne, floorLg } }: Props): Parts {
  const isFirst = method.method === 'algorithm1';
  const exponent = (lg: string | number, degree: string): JSX.Element =>
    <sup>⌈{isFirst ? lg : `(${lg} + 1)`} / {degree}⌉</sup>;
  const step = (number: string, degree: string, lower: string, factor: string): JSX.Element => isFirst
    ? <span>{X} + ⌊({number} − {X}<sup>{degree}</sup>) / ({degree} · {X}<sup>{lower}</sup>)⌋</span>
    : <span>⌊({factor} · {X} + ⌊{number} / {X}<sup>{lower}</sup>⌋) / {degree}⌋</span>;
  return [
    method.startExponent === undefined
      ? <>x₀ = {method.start}, your own</>
      : <>x₀ = 2{exponent('⌊lg y⌋', 'm')} = 2{exponent(floorLg, m)} = 2<sup>{method.startExponent}</sup> = {method.start}</>,
    <>{NEXT} = {step('y', 'm', 'm−1', '(m − 1)')} <span class="substituted">= {step(y, m, mLessOne, mLessOne)}</span></>,
    isFirst
      ? <>If the next value is equal (case 1) or larger (case 2), check {X} and then {X} + 1. The one that passes is
          the root. If neither does, or the next value is smaller (case 3), go on.</>
      : <>While the next value is smaller (case 1), go on. Once it is not (case 2), check {X}. If it passes, it is
          the root. If it fails, as it does at a start below the root, go on.</>,
  ];
}

// prettier-ignore
function halving({ method, terms: { y, m } }: Props): Parts {
  return [
    method.start === '1'
      ? <>y &lt; 2<sup>m</sup>, so 1 is the only candidate</>
      : <>low = 2, high = y = {y}</>,
    <>{X} = ⌈(low + high) / 2⌉. If {X}<sup>{m}</sup> ≤ {y} then low = {X}, and otherwise high = {X} − 1.</>,
    <>When one candidate is left, check it.</>,
  ];
}

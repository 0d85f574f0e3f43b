import { scaleSymlog } from 'd3-scale';
import { line } from 'd3-shape';
import type { JSX } from 'preact';
import { subscript } from '../format/number/symbols';
import type { MethodView } from '../format/panel/view';
import { Axes, Figure, frameOf, HEIGHT, ticks } from './Figure';

/** More steps than this would run together. */
const MOST_DOTS = 16;

interface Props {
  readonly methods: readonly MethodView[];
  readonly method: MethodView;
  readonly row: number;
  readonly select: (method: MethodView, row: number) => void;
}

const isNewton = ({ method }: MethodView): boolean => method !== 'binarySearch';

/** The step that gives a row's value. Newton's methods are given x₀, and the last step's check gives the root. */
function stepOf(method: MethodView, row: number): number {
  return isNewton(method) ? Math.min(row, method.steps) : row + 1;
}

/** Both axes are logarithmic, or binary search would squeeze Newton's methods into a corner. */
export function ErrorPlot({ methods, method, row, select }: Props): JSX.Element {
  const lastStep = Math.max(1, ...methods.map(({ steps }) => steps));
  const mostBits = Math.max(1, ...methods.map(({ rows }) => Math.max(...rows.map(({ errorBits }) => errorBits))));
  // The mark is on the value that the selected step gives, which Newton's methods have in their next row.
  const marked = isNewton(method) && method.rows[row]?.kind === 'step' ? row + 1 : row;
  const { errorBits: error = 0, kind } = method.rows[marked] ?? {};

  const draw = (width: number): JSX.Element => {
    const frame = frameOf(width);
    const x = scaleSymlog([0, lastStep], [frame.left, frame.right]);
    const y = scaleSymlog([0, mostBits], [frame.bottom, frame.top]);
    const pointsOf = (of: MethodView): [number, number][] =>
      of.rows.map(({ errorBits }, i) => [x(stepOf(of, i)), y(errorBits)]);

    const selectNearest = ({ offsetX, offsetY }: MouseEvent): void => {
      let nearest = { distance: Infinity, of: method, index: row };
      for (const of of methods) {
        pointsOf(of).forEach(([px, py], index) => {
          // Where the lines coincide, the method in the table wins.
          const distance = Math.hypot(px - offsetX, py - offsetY) + (of === method ? 0 : 1);
          if (distance < nearest.distance) nearest = { distance, of, index };
        });
      }
      const { of, index } = nearest;
      select(of, isNewton(of) && index <= of.steps ? Math.max(0, index - 1) : index);
    };

    return (
      <>
        <Axes frame={frame} names={['step', 'bits']} scale={y} most={mostBits} />
        {ticks(lastStep, x, 32).map((tick) => (
          <text key={tick} x={x(tick)} y={frame.bottom + 16}>
            {tick}
          </text>
        ))}
        {methods.map((each) => (
          <path key={each.method} class={`series ${each.method}`} d={line()(pointsOf(each)) ?? ''} />
        ))}
        {method.rows.length <= MOST_DOTS &&
          pointsOf(method).map(([cx, cy], i) => <circle key={i} class="dot" cx={cx} cy={cy} r={2} />)}
        <circle class="selected" cx={x(stepOf(method, marked))} cy={y(error)} r={5} />
        <rect class="target" width={width} height={HEIGHT} onClick={selectNearest} />
      </>
    );
  };

  const name = kind === 'root' ? 'The answer' : `Step ${stepOf(method, marked)} gives x${subscript(marked)}, which`;
  const size = error === 0 ? 'is the root' : `is off by ${error.toFixed(1)} bits`;
  const caption = `${name} ${size}. The error is lg(1 + |x − root|), and both axes are logarithmic.`;
  return <Figure name="Error by step" caption={caption} draw={draw} />;
}

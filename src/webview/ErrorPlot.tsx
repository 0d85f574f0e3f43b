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

/** Both axes are logarithmic, or binary search would squeeze Newton's methods into a corner. */
export function ErrorPlot({ methods, method, row, select }: Props): JSX.Element {
  const lastRow = Math.max(1, ...methods.map(({ rows }) => rows.length - 1));
  const mostBits = Math.max(1, ...methods.map(({ rows }) => Math.max(...rows.map(({ errorBits }) => errorBits))));
  const { errorBits: error = 0, kind } = method.rows[row] ?? {};

  const draw = (width: number): JSX.Element => {
    const frame = frameOf(width);
    const x = scaleSymlog([0, lastRow], [frame.left, frame.right]);
    const y = scaleSymlog([0, mostBits], [frame.bottom, frame.top]);
    const pointsOf = ({ rows }: MethodView): [number, number][] => rows.map(({ errorBits }, i) => [x(i), y(errorBits)]);

    const selectNearest = ({ offsetX, offsetY }: MouseEvent): void => {
      let nearest = { distance: Infinity, of: method, index: row };
      for (const of of methods) {
        pointsOf(of).forEach(([px, py], index) => {
          // Where the lines coincide, the method in the table wins.
          const distance = Math.hypot(px - offsetX, py - offsetY) + (of === method ? 0 : 1);
          if (distance < nearest.distance) nearest = { distance, of, index };
        });
      }
      select(nearest.of, nearest.index);
    };

    return (
      <>
        <Axes frame={frame} names={['step i', 'bits']} scale={y} most={mostBits} />
        {ticks(lastRow, x, 32).map((tick) => (
          <text key={tick} x={x(tick)} y={frame.bottom + 16}>
            {tick}
          </text>
        ))}
        {methods.map((each) => (
          <path key={each.method} class={`series ${each.method}`} d={line()(pointsOf(each)) ?? ''} />
        ))}
        {method.rows.length <= MOST_DOTS &&
          pointsOf(method).map(([cx, cy], i) => <circle key={i} class="dot" cx={cx} cy={cy} r={2} />)}
        <circle class="selected" cx={x(row)} cy={y(error)} r={5} />
        <rect class="target" width={width} height={HEIGHT} onClick={selectNearest} />
      </>
    );
  };

  const name = kind === 'root' ? 'The answer' : `x${subscript(row)}`;
  const size = error === 0 ? 'is the root' : `is off by ${error.toFixed(1)} bits`;
  const caption = `${name} ${size}. The error is lg(1 + |x − root|), and both axes are logarithmic.`;
  return <Figure name="Error by step" caption={caption} draw={draw} />;
}

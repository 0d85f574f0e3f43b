import { scaleSymlog } from 'd3-scale';
import { line } from 'd3-shape';
import type { JSX } from 'preact';
import { subscript } from '../format/numbers';
import type { MethodView } from '../format/view';
import { Figure, HEIGHT } from './Figure';

const MARGIN = { top: 10, right: 16, bottom: 36, left: 48 };
/** More steps than this would run together. */
const MOST_DOTS = 16;

interface Props {
  readonly methods: readonly MethodView[];
  readonly selected: { readonly method: number; readonly step: number };
  readonly select: (method: number, step: number) => void;
}

/** Both axes are logarithmic, or binary search would squeeze Newton's methods into a corner. */
export function ErrorPlot({ methods, selected, select }: Props): JSX.Element {
  const errors = methods.map(({ rows }) => rows.map(({ errorBits }) => errorBits));
  const lastStep = Math.max(1, ...errors.map(({ length }) => length - 1));
  const mostBits = Math.max(1, ...errors.map((bits) => Math.max(...bits)));
  const error = errors[selected.method]?.[selected.step] ?? 0;

  const draw = (width: number): JSX.Element => {
    const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, HEIGHT - MARGIN.bottom];
    const x = scaleSymlog([0, lastStep], [left, right]);
    const y = scaleSymlog([0, mostBits], [bottom, top]);
    const points = errors.map((bits) => bits.map((value, i): [number, number] => [x(i), y(value)]));

    const dots = points.filter(({ length }, i) => i === selected.method && length <= MOST_DOTS).flat();

    const selectNearest = ({ offsetX, offsetY }: MouseEvent): void => {
      let nearest = { distance: Infinity, ...selected };
      points.forEach((series, method) => {
        series.forEach(([px, py], step) => {
          // Where the lines coincide, the method in the table wins.
          const distance = Math.hypot(px - offsetX, py - offsetY) + (method === selected.method ? 0 : 1);
          if (distance < nearest.distance) nearest = { distance, method, step };
        });
      });
      select(nearest.method, nearest.step);
    };

    return (
      <>
        {ticks(mostBits, y, 20).map((tick) => (
          <g key={tick} transform={`translate(0 ${y(tick)})`}>
            <line class={tick === 0 ? 'axis' : 'grid'} x1={left} x2={right} />
            <text class="end" x={left - 6} dy="0.32em">
              {COMPACT.format(tick)}
            </text>
          </g>
        ))}
        {ticks(lastStep, x, 32).map((tick) => (
          <text key={tick} x={x(tick)} y={bottom + 16}>
            {tick}
          </text>
        ))}
        <text x={(left + right) / 2} y={HEIGHT - 4}>
          step i
        </text>
        <text transform={`translate(11 ${(top + bottom) / 2}) rotate(-90)`}>bits</text>
        {methods.map(({ method }, i) => (
          <path key={method} class={`series ${method}`} d={line()(points[i] ?? []) ?? ''} />
        ))}
        {dots.map(([cx, cy], i) => (
          <circle key={i} class={`dot ${methods[selected.method]?.method ?? ''}`} cx={cx} cy={cy} r={2.5} />
        ))}
        <circle class="selected" cx={x(selected.step)} cy={y(error)} r={5} />
        <rect class="target" width={width} height={HEIGHT} onClick={selectNearest} />
      </>
    );
  };

  const size = error === 0 ? 'is the root' : `is off by ${error.toFixed(1)} bits`;
  const caption = `x${subscript(selected.step)} ${size}. The error is lg(1 + |x − root|), and both axes are logarithmic.`;
  return <Figure title="Error at each step" caption={caption} draw={draw} />;
}

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });

/** 0, 1, 2, 5, 10, 20, …, less those that would stand closer than `gap` pixels. */
function ticks(most: number, scale: (value: number) => number, gap: number): number[] {
  const kept = [0];
  for (let decade = 1; decade <= most; decade *= 10) {
    for (const tick of most > 200 ? [decade] : [decade, 2 * decade, 5 * decade]) {
      if (tick <= most && Math.abs(scale(tick) - scale(kept.at(-1) ?? 0)) >= gap) kept.push(tick);
    }
  }
  return kept;
}

/** The key to the plot: a piece of a method's line. */
export function LineSample({ method }: Pick<MethodView, 'method'>): JSX.Element {
  return (
    <svg width={22} height={8} aria-hidden="true">
      <path class={`series ${method}`} d="M1 4h20" />
    </svg>
  );
}

import { scaleLog, scaleSymlog } from 'd3-scale';
import { line } from 'd3-shape';
import type { JSX } from 'preact';
import type { CostView, TestRowView } from '../format/panel/view';
import { aboutCost, METHOD_NAMES } from '../format/phrase/method';
import { Axes, Figure, frameOf, HEIGHT, MethodLabel, nearestIndex, spacedOut } from './Figure';

interface Props {
  readonly cost: CostView | undefined;
  readonly rows: readonly TestRowView[];
  readonly isBusy: boolean;
  readonly row: number;
  readonly select: (row: number) => void;
}

/** The steps of each method over all the roots of the test: three totals, and a plot of steps against m. */
export function Cost(props: Props): JSX.Element {
  const { cost, isBusy } = props;
  return (
    <section class="cost" aria-labelledby="cost">
      <h2 id="cost">What the whole test costs</h2>
      {!cost && <p class="muted">{isBusy ? 'Counting the steps…' : 'The steps were not counted.'}</p>}
      {cost && (
        <>
          <div class="totals">
            {cost.map(({ method, total, isCut }) => (
              <div key={method}>
                <MethodLabel method={method} steps={total} isCut={isCut} />
              </div>
            ))}
          </div>
          {cost.some(({ steps }) => steps.length > 1) ? (
            <CostPlot {...props} cost={cost} />
          ) : (
            <p class="muted">{aboutCost(cost)}</p>
          )}
        </>
      )}
    </section>
  );
}

function CostPlot({ cost, rows, row, select }: Props & { cost: CostView }): JSX.Element {
  const exponents = rows.map(({ m }) => m);
  const [first = 2, last = 2] = [exponents[0], exponents.at(-1)];
  const most = Math.max(2, ...cost.flatMap(({ steps }) => steps));

  const draw = (width: number): JSX.Element => {
    const frame = frameOf(width);
    const x = scaleLog([first, last], [frame.left + 8, frame.right]);
    const y = scaleSymlog([0, most], [frame.bottom, frame.top]);
    const places = exponents.map((m) => x(m));
    const labelled = spacedOut(exponents, x, 9 * String(last).length + 6);
    return (
      <>
        <Axes frame={frame} names={['exponent m', 'steps']} scale={y} most={most} />
        {labelled.map((m) => (
          <text key={m} x={x(m)} y={frame.bottom + 16}>
            {m}
          </text>
        ))}
        {cost.map(({ method, steps }) => (
          <g key={method} class={method}>
            <path class={`series ${method}`} d={line<number>((_, i) => places[i] ?? 0, y)(steps) ?? ''} />
            {steps[row] !== undefined && <circle class="selected" cx={places[row]} cy={y(steps[row])} r={4} />}
          </g>
        ))}
        <rect
          class="target"
          width={width}
          height={HEIGHT}
          onClick={({ offsetX }) => select(nearestIndex(places, offsetX))}
        />
      </>
    );
  };

  const counts = cost.map(({ method, steps }) => `${steps[row] ?? 'uncounted'} for ${METHOD_NAMES[method]}`);
  const caption = `${aboutCost(cost)} For the selected root, they are ${counts.join(', ')}.`;
  return <Figure name="Steps by exponent" caption={caption} draw={draw} />;
}

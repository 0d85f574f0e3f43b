import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import type { JSX } from 'preact';
import { subscript } from '../format/number/symbols';
import { tangentAt, type Tangent } from '../format/panel/tangent';
import type { MethodView, RowView } from '../format/panel/view';
import { Figure, HEIGHT } from './Figure';

const SAMPLES = 240;
/** In units of the distance from the root to the iterate. A tangent that lands further away leaves the picture. */
const FARTHEST_CROSSING = 4;

interface Props {
  readonly method: MethodView;
  readonly row: number;
  readonly degree: number;
  /** y, or |y| for a negative one. */
  readonly radicand: string;
}

export function TangentPlot({ method, row: index, degree, radicand }: Props): JSX.Element | null {
  const row = method.rows[index];
  if (!row) return null;
  const tangent = tangentAt(row.logRatio, row.comparison, degree);
  const { side, curve, slope, crossing, isStraight } = tangent;
  const name = row.kind === 'root' ? 'x' : `x${subscript(index)}`;
  const root = radicand.toUpperCase();
  const hasTangent = method.method !== 'binarySearch' && row.kind === 'step';
  const showsCrossing = hasTangent && crossing <= FARTHEST_CROSSING;

  const draw = (width: number): JSX.Element => {
    const [from, to] = side > 0 ? [-0.4, 1.25] : [-1.3, Math.max(0.6, showsCrossing ? crossing + 0.3 : 1, 1.3 + side)];
    const x = scaleLinear([from, to], [0, width]);
    const y = scaleLinear(side > 0 ? [-0.5, 1.25] : [-1.35, 1.35 + side / 2], [HEIGHT, 0]);
    const clamp = (value: number): number => Math.max(-100, Math.min(100, value));
    // The iterate is a sample too, since at a high degree the curve can rise between two others.
    const positions = [side, ...Array.from({ length: SAMPLES + 1 }, (_, i) => x.invert((width * i) / SAMPLES))];
    const path = line<number>(x, (position) => y(clamp(curve(position))))(positions.sort((a, b) => a - b));
    const reach = Math.min(10, 10 / slope);
    const below = y(0) + 17;
    return (
      <>
        <line class="axis" x2={width} y1={y(0)} y2={y(0)} />
        <line class="drop" x1={x(side)} x2={x(side)} y1={y(0)} y2={y(side)} />
        <line class="axis" x1={x(0)} x2={x(0)} y1={y(0) - 5} y2={y(0) + 5} />
        <path class="curve" d={path ?? ''} />
        {hasTangent && (
          <line
            class={`tangent ${method.method}`}
            x1={x(side - reach)}
            x2={x(side + reach)}
            y1={y(side - reach * slope)}
            y2={y(side + reach * slope)}
          />
        )}
        {showsCrossing && <path class={`crossing ${method.method}`} d={`M${x(crossing)} ${y(0) - 5}l5 5-5 5-5-5z`} />}
        <circle class="selected" cx={x(side)} cy={y(side)} r={5} />
        <text class="label end" x={x(0) - 6} y={y(0) - 8}>
          {side === 0 ? `${name} = ${root}` : root}
        </text>
        {side !== 0 && (
          <text class="label" x={x(side) + (side > 0 ? 10 : 0)} y={side > 0 ? below : y(0) - 8}>
            {name}
          </text>
        )}
      </>
    );
  };

  const next = withValue(`x${subscript(index + 1)}`, method.rows[index + 1]);
  const story = hasTangent ? tangentStory(tangent, next) : storyWithoutTangent(method, row, root);
  const place = side === 0 ? 'is' : side > 0 ? 'lies above' : 'lies below';
  const nearness = isStraight && side !== 0 ? ` This close to ${root}, the curve is almost a straight line.` : '';
  const caption = `${withValue(name, row)} ${place} the real root ${root}, where the curve xᵐ − ${radicand} meets the axis. ${story}${nearness}`;
  return <Figure name={`The curve xᵐ − ${radicand} at ${name}`} caption={caption} draw={draw} />;
}

/** x₂ = 46, or only the name where the table shortens the number. */
function withValue(name: string, row: RowView | undefined): string {
  return row && row.finalDigits === undefined ? `${name} = ${row.x.join('')}` : name;
}

function storyWithoutTangent({ isCut }: MethodView, { kind }: RowView, root: string): string {
  if (kind === 'step') return 'Binary search uses only the curve’s sign.';
  if (kind === 'root') return `It is the floor of ${root}, and the method stops with it.`;
  return isCut ? 'The budget ended here.' : 'The method stops here, and takes no further step.';
}

function tangentStory({ side, crossing }: Tangent, nextName: string): string {
  if (side === 0) return `The tangent meets it there too.`;
  const where = crossing > FARTHEST_CROSSING ? 'far to the right' : 'at ◆';
  return `The tangent meets it ${where}, and the floor of that is ${nextName}.`;
}

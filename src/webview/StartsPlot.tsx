import { scaleLinear, scaleSymlog } from 'd3-scale';
import { line } from 'd3-shape';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { START_AXIS } from '../format/panel/startAxis';
import type { MethodView, StartsView, StartView } from '../format/panel/view';
import { count } from '../format/phrase/count';
import { stepsText } from '../format/phrase/method';
import { Axes, Figure, frameOf, HEIGHT, nearestIndex } from './Figure';
import { plainKey } from './keys';

const NAME = 'Steps by start';
const LESSON = 'The two algorithms take the same step, and differ only in where they start and in when they stop.';
/** In pixels: of one character of a label, at most. */
const CHARACTER_WIDTH = 7;

interface Props {
  /** Missing while the starts are counted. */
  readonly survey: StartsView | undefined;
  readonly methods: readonly MethodView[];
  /** The trace whose start is marked. */
  readonly traced: MethodView | undefined;
  readonly start: string;
  readonly setStart: (start: string) => void;
}

/** It is a slider too: choosing a point sets the start. */
export function StartsPlot({ survey, methods, traced, start, setStart }: Props): JSX.Element {
  const [pointedAt, setPointedAt] = useState<StartView>();
  if (!survey || !traced || survey.starts.length === 0) {
    const caption = survey ? 'On a number this long, no start ended within the budget.' : 'Counting the steps…';
    return <Figure name={NAME} caption={caption} draw={() => null} />;
  }
  const { starts, marks, isCut } = survey;
  const places = starts.map(({ position }) => START_AXIS.place(position));
  const tracedPlace = START_AXIS.place(traced.startPosition);
  // Next to a long root, several starts share one place.
  const typed = starts.findIndex(({ input }) => input === start);
  const current = typed >= 0 ? typed : nearestIndex(places, tracedPlace);
  const choose = (index: number): void =>
    setStart(starts[Math.max(0, Math.min(starts.length - 1, index))]?.input ?? '');

  const onKeyDown = (event: KeyboardEvent): void => {
    const all = starts.length;
    const distances = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -8, PageUp: 8 };
    const distance = { ...distances, Home: -all, End: all }[plainKey(event)];
    if (distance === undefined) return;
    event.preventDefault();
    setPointedAt(undefined);
    choose(current + distance);
  };

  const draw = (width: number): JSX.Element => {
    const frame = frameOf(width, 20);
    const marked = Object.values(marks).map(({ position }) => START_AXIS.place(position));
    const [from, to] = [Math.min(...places, ...marked), Math.max(...places, ...marked)];
    const x = scaleLinear([from, to], [frame.left, frame.right]);
    const xOf = ({ position }: Pick<StartView, 'position'>): number => x(START_AXIS.place(position));
    const most = Math.max(2, ...starts.map(({ steps }) => steps.algorithm2));
    const y = scaleSymlog([0, most], [frame.bottom, frame.top]);
    const indexAt = ({ offsetX }: MouseEvent): number => nearestIndex(places, x.invert(offsetX));
    const isTracedInView = tracedPlace >= from && tracedPlace <= to && traced.steps <= most && !traced.isCut;
    return (
      <>
        <Axes
          frame={frame}
          names={['start x₀, on a scale that is widest at the root', 'steps']}
          scale={y}
          most={most}
        />
        <Marks {...{ survey, frame, xOf }} />
        {(['algorithm1', 'algorithm2'] as const).map((method) => (
          <path
            key={method}
            class={`series ${method}`}
            d={line<StartView>(xOf, ({ steps }) => y(steps[method]))(starts) ?? ''}
          />
        ))}
        {pointedAt && <circle class="dot" cx={xOf(pointedAt)} cy={y(pointedAt.steps.algorithm2)} r={3.5} />}
        {isTracedInView && <circle class="selected" cx={x(tracedPlace)} cy={y(traced.steps)} r={5} />}
        <rect
          class="target"
          width={width}
          height={HEIGHT}
          onClick={(event) => choose(indexAt(event))}
          onPointerMove={(event) => setPointedAt(starts[indexAt(event)])}
          onPointerLeave={() => setPointedAt(undefined)}
        >
          {pointedAt && <title>{summaryOf(pointedAt)}</title>}
        </rect>
      </>
    );
  };

  const omitted = isCut ? ' Starts that take more than the budget are left out.' : '';
  return (
    <Figure
      name={NAME}
      caption={`${LESSON} Choose a point to start there.${omitted}`}
      draw={draw}
      role="slider"
      tabindex={0}
      aria-valuemin={0}
      aria-valuemax={starts.length - 1}
      aria-valuenow={current}
      aria-valuetext={summaryOfTraces(methods)}
      onKeyDown={onKeyDown}
    />
  );
}

function summaryOf({ name, steps }: StartView): string {
  return `From ${name}, Algorithm 1 takes ${count(steps.algorithm1, 'step')} and Algorithm 2 takes ${steps.algorithm2}.`;
}

/** The start that is set need not be among the plot's points, so its counts come from the traces. */
function summaryOfTraces([first, second]: readonly MethodView[]): string | undefined {
  if (!first || !second) return undefined;
  const [start = '', otherStart = ''] = [first, second].map(({ rows }) => rows[0]?.x.join(''));
  const other = `${otherStart === start ? '' : `from ${otherStart}, `}Algorithm 2 takes ${second.isCut ? 'over ' : ''}${second.steps}`;
  return `From ${start}, Algorithm 1 takes ${stepsText(first.steps, first.isCut)} and ${other}.`;
}

interface MarksProps {
  readonly survey: StartsView;
  readonly frame: ReturnType<typeof frameOf>;
  readonly xOf: (start: Pick<StartView, 'position'>) => number;
}

/** The paper's starts are named above the plot, and the root and the two ends below it. */
function Marks({ survey: { starts, marks }, frame, xOf }: MarksProps): JSX.Element {
  const { root, algorithm1, algorithm2 } = marks;
  const half = (text: string): number => (text.length * CHARACTER_WIDTH) / 2;
  const inView = (at: number, room: number): number => Math.max(room, Math.min(frame.right + 14 - room, at));
  const label = (text: string, at: number, height: number): JSX.Element => (
    <text key={text} x={inView(at, half(text))} y={height}>
      {text}
    </text>
  );
  const [first, second] = [`Alg. 1: ${algorithm1.name}`, `Alg. 2: ${algorithm2.name}`];
  // The two names move apart where their lines are close.
  const between = inView((xOf(algorithm1) + xOf(algorithm2)) / 2, 2 * Math.max(half(first), half(second)) + 4);
  const isClear = ({ name, position }: StartView): boolean =>
    Math.abs(inView(xOf({ position }), half(name)) - inView(xOf(root), half(root.name))) >
    half(name) + half(root.name) + 4;
  const ends = [starts[0], starts.at(-1)].filter((end) => end !== undefined).filter(isClear);
  return (
    <>
      {Object.entries(marks).map(([name, mark]) => (
        <line
          key={name}
          class={`mark ${name}`}
          x1={xOf(mark)}
          x2={xOf(mark)}
          y1={frame.top - 6}
          y2={frame.bottom + 4}
        />
      ))}
      {algorithm1.position === algorithm2.position
        ? label(`Both start at ${algorithm1.name}`, xOf(algorithm1), 10)
        : [
            label(first, Math.min(xOf(algorithm1), between - half(first) - 4), 10),
            label(second, Math.max(xOf(algorithm2), between + half(second) + 4), 10),
          ]}
      {label(root.name, xOf(root), frame.bottom + 16)}
      {ends.map((end) => label(end.name, xOf(end), frame.bottom + 16))}
    </>
  );
}

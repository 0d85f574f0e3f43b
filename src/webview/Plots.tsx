import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { MethodView, WorkingView } from '../format/panel/view';
import { ErrorPlot } from './ErrorPlot';
import { StartsPlot } from './StartsPlot';
import { Tabs } from './Tabs';
import { TangentPlot } from './TangentPlot';
import { useReply } from './useReply';

const TITLES = [
  ['tangent', 'Tangent'],
  ['error', 'Error by step'],
  ['starts', 'Steps by start'],
] as const;
type PlotName = (typeof TITLES)[number][0];

const ROOM_FOR_ALL = matchMedia('(width >= 900px)');

interface Props {
  readonly working: WorkingView;
  readonly question: string;
  readonly method: MethodView;
  readonly row: number;
  readonly select: (method: MethodView, row: number) => void;
  /** The text of the field. */
  readonly start: string;
  readonly setStart: (start: string) => void;
}

/** The three plots side by side, or one at a time in a narrow panel. */
export function Plots({ working, question, method, row, select, start, setStart }: Props): JSX.Element {
  const [chosen, setChosen] = useState<PlotName>('tangent');
  const showsAll = useMatch(ROOM_FOR_ALL);
  // The starts stay for as long as y and m do.
  const reply = useReply(showsAll || chosen === 'starts' ? { part: 'starts' } : undefined, question);
  const survey = reply?.key === question ? reply.view : undefined;
  const { methods, degree, radicand } = working;
  // Binary search has no start, so the plot of starts then marks Algorithm 1's.
  const newton = method.method === 'binarySearch' ? methods[0] : method;
  const plots = {
    tangent: <TangentPlot {...{ method, row, degree, radicand }} />,
    error: <ErrorPlot {...{ methods, method, row, select }} />,
    starts: <StartsPlot {...{ survey, methods, start, setStart }} traced={newton} />,
  };
  if (showsAll) {
    return (
      <div class="plots all">
        {TITLES.map(([name, title]) => (
          <div key={name} role="group" aria-label={title} tabIndex={name === 'starts' ? undefined : 0}>
            <h3>{title}</h3>
            {plots[name]}
          </div>
        ))}
      </div>
    );
  }
  return (
    <div class="plots">
      <Tabs name="Plot" controls="plot" tabs={TITLES} selected={chosen} select={setChosen} />
      <div id="plot" role="tabpanel" aria-labelledby={chosen} tabIndex={chosen === 'starts' ? undefined : 0}>
        {plots[chosen]}
      </div>
    </div>
  );
}

function useMatch(query: MediaQueryList): boolean {
  const [matches, setMatches] = useState(query.matches);
  useLayoutEffect(() => {
    const update = (): void => setMatches(query.matches);
    query.addEventListener('change', update);
    return () => query.removeEventListener('change', update);
  }, [query]);
  return matches;
}

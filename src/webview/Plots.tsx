import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import type { MethodView, StartsView, WorkingView } from '../format/panel/view';
import { ShownId } from './CopyableNumber';
import { ErrorPlot } from './ErrorPlot';
import { ask } from './host';
import { StartsPlot } from './StartsPlot';
import { Tabs } from './Tabs';
import { TangentPlot } from './TangentPlot';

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
  const survey = useSurvey(question, showsAll || chosen === 'starts');
  const { methods, degree } = working;
  // Binary search has no start, so the plot of starts then marks Algorithm 1's.
  const newton = method.method === 'binarySearch' ? methods[0] : method;
  const plots = {
    tangent: <TangentPlot {...{ method, row, degree }} />,
    error: <ErrorPlot {...{ methods, method, row, select }} />,
    starts: <StartsPlot {...{ survey, start, setStart }} traced={newton} />,
  };
  if (showsAll) {
    return (
      <div class="plots all">
        {TITLES.map(([name, title]) => (
          <div key={name}>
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
      <div id="plot" role="tabpanel" aria-labelledby={chosen}>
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

/** Asks for the starts only once they are shown, and keeps them for as long as y and m stay. */
function useSurvey(question: string, isShown: boolean): StartsView | undefined {
  const shown = useContext(ShownId);
  const [known, setKnown] = useState<{ question: string; survey: StartsView }>();
  const survey = known?.question === question ? known.survey : undefined;
  useLayoutEffect(() => {
    if (!isShown || survey) return undefined;
    return ask(
      (id) => ({ type: 'surveyStarts', id, shown }),
      (message) => message.type === 'starts' && setKnown({ question, survey: message.starts }),
    );
  }, [shown, isShown]);
  return survey;
}

import type { JSX } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import type { CostView, TestRowView, TestView } from '../format/panel/view';
import { PAPER } from '../format/phrase/method';
import { Board } from './Board';
import { ShownId } from './CopyableNumber';
import { Cost } from './Cost';
import { Exports } from './Exports';
import { send } from './host';
import { RowGrid, textColumn, widthOf, type Column } from './RowGrid';
import { Text } from './Text';

interface Props {
  readonly test: TestView;
  /** Missing until it is counted. */
  readonly cost: CostView | undefined;
  readonly isBusy: boolean;
  readonly row: number;
  readonly select: (row: number) => void;
}

/** The perfect-power test: its reasons, its rows with the selected one worked, its ending and its cost. */
export function TestPage({ test, cost, isBusy, row, select }: Props): JSX.Element {
  const { argument, rows, ways, moreWays } = test;
  const shown = useContext(ShownId);
  const columns = useMemo(() => columnsOf(rows), [rows]);
  const open = (): void => send({ type: 'openRoot', shown, row });
  return (
    <>
      <section class="test" aria-labelledby="reasons">
        <h2 id="reasons" class="unseen">
          The test
        </h2>
        <ul>
          {argument.reasons.map((reason, i) => (
            <li key={i}>
              <Text parts={reason} />
            </li>
          ))}
        </ul>
        {rows.length > 0 && (
          <div class="roots">
            <p class="plan">
              <Text parts={argument.plan} />
            </p>
            <RowGrid name="The roots" selected={row} {...{ columns, rows, select, open }} />
            <Board method={undefined} row={row}>
              <button class="link" onClick={open} title="In the table, Enter does the same">
                Trace this root
              </button>
            </Board>
          </div>
        )}
        <p class="ending">
          {argument.ending.map((sentence) => [<Text parts={sentence} />, ' '])}
          <b>
            <Text parts={argument.verdict} />
          </b>
        </p>
        {ways.length > 1 && (
          <p class="ways">
            Every way to write it: {ways.map((way, i) => [i > 0 && ' = ', <span class="formula">{way}</span>])}
            {moreWays && `, ${moreWays}`}.
          </p>
        )}
      </section>
      {rows.length > 0 && <Cost {...{ cost, rows, isBusy, row, select }} />}
      <p class="muted">⌊x⌋ is x rounded down. The test is from {PAPER}.</p>
      <Exports method={undefined} />
    </>
  );
}

function columnsOf(rows: readonly TestRowView[]): Column<TestRowView>[] {
  return [
    textColumn(rows, 'm', ({ m }) => String(m)),
    textColumn(rows, 'Floor root x', ({ root }) => root),
    {
      heading: 'xᵐ',
      cell: ({ power, comparison }) => [<span class="value">{power} </span>, comparison],
      width: widthOf(rows.map(({ comparison }) => comparison)),
      class: 'comparison',
    },
    { heading: <span class="unseen">If exact</span>, cell: ({ remark }) => remark, width: 0, class: 'remark' },
  ];
}

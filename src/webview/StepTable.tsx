import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { MethodView, RowView } from '../format/panel/view';
import { METHOD_NAMES, relation } from '../format/phrase/method';
import { RowGrid, textColumn, widthOf, type Column } from './RowGrid';

interface Props {
  readonly method: MethodView;
  readonly radicand: string;
  readonly selected: number;
  readonly select: (row: number) => void;
}

export function StepTable({ method, radicand, selected, select }: Props): JSX.Element {
  const columns = useMemo(() => columnsOf(method, radicand), [method, radicand]);
  return (
    <div class="steps">
      <RowGrid name={`${METHOD_NAMES[method.method]} steps`} rows={method.rows} {...{ columns, selected, select }} />
    </div>
  );
}

const FINAL = 'The leading digits that no later step changes';

function columnsOf({ method, rows }: MethodView, radicand: string): Column<RowView>[] {
  const finalDigits = textColumn(rows, <abbr title={FINAL}>Final</abbr>, (row) => String(row.finalDigits ?? ''));
  const isLong = finalDigits.width > 0;
  const details = method === 'binarySearch' ? ['Low', 'High'] : ['Change'];
  return [
    textColumn(rows, 'Step', ({ kind }, i) => (kind === 'step' ? String(i + 1) : 'end')),
    { heading: 'x', cell: iterate, width: widthOf(rows.map(({ x }) => x.join(''))), class: 'iterate' },
    ...(isLong ? [finalDigits] : []),
    ...details.map((heading, i) => ({ ...textColumn(rows, heading, (row) => row.details[i] ?? ''), class: 'detail' })),
    // Beside long numbers, the worked step needs the room.
    {
      ...textColumn(rows, 'xᵐ', ({ comparison }) => `${relation(comparison)} ${radicand}`),
      class: isLong ? 'detail' : '',
    },
    { ...textColumn(rows, <span class="unseen">Remark</span>, ({ remark }) => remark ?? ''), class: 'remark' },
  ];
}

function iterate({ x: [final, rest] }: RowView): JSX.Element {
  return (
    <span class="digits">
      {final && <mark title={FINAL}>{final}</mark>}
      {rest}
    </span>
  );
}

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { AttemptView, SearchView } from '../format/panel/view';
import { CopyableNumber } from './CopyableNumber';
import { RowGrid, textColumn, type Column } from './RowGrid';

export function PowerSearch({ search }: { search: SearchView }): JSX.Element {
  const { attempts, stopNotice, conclusion } = search;
  const [selection, setSelection] = useState({ row: 0, of: search });
  const columns = useMemo(() => columnsOf(attempts), [attempts]);
  return (
    <section class="search" aria-labelledby="search">
      <h2 id="search">Is y a perfect power?</h2>
      <p class="conclusion">{conclusion}</p>
      <p class="muted">
        Take the floor root for each prime p up to lg y (odd p only, if y is negative). When one is exact, go on from
        that root and try the same p again.
      </p>
      {stopNotice && <p class="message warning">{stopNotice}</p>}
      {attempts.length > 0 && (
        <RowGrid
          name="Prime exponents tried"
          columns={columns}
          rows={attempts}
          selected={selection.of === search ? selection.row : 0}
          select={(row) => setSelection({ row, of: search })}
        />
      )}
    </section>
  );
}

/** In characters: the copy button, and the number of digits after it. */
const [BUTTON_WIDTH, LENGTH_WIDTH] = [3, 12];

function columnsOf(attempts: readonly AttemptView[]): Column<AttemptView>[] {
  const rootWidths = attempts.map(({ root }) => root.text.length + BUTTON_WIDTH + (root.isCut ? LENGTH_WIDTH : 0));
  return [
    textColumn(attempts, 'p', ({ exponent }) => String(exponent)),
    textColumn(attempts, 'Exact', ({ isExact }) => (isExact ? 'yes' : 'no')),
    {
      heading: 'Floor root',
      cell: ({ root }) => <CopyableNumber value={root} name="the floor root" />,
      width: Math.max(...rootWidths),
    },
    { ...textColumn(attempts, 'Taken of', ({ radicand }) => radicand), class: 'radicand' },
  ];
}

import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { IconButton } from './IconButton';

const PAGE_SIZE = 12;

interface Props<Row> {
  readonly name: string;
  readonly columns: readonly ComponentChildren[];
  readonly rows: readonly Row[];
  readonly cells: (row: Row, index: number) => JSX.Element;
  readonly selected: number;
  readonly select: (index: number) => void;
}

/** A table with one selected row, which the mouse and the arrow keys move. Only that row's page is drawn. */
export function RowGrid<Row>({ name, columns, rows, cells, selected, select }: Props<Row>): JSX.Element {
  const first = selected - (selected % PAGE_SIZE);
  const [page, pages] = [first / PAGE_SIZE + 1, Math.ceil(rows.length / PAGE_SIZE)];
  const move = (distance: number): void => select(Math.max(0, Math.min(rows.length - 1, selected + distance)));

  const body = useRef<HTMLTableSectionElement>(null);
  const isKeyboardMove = useRef(false);
  useLayoutEffect(() => {
    if (isKeyboardMove.current) body.current?.rows[selected - first]?.focus();
    isKeyboardMove.current = false;
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const all = rows.length;
    const distance = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE_SIZE, PageDown: PAGE_SIZE, Home: -all, End: all }[
      event.key
    ];
    if (distance === undefined) return;
    event.preventDefault();
    isKeyboardMove.current = true;
    move(distance);
  };

  // Not `disabled`, which would drop the keyboard's focus at either end.
  const turn = (label: string, distance: number, path: string): JSX.Element => (
    <IconButton
      label={label}
      path={path}
      aria-disabled={page === (distance < 0 ? 1 : pages)}
      onClick={() => move(distance)}
    />
  );

  return (
    <>
      <div class="scroller">
        <table role="grid" aria-label={name} aria-rowcount={rows.length + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {columns.map((column, i) => (
                <th key={i} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody ref={body} onKeyDown={onKeyDown}>
            {rows.slice(first, first + PAGE_SIZE).map((row, i) => (
              <tr
                key={first + i}
                aria-rowindex={first + i + 2}
                aria-selected={first + i === selected}
                tabIndex={first + i === selected ? 0 : -1}
                onClick={() => select(first + i)}
              >
                {cells(row, first + i)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {pages > 1 && (
        <div class="row pager" role="group" aria-label={`Pages of ${name}`}>
          {turn('First page', -rows.length, 'M4.5 3v10M12 3 7 8l5 5')}
          {turn('Previous page', -PAGE_SIZE, 'M10.5 3l-5 5 5 5')}
          <span class="muted">
            Page {page} of {pages}
          </span>
          {turn('Next page', PAGE_SIZE, 'M5.5 3l5 5-5 5')}
          {turn('Last page', rows.length, 'M11.5 3v10M4 3l5 5-5 5')}
        </div>
      )}
    </>
  );
}

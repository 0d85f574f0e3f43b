import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { plainKey } from './keys';

/** In pixels. Every row has this height, so that the rows in view follow from the scroll position. */
const ROW_HEIGHT = 20;
const ROWS_IN_VIEW = 9;
/** So many more are drawn on each side, for a scroll that is quicker than the drawing. */
const SPARE_ROWS = 12;

export interface Column<Row> {
  readonly heading: ComponentChildren;
  readonly cell: (row: Row, index: number) => ComponentChildren;
  /** In characters, for the longest cell of all. Without it the column would change its width in a scroll. */
  readonly width: number;
  readonly class?: string;
}

interface Props<Row> {
  readonly name: string;
  /** The first one heads the rows. */
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  readonly selected: number;
  readonly select: (index: number) => void;
  /** What Enter and a double click do with the selected row. */
  readonly open?: () => void;
}

/** A scrolling table with one selected row, which the mouse and the keyboard move. Only the rows in view are drawn. */
export function RowGrid<Row>({ name, columns, rows, selected, select, open }: Props<Row>): JSX.Element {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const readScroll = (): void => setTopRow(Math.floor((scroller.current?.scrollTop ?? 0) / ROW_HEIGHT));
  useLayoutEffect(() => {
    const [least, most] = [(selected + 1 - ROWS_IN_VIEW) * ROW_HEIGHT, selected * ROW_HEIGHT];
    scroller.current?.scrollTo({ top: Math.min(most, Math.max(least, scroller.current.scrollTop)) });
    readScroll();
  }, [selected, rows]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const key = plainKey(event);
    if (key === 'Enter') open?.();
    const [page, all] = [ROWS_IN_VIEW - 1, rows.length];
    const distance = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -all, End: all }[key];
    if (distance === undefined) return;
    event.preventDefault();
    select(Math.max(0, Math.min(rows.length - 1, selected + distance)));
  };

  const end = Math.min(rows.length, topRow + ROWS_IN_VIEW + SPARE_ROWS);
  const first = Math.max(0, end - ROWS_IN_VIEW - 2 * SPARE_ROWS);
  const gap = (count: number): JSX.Element => <tr aria-hidden="true" style={{ height: count * ROW_HEIGHT }} />;
  return (
    <div
      class="scroller"
      ref={scroller}
      style={{ '--row-height': `${ROW_HEIGHT}px`, maxHeight: (ROWS_IN_VIEW + 1) * ROW_HEIGHT }}
      onScroll={readScroll}
    >
      <table
        role="grid"
        tabIndex={0}
        aria-label={name}
        aria-rowcount={rows.length + 1}
        aria-activedescendant={selected >= first && selected < end ? `${id}-${selected}` : undefined}
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column, i) => (
              <th key={i} scope="col" class={column.class} style={{ minWidth: `${column.width}ch` }}>
                <span>{column.heading}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {gap(first)}
          {rows.slice(first, end).map((row, offset) => {
            const index = first + offset;
            return (
              <tr
                key={index}
                id={`${id}-${index}`}
                aria-rowindex={index + 2}
                aria-selected={index === selected}
                onClick={() => select(index)}
                onDblClick={open}
              >
                {columns.map((column, i) => {
                  const Cell = i === 0 ? 'th' : 'td';
                  return (
                    <Cell key={i} scope={i === 0 ? 'row' : undefined} class={column.class}>
                      {column.cell(row, index)}
                    </Cell>
                  );
                })}
              </tr>
            );
          })}
          {gap(rows.length - end)}
        </tbody>
      </table>
    </div>
  );
}

/** A column of plain text, as wide as its longest cell in these rows. */
export function textColumn<Row>(
  rows: readonly Row[],
  heading: ComponentChildren,
  cell: (row: Row, index: number) => string,
): Column<Row> {
  return { heading, cell, width: widthOf(rows.map(cell)) };
}

/** The length of the longest of some texts. */
export function widthOf(texts: readonly string[]): number {
  return Math.max(0, ...texts.map(({ length }) => length));
}

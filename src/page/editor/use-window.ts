import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { pageStart } from '../components/pager.js';
import { type Grid, IDS, type Spot } from '../problem/grid.js';

export const ROWS_SHOWN = 25;
export const COLUMNS_SHOWN = 20;

export const spotKey = ({ row, column }: Spot): string => `${row}:${column}`;

/** The part of a grid that is in the document. */
export interface GridWindow {
  readonly table: RefObject<HTMLTableElement | null>;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Brings a cell into the window, and gives it the focus. */
  goTo(spot: Spot): void;
  setFirst(spot: Partial<Spot>): void;
}

function pageAround(position: number, size: number, total: number): number[] {
  const first = pageStart(Math.min(position, total - 1), size);
  return Array.from({ length: Math.min(size, total - first) }, (_, k) => first + k);
}

/** The window moves to a fault in the very render that brings it, so that the form finds its cell to focus. */
export function useWindow(grid: Grid, faulty?: Spot): GridWindow {
  const table = useRef<HTMLTableElement>(null);
  const anchor = useRef({ row: 0, column: 0 }).current;
  const [move, setMove] = useState<{ readonly focus?: Spot }>({});
  const include = ({ row = IDS, column = IDS }: Partial<Spot> = {}): void => {
    if (typeof row === 'number' && row !== IDS) anchor.row = row;
    if (column !== IDS) anchor.column = column;
  };
  useMemo(() => include(faulty), [faulty]);
  useLayoutEffect(() => {
    if (move.focus) table.current?.querySelector<HTMLElement>(`[data-spot="${spotKey(move.focus)}"]`)?.focus();
  }, [move]);

  return {
    table,
    rows: pageAround(anchor.row, ROWS_SHOWN, grid.rows.length),
    columns: pageAround(anchor.column, COLUMNS_SHOWN, grid.columns.length),
    goTo(focus) {
      include(focus);
      setMove({ focus });
    },
    setFirst(spot) {
      include(spot);
      setMove({});
    },
  };
}

const STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

/** Up, Down and Enter move within a column, as in a spreadsheet. A choice keeps its keys. */
export function moveByArrow(event: KeyboardEvent): void {
  const { target, key, ctrlKey, metaKey, isComposing } = event;
  if (!(target instanceof HTMLInputElement) || !STEPS[key] || ctrlKey || metaKey || isComposing) return;
  event.preventDefault();
  const column = target.dataset.spot?.split(':').at(-1);
  const cells = [
    ...(target.closest('table')?.querySelectorAll<HTMLInputElement>(`input[data-spot$=":${column}"]`) ?? []),
  ];
  const next = cells[cells.indexOf(target) + STEPS[key]] as HTMLInputElement | undefined;
  next?.focus();
  next?.select();
}

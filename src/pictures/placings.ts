// Where alternatives stand among ranks or categories, as a grid.
import { chart, layer, pixels, type PlacedText, ROW, rowAt, rowGuides, rowLabels, type Spec, texts } from './chart.js';
import { type Figure, firstOf, MOST_ALTERNATIVES, MOST_CRITERIA } from './figure.js';
import { widest } from './font.js';
import { fit, labelsOf, wrap } from './labels.js';
import { BLUE, FAINT, GREY, MUTED } from './palette.js';
import type { Range } from './ranges.js';

const COLUMN = 240;
const MOST_IN_CELL = 12;

function lines(values: readonly Record<'x' | 'y' | 'x2' | 'y2', number>[], mark: Spec): Spec {
  return layer(values, mark, { x: pixels('x'), y: pixels('y'), x2: { field: 'x2' }, y2: { field: 'y2' } });
}

export interface Placing {
  readonly id: string;
  readonly rank: number;
}

/** A row for each rank up to the largest, and a column for each ranking by its heading. */
export async function rankColumns(rankings: ReadonlyMap<string, readonly Placing[]>): Promise<Figure> {
  const largest = [...rankings.values()].flat().reduce((most, { rank }) => Math.max(most, rank), 1);
  const headings = [...rankings.keys()];
  const width = headings.length * COLUMN;
  const rows = Array.from({ length: Math.min(largest, MOST_ALTERNATIVES) }, (_, r) =>
    Array.from(rankings.values(), (placings) => placings.filter(({ rank }) => rank === r + 1).map(({ id }) => id)),
  );
  const cells: PlacedText[] = [];
  let line = 0;
  const tops = rows.map((row) => {
    const top = line++;
    row.forEach((ids, c) => {
      const more = ids.length > MOST_IN_CELL ? [`and ${ids.length - MOST_IN_CELL} more`] : [];
      const own = wrap(
        [...ids.slice(0, MOST_IN_CELL).map((id) => fit(id, COLUMN - 20)), ...more].join(', '),
        COLUMN - 12,
      );
      cells.push(...own.map((text, k) => ({ x: c * COLUMN + 4, y: rowAt(top + k), text })));
      line = Math.max(line, top + own.length);
    });
    return top;
  });
  const layers = [
    lines(
      tops.map((top) => ({ x: -30, x2: width, y: top * ROW, y2: top * ROW })),
      { type: 'rule', color: FAINT },
    ),
    texts(
      headings.map((text, c) => ({ x: c * COLUMN + 4, y: -10, text })),
      { align: 'left', fontWeight: 'bold' },
    ),
    texts(
      tops.map((top, r) => ({ x: -10, y: rowAt(top), text: String(r + 1) })),
      { align: 'right', color: MUTED },
    ),
    texts(cells, { align: 'left' }),
  ];
  return {
    drawing: await chart({ width, height: line * ROW, layer: layers }),
    notes: largest > rows.length ? [`Only the first ${rows.length} ranks are shown.`] : [],
    sentences: rows.map(
      (row, r) => `Rank ${r + 1}. ${row.map((ids, c) => `${headings[c]}: ${ids.join(', ') || 'none'}.`).join(' ')}`,
    ),
  };
}

/** A row for each alternative and a column for each category, in their order. Its cells are shaded, or else boxed. */
export async function assignmentGrid(
  all: readonly Range[],
  categories: readonly string[],
  isDashed: boolean,
): Promise<Figure> {
  const [rows, fewerRows] = firstOf(all);
  const [shown, fewerColumns] = firstOf(categories, 'categories', MOST_CRITERIA);
  const headings = labelsOf(shown, 140);
  const step = Math.max(60, widest(headings) + 12);
  const [width, height] = [shown.length * step, rows.length * ROW];
  const inset = isDashed ? 4 : 1;
  const boxes = rows.flatMap(({ first, last }, i) =>
    first < shown.length
      ? {
          x: first * step + inset,
          x2: Math.min(last + 1, shown.length) * step - inset,
          y: i * ROW + inset,
          y2: (i + 1) * ROW - inset,
        }
      : [],
  );
  const borders = Array.from({ length: shown.length + 1 }, (_, h) => ({ x: h * step, x2: h * step, y: 0, y2: height }));
  const layers = [
    rowGuides(rows.length, width),
    lines(
      boxes,
      isDashed ? { type: 'rect', fill: '#ffffff', stroke: BLUE, strokeWidth: 2 } : { type: 'rect', fill: BLUE },
    ),
    lines(borders, { type: 'rule', color: GREY, ...(isDashed && { strokeDash: [4, 3] }) }),
    texts(headings.map((text, h) => ({ x: (h + 0.5) * step, y: -10, text }))),
    rowLabels(rows.map(({ id }) => id)),
  ];
  return {
    drawing: await chart({ width, height, layer: layers }),
    notes: ['The best category is on the right.', ...fewerRows, ...fewerColumns],
    sentences: rows.map(
      ({ id, first, last }) => `${id}: ${categories[first]}${last > first ? ` to ${categories[last]}` : ''}.`,
    ),
  };
}

import { chart, column, layer, pixels, rowLabels, ROW, rowAt, rowGuides } from './chart.js';
import { type Figure, firstOf } from './figure.js';
import { numberWriter, tickFormat } from './numbers.js';
import { BLUE, INK, PALE_BLUE } from './palette.js';

export interface FuzzyRow {
  readonly id: string;
  /** Three or four. */
  readonly corners: readonly number[];
  /** The plain number that stands for it. */
  readonly value: number;
}

/** A triangle or a trapezoid a row, on one axis. `kind` says what the rows are, in the plural. */
export async function fuzzyNumbers(all: readonly FuzzyRow[], kind: string, meaning: string): Promise<Figure> {
  const [rows, notes] = firstOf(all, kind);
  const width = 400;
  const numbers = rows.flatMap(({ corners }) => corners);
  const write = numberWriter(numbers);
  const outlines = rows.flatMap(({ corners }, row) =>
    corners.map((x, k) => ({ x, row, k, y: rowAt(row) + (k === 0 || k === corners.length - 1 ? 8 : -8) })),
  );
  const marks = rows.map(({ value }, row) => ({ x: value, top: rowAt(row) - 8, bottom: rowAt(row) + 8 }));
  const axis = { title: null, format: tickFormat(numbers), tickCount: 6 };
  const x = { field: 'x', type: 'quantitative', scale: { zero: false }, axis };
  const readings = rows.map(({ corners, value }) => `${write(value)} from (${corners.map(write).join('; ')})`);
  const layers = [
    rowGuides(rows.length, width),
    layer(
      outlines,
      {
        type: 'line',
        interpolate: 'linear-closed',
        stroke: BLUE,
        fill: PALE_BLUE,
        strokeWidth: 1.2,
        strokeJoin: 'round',
      },
      { x, y: pixels('y'), detail: { field: 'row' }, order: { field: 'k', type: 'quantitative' } },
    ),
    layer(marks, { type: 'rule', color: INK, strokeWidth: 2 }, { x, y: pixels('top'), y2: { field: 'bottom' } }),
    rowLabels(rows.map(({ id }) => id)),
    column(readings, width + 14),
  ];
  return {
    drawing: await chart({ width, height: rows.length * ROW, layer: layers }),
    notes: [
      `Each shape spans the possible values, and is highest at the most plausible. The stroke is ${meaning}. The more two shapes overlap, the less sure their order is.`,
      ...notes,
    ],
    sentences: rows.map(({ id }, i) => `${id}: ${readings[i]}.`),
  };
}

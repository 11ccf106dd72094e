import { chart, column, layer, pixels, ROW, rowAt, rowGuides, rowLabels } from './chart.js';
import { type Figure, firstOf } from './figure.js';
import { percent } from './numbers.js';
import { BLUE, INK } from './palette.js';

/** Shares of the total weight. */
export interface WeightInterval {
  readonly id: string;
  readonly lower: number;
  readonly upper: number;
  readonly weight: number;
}

export async function weightIntervals(all: readonly WeightInterval[]): Promise<Figure> {
  const [rows, notes] = firstOf(all, 'criteria');
  const width = 400;
  const values = rows.map(({ lower, upper, weight }, i) => ({ lower, upper, weight, y: rowAt(i) }));
  const axis = { title: 'share of the total weight', format: '.0%', tickCount: 5 };
  const along = (field: string): object => ({ field, type: 'quantitative', scale: { domain: [0, 1] }, axis });
  const readings = rows.map(
    ({ lower, upper, weight }) => `${percent(lower, 1)} to ${percent(upper, 1)}, now ${percent(weight, 1)}`,
  );
  const layers = [
    rowGuides(rows.length, width),
    layer(
      values,
      { type: 'rule', color: BLUE, strokeWidth: 10 },
      { x: along('lower'), x2: { field: 'upper' }, y: pixels('y') },
    ),
    layer(
      values,
      { type: 'point', shape: 'diamond', size: 150, fill: '#ffffff', stroke: INK, strokeWidth: 1.5, opacity: 1 },
      { x: along('weight'), y: pixels('y') },
    ),
    rowLabels(rows.map(({ id }) => id)),
    column(readings, width + 14),
  ];
  return {
    drawing: await chart({ width, height: rows.length * ROW, layer: layers }),
    notes: [
      'The result holds while one weight stays on its bar and the others keep their proportions. ◇ is the present weight.',
      ...notes,
    ],
    sentences: rows.map(({ id }, i) => `${id}: ${readings[i]}.`),
  };
}

import { rounded } from '../model/words.js';
import { chart, column, layer, pixels, ROW, rowAt, rowGuides, rowLabels, type Spec } from './chart.js';
import { type Figure, firstOf } from './figure.js';
import { percent } from './numbers.js';
import { BLUE, INK } from './palette.js';

/** A value, and the interval around it. */
export interface MarkedInterval {
  readonly id: string;
  readonly lower: number;
  readonly upper: number;
  readonly value: number;
}

interface Style {
  readonly kind: string;
  /** The scale and the axis. */
  readonly along: Spec;
  readonly markSize: number;
  readonly reading: (interval: MarkedInterval) => string;
  readonly note: string;
}

async function intervals(all: readonly MarkedInterval[], style: Style): Promise<Figure> {
  const [rows, notes] = firstOf(all, style.kind);
  const width = 400;
  const values = rows.map(({ lower, upper, value }, i) => ({ lower, upper, value, y: rowAt(i) }));
  const along = (field: string): object => ({ field, type: 'quantitative', ...style.along });
  const readings = rows.map(style.reading);
  const layers = [
    rowGuides(rows.length, width),
    layer(
      values,
      { type: 'rule', color: BLUE, strokeWidth: 10 },
      { x: along('lower'), x2: { field: 'upper' }, y: pixels('y') },
    ),
    layer(
      values,
      {
        type: 'point',
        shape: 'diamond',
        size: style.markSize,
        fill: '#ffffff',
        stroke: INK,
        strokeWidth: 1.5,
        opacity: 1,
      },
      { x: along('value'), y: pixels('y') },
    ),
    rowLabels(rows.map(({ id }) => id)),
    column(readings, width + 14),
  ];
  return {
    drawing: await chart({ width, height: rows.length * ROW, layer: layers }),
    notes: [style.note, ...notes],
    sentences: rows.map(({ id }, i) => `${id}: ${readings[i]}.`),
  };
}

/** Shares of the total weight. */
export interface WeightInterval extends Omit<MarkedInterval, 'value'> {
  readonly weight: number;
}

export function weightIntervals(all: readonly WeightInterval[]): Promise<Figure> {
  return intervals(
    all.map((one) => ({ ...one, value: one.weight })),
    {
      kind: 'criteria',
      along: { scale: { domain: [0, 1] }, axis: { title: 'share of the total weight', format: '.0%', tickCount: 5 } },
      markSize: 150,
      reading: ({ lower, upper, value }) => `${percent(lower, 1)} to ${percent(upper, 1)}, now ${percent(value, 1)}`,
      note: 'The result holds while one weight stays on its bar and the others keep their proportions. ◇ is the present weight.',
    },
  );
}

/** The highest score comes first. */
export function scoreIntervals(all: readonly MarkedInterval[]): Promise<Figure> {
  return intervals(
    all.toSorted((a, b) => b.value - a.value),
    {
      kind: 'alternatives',
      along: { axis: { title: 'score', tickCount: 5 } },
      markSize: 40,
      reading: ({ lower, upper }) => `${rounded(lower)} to ${rounded(upper)}`,
      note: 'An alternative is preferred to another only if its bar lies wholly to the right. ◇ is its score.',
    },
  );
}

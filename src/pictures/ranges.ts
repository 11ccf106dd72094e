import { chart, column, layer, pixels, ROW, rowAt, rowGuides, rowLabels, texts } from './chart.js';
import { type Figure, firstOf } from './figure.js';
import { labelsOf } from './labels.js';
import { BLUE, MUTED } from './palette.js';

/** The first and the last of the places that an alternative can take, from 0. */
export interface Range {
  readonly id: string;
  readonly first: number;
  readonly last: number;
}

const MOST_HEADINGS = 15;

/** A bar for each alternative over ordered places, such as ranks or categories, the best on the left. */
export async function ranges(all: readonly Range[], places: readonly string[], note: string): Promise<Figure> {
  const [rows, fewer] = firstOf(all.toSorted((a, b) => a.first + a.last - b.first - b.last || a.first - b.first));
  const areShort = places.every((place) => place.length <= 4);
  const width = Math.min(600, places.length * (areShort ? 40 : 110));
  const step = width / places.length;
  const every = Math.ceil(places.length / (areShort ? MOST_HEADINGS : 6));
  const headings = labelsOf(places, every * step - 6).flatMap((text, k) =>
    k % every === 0 ? { x: (k + 0.5) * step, y: -10, text } : [],
  );
  const inset = Math.min(3, step / 4);
  const bars = rows.map(({ first, last }, i) => ({
    x: first * step + inset,
    x2: (last + 1) * step - inset,
    y: rowAt(i),
  }));
  const readings = (names: readonly string[]): string[] =>
    rows.map(({ first, last }) => (first === last ? names[first] : `${names[first]} to ${names[last]}`));
  const layers = [
    rowGuides(rows.length, width),
    texts(headings, { color: MUTED }),
    layer(
      bars,
      { type: 'rule', color: BLUE, strokeWidth: 10 },
      { x: pixels('x'), x2: { field: 'x2' }, y: pixels('y') },
    ),
    rowLabels(rows.map(({ id }) => id)),
    column(readings(labelsOf(places, 140)), width + 14),
  ];
  return {
    drawing: await chart({ width, height: rows.length * ROW, layer: layers }),
    notes: [note, ...fewer],
    sentences: readings(places).map((reading, i) => `${rows[i].id}: ${reading}.`),
  };
}

import { count } from '../model/words.js';
import type { Bar } from './bars.js';
import { chart, colourIn, column, LABEL_WIDTH, layer, pixels, rowAt, texts } from './chart.js';
import { type Figure, MOST_ALTERNATIVES } from './figure.js';
import { labelsOf } from './labels.js';
import { numberWriter, percent } from './numbers.js';
import { type Gradient, MUTED, spread } from './palette.js';

const RADIUS = 150;
const CENTRE = RADIUS + 30;
/** The arc that a slice's number needs, in pixels. */
const NUMBER_ROOM = 22;

function merged(all: readonly Bar[]): readonly Bar[] {
  if (all.length <= MOST_ALTERNATIVES) return all;
  const rest = all.slice(MOST_ALTERNATIVES - 1);
  const value = rest.reduce((sum, one) => sum + one.value, 0);
  return [...all.slice(0, MOST_ALTERNATIVES - 1), { id: `the other ${count(rest.length)} together`, value }];
}

/** Numbered slices and their key. No value is negative, and their sum is finite and above 0. */
export async function pie(all: readonly Bar[], colours: Gradient): Promise<Figure> {
  const rows = merged(all);
  const total = rows.reduce((sum, { value }) => sum + value, 0);
  const fills = spread(colours, rows.length);
  let angle = 0;
  const slices = rows.map(({ value }, i) => {
    const from = angle;
    angle += 2 * Math.PI * (value / total);
    return { from, to: angle, fill: fills[i], y: rowAt(i) };
  });
  let [first, last] = [Infinity, -Infinity];
  const numbers = slices.flatMap(({ from, to }, i) => {
    const middle = (from + to) / 2;
    const gap = Math.min(middle - last, first + 2 * Math.PI - middle);
    if (from === to || gap * (RADIUS + 16) < NUMBER_ROOM) return [];
    [first, last] = [Math.min(first, middle), middle];
    const [x, y] = [Math.sin(middle), -Math.cos(middle)].map((unit) => CENTRE + unit * (RADIUS + 16));
    return { x, y, text: String(i + 1) };
  });
  const write = numberWriter(rows.map(({ value }) => value));
  const amounts = rows.map(({ value }) => `${write(value)} (${percent(value / total, 1)})`);
  const labels = labelsOf(
    rows.map(({ id }) => id),
    LABEL_WIDTH,
  );
  const outline = { stroke: MUTED, strokeWidth: 0.5 };
  const layers = [
    layer(
      slices,
      { type: 'arc', outerRadius: RADIUS, ...outline, ...(rows.length > 30 && { innerRadius: RADIUS / 3 }) },
      { theta: { ...pixels('from'), axis: undefined, stack: null }, theta2: { field: 'to' }, fill: colourIn('fill') },
    ),
    texts(numbers),
    layer(
      slices,
      { type: 'square', size: 160, opacity: 1, ...outline },
      { x: { value: 2 * CENTRE + 20 }, y: pixels('y'), fill: colourIn('fill') },
    ),
    column(
      labels.map((label, i) => `${i + 1}. ${label}: ${amounts[i]}`),
      2 * CENTRE + 34,
    ),
  ];
  return {
    drawing: await chart({ width: 2 * CENTRE, height: 2 * CENTRE, layer: layers }),
    notes: ['The slices run clockwise from the top, in the order of the key.'],
    sentences: rows.map(({ id }, i) => `${id}: ${amounts[i]}.`),
  };
}

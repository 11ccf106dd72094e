import { chart, layer, texts } from './chart.js';
import { type Figure, firstOf } from './figure.js';
import { widthOf } from './font.js';
import { labelsOf } from './labels.js';
import { numberWriter, tickFormat } from './numbers.js';
import { BLUE } from './palette.js';
import { Placer } from './placement.js';

const SIZE = 480;

export interface NamedPoint {
  readonly id: string;
  readonly x: number;
  readonly y: number;
}

/** The range of the numbers, with a margin. */
function domainOf(numbers: readonly number[]): [number, number] {
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  const margin = high / 10 - low / 10 || Math.abs(low) / 10 || 1;
  return [low - margin, high + margin];
}

/** A labelled point for each id. */
export async function scatter(all: readonly NamedPoint[], titles: { x: string; y: string }): Promise<Figure> {
  const [points, notes] = firstOf(all);
  const [across, up] = (['x', 'y'] as const).map((field) => {
    const numbers = points.map((point) => point[field]);
    const [low, high] = domainOf(numbers);
    const scale = { domain: [low, high], nice: false, zero: false };
    const axis = { title: titles[field], format: tickFormat(numbers), tickCount: 6 };
    return {
      encoding: { field, type: 'quantitative', scale, axis },
      pixels: (value: number): number => SIZE * ((value - low) / (high - low) || 0),
      write: numberWriter(numbers),
    };
  });
  const spots = points.map(({ x, y }) => ({ x: across.pixels(x), y: SIZE - up.pixels(y) }));
  const placer = new Placer({ x: SIZE / 2, y: SIZE / 2 });
  for (const spot of spots) placer.reserve(spot, 9);
  const labels = labelsOf(
    points.map(({ id }) => id),
    190,
  ).map((text, i) => ({ ...placer.place(spots[i], widthOf(text) + 4, 14), text }));
  const dots = layer(
    points.map(({ x, y }) => ({ x, y })),
    { type: 'circle', color: BLUE, size: 55, opacity: 1 },
    { x: across.encoding, y: up.encoding },
  );
  return {
    drawing: await chart({ width: SIZE, height: SIZE, layer: [dots, texts(labels)] }),
    notes,
    sentences: points.map(({ id, x, y }) => `${id} is at ${across.write(x)}, ${up.write(y)}.`),
  };
}

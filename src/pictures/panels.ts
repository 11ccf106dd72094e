import { type Figure, textAt } from './figure.js';
import { LINE_HEIGHT } from './font.js';
import { fit } from './labels.js';

const GAP = 20;

/** Several figures as one, each under its title, in rows of so many. */
export function panels(titled: readonly (readonly [title: string, figure: Figure])[], columns: number): Figure {
  const [width, height] = (['width', 'height'] as const).map((side) =>
    Math.max(...titled.map(([, { drawing }]) => drawing[side])),
  );
  const [across, down] = [width + GAP, height + LINE_HEIGHT + 6 + GAP];
  const markup = titled.map(([title, { drawing }], k) => {
    const heading = textAt(0, LINE_HEIGHT - 4, fit(title, width, { bold: true }), { bold: true });
    const place = `translate(${(k % columns) * across},${Math.floor(k / columns) * down})`;
    return `<g transform="${place}">${heading}<g transform="translate(0,${LINE_HEIGHT + 6})">${drawing.markup}</g></g>`;
  });
  return {
    drawing: {
      markup: markup.join('\n'),
      width: Math.min(columns, titled.length) * across - GAP,
      height: Math.ceil(titled.length / columns) * down - GAP,
    },
    notes: [...new Set(titled.flatMap(([, { notes }]) => notes))],
    sentences: titled.map(([title, { sentences }]) => `${title}. ${sentences.join(' ')}`),
  };
}

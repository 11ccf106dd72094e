import type { Point } from '../model/value.js';
import { chart, layer, panelTitles } from './chart.js';
import { type Figure, firstOf, MOST_CRITERIA } from './figure.js';
import { numberWriter, tickFormat } from './numbers.js';
import { BLUE } from './palette.js';

const WIDTH = 210;

export interface FunctionStyle {
  readonly colour?: string;
  /** Whether a line runs through the points. */
  readonly joined?: boolean;
  /** Whether a line runs from each point to the axis. */
  readonly stems?: boolean;
}

/** A panel for each criterion, all on one scale of value, so that their heights compare. */
export async function valueFunctions(
  functions: ReadonlyMap<string, readonly Point[]>,
  { colour: color = BLUE, joined = true, stems = false }: FunctionStyle = {},
): Promise<Figure> {
  const [shown, notes] = firstOf([...functions], 'criteria', MOST_CRITERIA);
  const ordinates = shown.flatMap(([, points]) => points.map(([, y]) => y));
  const [low, high] = [Math.min, Math.max].map((pick) => ordinates.reduce((a, b) => pick(a, b), 0));
  const columns = shown.length === 4 ? 2 : shown.length > 12 ? 5 : 3;
  const titles = panelTitles(
    shown.map(([id]) => id),
    WIDTH,
  );
  const concat = shown.map(([, points], j) => {
    const values = points.map(([x, y]) => ({ x, y }));
    const encoding = {
      x: {
        field: 'x',
        type: 'quantitative',
        scale: { zero: false, nice: false, padding: 8 },
        axis: { title: null, tickCount: 4, format: tickFormat(points.map(([x]) => x)) },
      },
      y: {
        field: 'y',
        type: 'quantitative',
        scale: { domain: [low, high > low ? high : 1], nice: true },
        axis: { title: j % columns === 0 ? 'value' : null, tickCount: 4, format: tickFormat(ordinates) },
      },
    };
    const dot = { color, size: 40, opacity: 1 };
    const mark = joined ? { type: 'line', color, point: points.length <= 30 && dot } : { type: 'circle', ...dot };
    const rules = stems ? [layer(values, { type: 'rule', color }, { ...encoding, y2: { datum: 0 } })] : [];
    return { width: WIDTH, height: 140, layer: [titles[j], ...rules, layer(values, mark, encoding)] };
  });
  const value = numberWriter(ordinates);
  return {
    drawing: await chart({ concat, columns, spacing: 24 }),
    notes: ['The value of each performance. All panels share the vertical scale.', ...notes],
    sentences: shown.map(([id, points]) => {
      const performance = numberWriter(points.map(([x]) => x));
      return `${id}: ${points.map(([x, y]) => `${value(y)} at ${performance(x)}`).join(', ')}.`;
    }),
  };
}

import type { PerformanceTable } from '../model/performance-table.js';
import { chart, colourIn, column, layer, panelTitles, pixels, ROW, rowAt, rowLabels, type Spec } from './chart.js';
import { type Figure, firstOf, MOST_CRITERIA } from './figure.js';
import { widest } from './font.js';
import { fit } from './labels.js';
import { numberWriter, tickFormat, withEqualDecimals } from './numbers.js';
import { BLUE, type Gradient, MUTED, spread } from './palette.js';

export interface Bar {
  readonly id: string;
  /** NaN where there is none. */
  readonly value: number;
  readonly rank?: number;
  readonly fill?: string;
  /** It stands in place of the value. */
  readonly text?: string;
}

export interface BarOptions {
  /** What the rows are, in the plural. */
  readonly kind?: string;
  /** From the first bar to the last. */
  readonly colours?: Gradient;
  readonly idsTitle?: string;
  readonly valuesTitle?: string;
}

function written(values: readonly number[], rows: readonly Bar[] = []): string[] {
  const write = numberWriter(values.filter(Number.isFinite));
  const numbers = withEqualDecimals(values.map((value) => (Number.isNaN(value) ? 'no value' : write(value))));
  return numbers.map((number, i) => rows[i]?.text ?? number);
}

/** Bars from 0, and their values in a column to the right. */
function barLayers(values: readonly number[], width: number, colours?: Gradient, rows: readonly Bar[] = []): Spec[] {
  const fills = spread(colours ?? [BLUE, BLUE], values.length);
  const bars = values
    .map((value, i) => ({ value, top: rowAt(i) - 7, bottom: rowAt(i) + 7, fill: rows[i]?.fill ?? fills[i] }))
    .filter(({ value }) => !Number.isNaN(value));
  const numbers = bars.map(({ value }) => value);
  const x = {
    field: 'value',
    type: 'quantitative',
    stack: null,
    scale: numbers.every((value) => value === 0) ? { domain: [0, 1] } : { zero: true },
    axis: { title: null, format: tickFormat(numbers), tickCount: width / 70 },
  };
  const labels = written(values, rows);
  return [
    layer(
      bars,
      { type: 'rect', ...(colours && { stroke: MUTED, strokeWidth: 0.5 }) },
      { x, x2: { datum: 0 }, y: pixels('top'), y2: { field: 'bottom' }, fill: colourIn('fill') },
    ),
    column(labels, width + 8 + widest(labels), { align: 'right' }),
  ];
}

function heading(text: string | undefined, x: number, align: string): Spec[] {
  return text ? [column([fit(text, 300, { bold: true })], x, { align, dy: -ROW, fontWeight: 'bold' })] : [];
}

/** One bar a row, in the order given. */
export async function bars(all: readonly Bar[], options: BarOptions = {}): Promise<Figure> {
  const [rows, notes] = firstOf(all, options.kind);
  const values = rows.map(({ value }) => value);
  const labels = written(values, rows);
  const width = 380;
  const layers = [
    ...barLayers(values, width, options.colours, rows),
    rowLabels(rows.map(({ id }) => id)),
    ...heading(options.idsTitle, -8, 'right'),
    ...heading(options.valuesTitle, 0, 'left'),
  ];
  if (rows[0].rank !== undefined) {
    const ranks = rows.map(({ rank }) => `rank ${rank}`);
    layers.push(column(ranks, width + 24 + widest(labels), { color: MUTED }));
  }
  return {
    drawing: await chart({ width, height: rows.length * ROW, layer: layers }),
    notes,
    sentences: rows.map(({ id, rank }, i) => `${id}: ${labels[i]}${rank === undefined ? '' : `, rank ${rank}`}.`),
  };
}

/** A panel of bars for each criterion, each on its own scale. */
export async function barTable(table: PerformanceTable, options: BarOptions = {}): Promise<Figure> {
  const [ids, fewerRows] = firstOf(table.alternatives);
  const [criteria, fewerColumns] = firstOf(table.criteria, 'criteria', MOST_CRITERIA);
  const width = 150;
  const columns = criteria.map((_, j) => Array.from(table.column(j).subarray(0, ids.length)));
  const labels = columns.map((values) => written(values));
  const hconcat = panelTitles(criteria, width).map((title, j) => ({
    width,
    height: ids.length * ROW,
    layer: [
      title,
      ...barLayers(columns[j], width, options.colours),
      ...(j === 0 ? [rowLabels(ids), ...heading(options.idsTitle, -8, 'right')] : []),
    ],
  }));
  return {
    drawing: await chart({ hconcat }),
    notes: [
      ...(options.valuesTitle ? [options.valuesTitle] : []),
      'Each criterion has a scale of its own.',
      ...fewerRows,
      ...fewerColumns,
    ],
    sentences: [
      `The criteria are ${criteria.join('; ')}.`,
      ...ids.map((id, i) => `${id}: ${labels.map((texts) => texts[i]).join('; ')}.`),
    ],
  };
}

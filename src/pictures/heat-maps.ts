import type { PerformanceTable } from '../model/performance-table.js';
import { chart, colourIn, column, layer, pixels, ROW, rowAt, rowGuides, rowLabels, type Spec, texts } from './chart.js';
import { type Figure, firstOf, MOST_ALTERNATIVES } from './figure.js';
import { widest } from './font.js';
import { labelsOf } from './labels.js';
import { percent } from './numbers.js';
import { blend, MUTED, SHADES } from './palette.js';

interface Cell {
  readonly i: number;
  readonly j: number;
  /** From 0, the lightest, to 1. */
  readonly shade: number;
  readonly text: string;
}

const SMALL = { size: 11 };

/** Shaded cells, each with its text. */
function writtenCells(cells: readonly Cell[], step: number): Spec[] {
  const values = cells.map(({ i, j, shade, text }) => ({
    x: (j + 0.5) * step,
    y: rowAt(i),
    text,
    fill: blend(SHADES, shade),
    ink: shade > 0.62 ? '#ffffff' : '#000000',
  }));
  return [
    layer(
      values,
      { type: 'rect', width: step - 1, height: ROW - 1 },
      { x: pixels('x'), y: pixels('y'), fill: colourIn('fill') },
    ),
    texts(values, { fontSize: SMALL.size }, { fill: colourIn('ink') }),
  ];
}

/** Where there is no room for text, a cell's height tells its value as well as its shade. */
function sizedCells(cells: readonly Cell[], step: number): Spec {
  const largest = cells.reduce((most, { shade }) => Math.max(most, shade), 0);
  const values = cells.map(({ i, j, shade }) => {
    // The root keeps small shares visible.
    const size = Math.sqrt(shade / largest);
    const half = Math.max(0.5, (size * (ROW - 2)) / 2);
    const fill = blend(SHADES, 0.5 + 0.5 * size);
    return { x: j * step, x2: (j + 1) * step - 1, y: rowAt(i) - half, y2: rowAt(i) + half, fill };
  });
  const corners = { x: pixels('x'), x2: { field: 'x2' }, y: pixels('y'), y2: { field: 'y2' } };
  return layer(values, { type: 'rect' }, { ...corners, fill: colourIn('fill') });
}

const MOST_WRITTEN_RANKS = 24;

function byMeanColumn(table: PerformanceTable): { id: string; shares: number[] }[] {
  const all = table.alternatives.map((id, i) => {
    const shares = table.criteria.map((_, j) => table.at(i, j) || 0);
    return { id, shares, mean: shares.reduce((sum, share, j) => sum + share * j, 0) };
  });
  return all.sort((a, b) => a.mean - b.mean);
}

/** `table` has a column for each rank, from the first. Rows are ordered by their mean rank. */
export async function acceptabilityMap(table: PerformanceTable): Promise<Figure> {
  const [rows, fewerRows] = firstOf(byMeanColumn(table));
  const [ranks, fewerRanks] = firstOf(table.criteria, 'ranks');
  const isWritten = ranks.length <= MOST_WRITTEN_RANKS;
  const step = isWritten ? 46 : Math.max(9, Math.floor(900 / ranks.length));
  const width = ranks.length * step;
  const cells = rows.flatMap(({ shares }, i) =>
    ranks.flatMap((_, j) => (isWritten || shares[j] > 0 ? { i, j, shade: shares[j], text: percent(shares[j]) } : [])),
  );
  const likeliest = rows.map(({ shares }) => {
    const most = shares.reduce((a, b) => Math.max(a, b));
    return `most often rank ${shares.indexOf(most) + 1} (${percent(most)})`;
  });
  const ticks = ranks.flatMap((text, j) =>
    isWritten || j === 0 || j % 5 === 4 ? { x: (j + 0.5) * step, y: -10, text } : [],
  );
  const layers = [
    ...(isWritten
      ? writtenCells(cells, step)
      : [rowGuides(rows.length, width), sizedCells(cells, step), column(likeliest, width + 8, { color: MUTED })]),
    texts([{ x: width / 2, y: -28, text: 'rank' }, ...ticks]),
    rowLabels(rows.map(({ id }) => id)),
  ];
  const reading = isWritten ? '' : ' A taller and darker cell is a larger share.';
  return {
    drawing: await chart({ width, height: rows.length * ROW, layer: layers }),
    notes: [
      `The share of the draws in which each alternative had each rank, by mean rank.${reading}`,
      ...fewerRows,
      ...fewerRanks,
    ],
    sentences: rows.map(({ id, shares }, i) => `${id}: first in ${percent(shares[0])}, ${likeliest[i]}.`),
  };
}

/** `table` has a column for each category, best first. Rows are ordered by their mean category. */
export async function categoryMap(table: PerformanceTable): Promise<Figure> {
  const [rows, fewerRows] = firstOf(byMeanColumn(table));
  const [categories, fewerCategories] = firstOf(table.criteria, 'categories', MOST_WRITTEN_RANKS);
  const heads = labelsOf(categories, 130);
  const step = Math.max(56, Math.ceil(widest(heads)) + 10);
  const cells = rows.flatMap(({ shares }, i) =>
    categories.map((_, j) => ({ i, j, shade: shares[j], text: percent(shares[j]) })),
  );
  const layers = [
    ...writtenCells(cells, step),
    texts(heads.map((text, j) => ({ x: (j + 0.5) * step, y: -10, text }))),
    rowLabels(rows.map(({ id }) => id)),
  ];
  return {
    drawing: await chart({ width: categories.length * step, height: rows.length * ROW, layer: layers }),
    notes: ['The share of the draws in each category, the best on the left.', ...fewerRows, ...fewerCategories],
    sentences: rows.map(
      ({ id, shares }) => `${id}: ${categories.map((name, j) => `${name} ${percent(shares[j])}`).join(', ')}.`,
    ),
  };
}

/** `table` has a column of ranks for each method, or other `kind` of ranker. Rows are drawn in the order of `overall`. */
export async function rankMap(
  table: PerformanceTable,
  overall: ReadonlyMap<string, number>,
  kind = 'method',
): Promise<Figure> {
  const [shown, fewerRows] = firstOf(
    table.alternatives.toSorted((a, b) => (overall.get(a) ?? 0) - (overall.get(b) ?? 0)),
  );
  const [methods, fewerMethods] = firstOf(table.criteria, `${kind}s`, MOST_ALTERNATIVES);
  const part = table.select(shown, methods);
  const rows = shown.map((_, i) => methods.map((_, j) => part.at(i, j)));
  const worst = Math.max(2, ...rows.flat());
  const cells = rows.flatMap((ranks, i) =>
    ranks.map((rank, j) => ({ i, j, shade: (worst - rank) / (worst - 1), text: String(rank) })),
  );
  const step = Math.max(28, Math.ceil(widest([String(worst)], SMALL)) + 8);
  const width = methods.length * step;
  const spans = rows.map((ranks) => {
    const [best, last] = [Math.min(...ranks), Math.max(...ranks)];
    return best === last ? `always ${best}` : `${best} to ${last}`;
  });
  const heads = labelsOf(methods, 200).map((text, j) => ({ x: (j + 0.5) * step, y: -8, text }));
  const layers = [
    ...writtenCells(cells, step),
    texts(heads, { angle: 305, align: 'left' }),
    rowLabels(shown),
    column(spans, width + 8, { color: MUTED }),
  ];
  return {
    drawing: await chart({ width, height: shown.length * ROW, layer: layers }),
    notes: [`The rank that each ${kind} gives: 1 is best, and darkest.`, ...fewerRows, ...fewerMethods],
    sentences: [
      `The ${kind}s are ${methods.join(', ')}.`,
      ...shown.map((id, i) => `${id}: ranks ${rows[i].join(', ')}.`),
    ],
  };
}

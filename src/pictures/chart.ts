// Users' text reaches Vega only as data for text marks. It is never a field, a key, a domain or a title, which Vega
// turns into expressions: rows and columns go by their numbers.
import * as vega from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import type { Drawing } from './figure.js';
import { FONT_SIZE, FONT_STACK, LINE_HEIGHT, widthOf } from './font.js';
import { labelsOf, wrap } from './labels.js';
import { FAINT, GREY, INK, MUTED } from './palette.js';

/** A part of a Vega-Lite specification. */
export type Spec = Readonly<Record<string, unknown>>;

interface TextItem {
  readonly font?: string;
  readonly fontSize?: number;
  readonly fontWeight?: string;
}

// Without a canvas Vega guesses the width of text, and then cuts labels or lets them collide.
const { textMetrics } = vega as unknown as { textMetrics: { width: (item: TextItem, text: unknown) => number } };
const guess = textMetrics.width;
textMetrics.width = (item, text) =>
  item.font === FONT_STACK
    ? widthOf(String(text ?? ''), { size: item.fontSize, bold: item.fontWeight === 'bold' })
    : guess(item, text);

const config = {
  aria: false,
  font: FONT_STACK,
  padding: 2,
  background: null,
  view: { stroke: null },
  text: { fontSize: FONT_SIZE, color: INK },
  axis: {
    labelFontSize: 11,
    labelColor: MUTED,
    labelFlush: false,
    labelSeparation: 6,
    titleFontSize: FONT_SIZE,
    titleFontWeight: 'normal',
    titleColor: INK,
    gridColor: FAINT,
    domainColor: GREY,
    tickColor: GREY,
  },
};

export async function chart(spec: Spec): Promise<Drawing> {
  const runtime = vega.parse(compile({ ...spec, config } as unknown as TopLevelSpec).spec);
  // Vega would only log a fault, and hand over half a picture.
  const faults: unknown[] = [];
  const logger = Object.assign(vega.logger(vega.None), { error: (fault: unknown) => faults.push(fault) });
  const view = new vega.View(runtime, { renderer: 'none', logger });
  const svg = await view.toSVG().finally(() => view.finalize());
  if (faults.length > 0) throw faults[0];
  const [, width, height, markup] = /^<svg[^>]* viewBox="0 0 (\S+) ([^"]+)">(.*)<\/svg>$/s.exec(svg) ?? [];
  return { markup, width: Number(width), height: Number(height) };
}

export const ROW = 20;
export const LABEL_WIDTH = 460;

/** A position that the data gives in pixels. */
export const pixels = (field: string): Spec => ({ field, type: 'quantitative', scale: null, axis: null });

/** A colour that the data gives as it is. */
export const colourIn = (field: string): Spec => ({ field, type: 'nominal', scale: null, legend: null });

/** The middle of the i-th row. */
export const rowAt = (i: number): number => (i + 0.5) * ROW;

export function layer(values: readonly object[], mark: Spec, encoding: Spec): Spec {
  return { data: { values }, mark, encoding };
}

export interface PlacedText {
  readonly x: number;
  readonly y: number;
  readonly text: string;
}

export function texts(values: readonly PlacedText[], style: Spec = {}, encoding: Spec = {}): Spec {
  return layer(
    values,
    { type: 'text', ...style },
    { x: pixels('x'), y: pixels('y'), text: { field: 'text' }, ...encoding },
  );
}

/** A text for each row, aligned at `x`. */
export function column(lines: readonly string[], x: number, style: Spec = {}): Spec {
  return texts(
    lines.map((text, i) => ({ x, y: rowAt(i), text })),
    { align: 'left', ...style },
  );
}

/** The ids, to the left of their rows. */
export function rowLabels(ids: readonly string[]): Spec {
  return column(labelsOf(ids, LABEL_WIDTH), -8, { align: 'right' });
}

/** A faint line along each row, which leads the eye from its label. */
export function rowGuides(n: number, width: number): Spec {
  const rows = Array.from({ length: n }, (_, i) => ({ y: rowAt(i) }));
  return layer(rows, { type: 'rule', color: FAINT }, { y: pixels('y'), x: { value: 0 }, x2: { value: width } });
}

/** The heading of each of several panels, on a few lines that end `above` pixels over it. */
export function panelTitles(ids: readonly string[], width: number, above = 0): Spec[] {
  const type = { bold: true };
  return labelsOf(ids, 3.2 * width, type).map((label) => {
    const lines = wrap(label, width, type);
    const placed = lines.map((text, k) => ({ x: width / 2, y: (k + 0.2 - lines.length) * LINE_HEIGHT - above, text }));
    return texts(placed, { fontWeight: 'bold' });
  });
}

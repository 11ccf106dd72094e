// Graphviz only places numbered boxes of given sizes, and we draw them. So no id enters DOT, and text is measured in our font.
import { once } from '../model/lazy.js';
import type { Arcs } from './digraph.js';
import { type Drawing, textAt } from './figure.js';
import { LINE_HEIGHT, widest, widthOf } from './font.js';
import { BLUE, GREY, MUTED, PALE_BLUE } from './palette.js';

export interface Member {
  readonly lines: readonly string[];
  readonly marked: boolean;
}

export type Box = readonly Member[];

export interface BoxStyle {
  /** Of the outlines and the arrows. */
  readonly colour?: string;
  /** The corners are not rounded. */
  readonly square?: boolean;
  /** The end of an arc that has the head. */
  readonly heads?: 'forward' | 'back' | 'both';
  /** Opposite arcs are two arrows, not one with two heads. */
  readonly twoArrows?: boolean;
  /** The number to write on an arc. */
  readonly caption?: (from: number, to: number) => string | undefined;
  /** Boxes that stand side by side. */
  readonly levels?: readonly (readonly number[])[];
}

type Points = readonly (readonly [number, number])[];
type Strokes = readonly { readonly points?: Points }[];

interface Layout {
  readonly bb: string;
  readonly objects: readonly { readonly name: string; readonly pos?: string }[];
  readonly edges?: readonly {
    readonly _draw_?: Strokes;
    readonly _hdraw_?: Strokes;
    readonly _tdraw_?: Strokes;
    readonly label?: string;
    readonly lp?: string;
  }[];
}

const graphviz = once(async () => (await import('@viz-js/viz')).instance());

const POINTS_PER_INCH = 72;
const PADDING = 4;
/** Between two members of a box. */
const GAP = 5;

function sizeOf(box: Box): [width: number, height: number] {
  const width = Math.max(...box.map(({ lines, marked }) => widest(lines, { bold: marked })));
  const height = box.reduce((sum, { lines }) => sum + lines.length * LINE_HEIGHT + GAP, -GAP);
  return [Math.ceil(width) + 5 * PADDING, height + 2 * PADDING];
}

async function place(boxes: readonly Box[], arcs: Arcs, rankdir: string, style: BoxStyle): Promise<Layout> {
  const { heads = 'forward', twoArrows, caption, levels = [] } = style;
  const nodes = boxes.map((box, i) => {
    const [width, height] = sizeOf(box).map((points) => points / POINTS_PER_INCH);
    return { name: String(i), attributes: { width, height } };
  });
  const edges = arcs.flatMap((row, i) =>
    row.flatMap((leads, k) => {
      const isMutual = arcs[k][i] && !twoArrows;
      if (!leads || (isMutual && k < i)) return [];
      const label = caption?.(i, k);
      return {
        tail: String(i),
        head: String(k),
        attributes: { dir: isMutual ? 'both' : heads, ...(label && { label }) },
      };
    }),
  );
  return (await graphviz()).renderJSON({
    // The limits on its passes keep a dense graph from taking minutes.
    graphAttributes: {
      rankdir,
      ranksep: edges.length > boxes.length ? 0.5 : 0.3,
      nodesep: 0.2,
      nslimit: 4,
      mclimit: 0.5,
    },
    nodeAttributes: { shape: 'box', fixedsize: true, label: '' },
    edgeAttributes: { arrowsize: 0.7 },
    nodes,
    edges,
    subgraphs: levels.map((level) => ({
      graphAttributes: { rank: 'same' },
      nodes: level.map((i) => ({ name: String(i) })),
    })),
  }) as Layout;
}

function extentOf({ bb }: Layout): number[] {
  return bb.split(',').slice(2).map(Number);
}

function drawBox(box: Box, x: number, y: number, { colour = MUTED, square }: BoxStyle): string {
  const [width, height] = sizeOf(box);
  const marked = box.every((member) => member.marked);
  const paint = marked
    ? `fill="${PALE_BLUE}" stroke="${BLUE}" stroke-width="2.5"`
    : `fill="#ffffff" stroke="${colour}"`;
  const [left, top] = [x - width / 2, y - height / 2];
  let line = top + PADDING - GAP;
  const members = box.map(({ lines, marked: bold }, k) => {
    const rule =
      k > 0
        ? `<path d="M${left + PADDING},${line + GAP / 2}h${width - 2 * PADDING}" stroke="${GREY}" stroke-width="0.5"/>`
        : '';
    line += GAP;
    const texts = lines.map((text) =>
      textAt(x - widthOf(text, { bold }) / 2, (line += LINE_HEIGHT) - 4, text, { bold }),
    );
    return rule + texts.join('');
  });
  return `<g class="box"><rect x="${left}" y="${top}" width="${width}" height="${height}" rx="${square ? 0 : 5}" ${paint}/>${members.join('')}</g>`;
}

/** Boxes joined by arrows: downwards, or to the right where that is much narrower. */
export async function drawBoxes(boxes: readonly Box[], arcs: Arcs, style: BoxStyle = {}): Promise<Drawing> {
  const { colour = MUTED } = style;
  let layout = await place(boxes, arcs, 'TB', style);
  const [across, down] = extentOf(layout);
  if (across > 1200 && across > 2 * down) {
    const sideways = await place(boxes, arcs, 'LR', style);
    if (extentOf(sideways)[0] < across) layout = sideways;
  }
  const [width, height] = extentOf(layout);
  // Graphviz measures upwards.
  const pathsIn = (strokes: Strokes = []): string[][] =>
    strokes.flatMap(({ points }) =>
      points ? [points.map(([x, y]) => `${x.toFixed(1)},${(height - y).toFixed(1)}`)] : [],
    );
  const arrows = (layout.edges ?? []).map(({ _draw_: shaft, _hdraw_: head = [], _tdraw_: tail = [] }) => {
    const curves = pathsIn(shaft).map(([start, ...rest]) => `<path d="M${start}C${rest.join(' ')}" fill="none"/>`);
    const tips = pathsIn([...head, ...tail]).map((corners) => `<polygon points="${corners.join(' ')}"/>`);
    return `<g class="arc" stroke="${colour}" fill="${colour}">${[...curves, ...tips].join('')}</g>`;
  });
  const drawn = layout.objects.flatMap(({ name, pos }) => {
    if (!pos) return [];
    const [x, y] = pos.split(',').map(Number);
    return drawBox(boxes[Number(name)], x, height - y, style);
  });
  const captions = (layout.edges ?? []).flatMap(({ label, lp }) => {
    if (!label || !lp) return [];
    const [x, y] = lp.split(',').map(Number);
    return textAt(x - widthOf(label) / 2 + 2, height - y + 4, label);
  });
  return { markup: [...arrows, ...drawn, ...captions].join('\n'), width, height };
}

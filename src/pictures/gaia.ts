import { count } from '../model/words.js';
import { chart, layer, pixels, type PlacedText, type Spec, texts } from './chart.js';
import { type Figure, firstOf, MOST_ALTERNATIVES, MOST_CRITERIA } from './figure.js';
import { LINE_HEIGHT, type Type, widest, widthOf } from './font.js';
import { labelsOf } from './labels.js';
import { percent } from './numbers.js';
import { BLUE, FAINT, GREY, INK, VERMILION } from './palette.js';
import { Placer, type Spot } from './placement.js';

export interface Projection {
  readonly id: string;
  readonly u: number;
  readonly v: number;
}

export interface Gaia {
  /** The best first. */
  readonly alternatives: readonly Projection[];
  readonly criteria: readonly Projection[];
  readonly stick: Projection;
  /** There is none if the flows do not vary. */
  readonly varianceShare?: number;
}

const MOST_NAMED = 20;
const NAME_WIDTH = 150;
const TAG_WIDTH = 40;
const MOST_DOTS = 2000;
const KEY_ROWS = 65;
const BOLD = { bold: true };

function reach(projections: readonly Projection[]): number {
  return projections.reduce((most, { u, v }) => Math.max(most, Math.abs(u), Math.abs(v)), 0) || 1;
}

function segments(values: readonly (readonly [Spot, Spot])[], style: Spec): Spec {
  return layer(
    values.map(([from, to]) => ({ x: from.x, y: from.y, x2: to.x, y2: to.y })),
    { type: 'rule', ...style },
    { x: pixels('x'), y: pixels('y'), x2: { field: 'x2' }, y2: { field: 'y2' } },
  );
}

function marks(spots: readonly Spot[], style: Spec): Spec {
  return layer(spots, { type: 'point', filled: true, opacity: 1, ...style }, { x: pixels('x'), y: pixels('y') });
}

/** Short ids stand in the plane. Otherwise tags do, and the key gives the ids. */
function naming(projections: readonly Projection[], tag: string): { labels: string[]; key: string[] } {
  const names = labelsOf(
    projections.map(({ id }) => id),
    400,
  );
  if (widest(names) <= (names.length <= MOST_NAMED ? NAME_WIDTH : TAG_WIDTH)) return { labels: names, key: [] };
  const labels = names.map((_, i) => `${tag}${i + 1}`);
  return { labels, key: names.map((name, i) => `${labels[i]}: ${name}`) };
}

function keyFrom(left: number, entries: readonly string[]): PlacedText[] {
  const rows = Math.ceil(entries.length / Math.ceil(entries.length / KEY_ROWS));
  const step = widest(entries) + 20;
  return entries.map((text, k) => ({
    x: left + Math.floor(k / rows) * step,
    y: ((k % rows) + 0.5) * LINE_HEIGHT,
    text,
  }));
}

/** Both directions have the same scale, so that angles and distances can be read. */
export async function gaiaPlane({ alternatives, stick, varianceShare, ...gaia }: Gaia): Promise<Figure> {
  // The best of many lie close together, where few names have room.
  const named = alternatives.length > MOST_ALTERNATIVES ? alternatives.slice(0, MOST_NAMED) : alternatives;
  const [criteria, fewerCriteria] = firstOf(gaia.criteria, 'criteria', MOST_CRITERIA);
  const stride = Math.ceil((alternatives.length - named.length) / MOST_DOTS);
  const others = alternatives.slice(named.length).filter((_, i) => i % stride === 0);

  const size = alternatives.length > MOST_NAMED ? 860 : 520;
  const centre = { x: size / 2, y: size / 2 };
  const toSpots = (projections: readonly Projection[], extent: number): Spot[] =>
    projections.map(({ u, v }) => ({
      x: centre.x + (0.42 * size * u) / extent,
      y: centre.y - (0.42 * size * v) / extent,
    }));
  const [points, dots] = [named, others].map((some) => toSpots(some, reach(alternatives)));
  const [tip, ...ends] = toSpots([stick, ...criteria], 1.1 * reach([stick, ...criteria]));

  const placer = new Placer(centre);
  for (const spot of [...points, ...ends, tip]) placer.reserve(spot, 9);
  for (const spot of [...ends, tip]) placer.reserveRay(spot);
  const leaders: [Spot, Spot][] = [];
  let right = size;
  const label = (spots: readonly Spot[], labels: readonly string[], type: Type, color: string): Spec => {
    const placed = spots.map((spot, i) => {
      const { x, y, width, edge, distance } = placer.place(spot, widthOf(labels[i], type) + 4, 14);
      if (distance > 7) leaders.push([spot, edge]);
      right = Math.max(right, x + width / 2);
      return { x, y, text: labels[i] };
    });
    return texts(placed, { color, fontWeight: type.bold ? 'bold' : 'normal' });
  };
  const [axes, rows] = [naming(criteria, 'C'), naming(named, '')];
  const labels = [
    label([tip], ['decision stick'], BOLD, VERMILION),
    label(ends, axes.labels, BOLD, BLUE),
    label(points, rows.labels, {}, INK),
  ];
  const rays = (spots: readonly Spot[]): [Spot, Spot][] => spots.map((spot) => [centre, spot]);
  const cross = [0, size].flatMap((end) => [
    { ...centre, x: end },
    { ...centre, y: end },
  ]);
  const layers = [
    segments(rays(cross), { color: FAINT }),
    marks(dots, { color: '#c8c8c8', size: 10 }),
    segments(leaders, { color: GREY, strokeWidth: 0.7 }),
    segments(rays(ends), { color: BLUE, strokeWidth: 1.2 }),
    segments(rays([tip]), { color: VERMILION, strokeWidth: 4 }),
    marks(ends, { color: BLUE, shape: 'square', size: 50 }),
    marks([tip], { color: VERMILION, shape: 'diamond', size: 190 }),
    marks(points, { color: INK, size: 45 }),
    ...labels,
    texts(keyFrom(right + 24, [...axes.key, ...rows.key]), { align: 'left' }),
  ];

  const kept =
    varianceShare === undefined
      ? 'The alternatives do not differ on any criterion.'
      : `The plane keeps ${percent(varianceShare, 1)} of the variance of the unicriterion net flows.`;
  const rest = `The best ${named.length} of ${count(alternatives.length)} alternatives are named; grey dots show ${count(others.length)} of the others.`;
  const at = ({ id, u, v }: Projection): string => `${id} is at ${u.toFixed(3)}, ${v.toFixed(3)}.`;
  return {
    drawing: await chart({ width: size, height: size, view: { stroke: FAINT }, layer: layers }),
    notes: [
      kept,
      '● is an alternative, ■ the axis of a criterion and ◆ the direction of the weights. Criteria whose axes point the same way agree. Axes and alternatives are drawn to different scales.',
      ...(others.length > 0 ? [rest] : []),
      ...fewerCriteria,
    ],
    sentences: [at(stick), ...criteria.map((one) => `The axis of ${at(one)}`), ...named.map(at)],
  };
}

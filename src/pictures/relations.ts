// Graphs of what a user gives, drawn as it is: no kernel is marked, and no arc is inferred.
import { type Box, type BoxStyle, drawBoxes } from './boxes.js';
import { type Arcs, skeleton } from './digraph.js';
import { type Figure, firstOf } from './figure.js';
import { labelsOf, wrap } from './labels.js';
import { numberWriter } from './numbers.js';

const BOX_WIDTH = 190;

export interface Arrow {
  readonly row: string;
  readonly column: string;
  /** It is written on the arrow. */
  readonly value?: number;
}

export interface GraphOptions extends Pick<BoxStyle, 'colour' | 'square' | 'heads'> {
  /** What the boxes are, in the plural. */
  readonly kind: string;
  /** Whether the members of a cycle share a box or stand side by side, if not wherever there is room. */
  readonly cycles?: 'merged' | 'level';
  /** Beyond this many arrows, cycles are merged and implied arrows left out. */
  readonly mostArrows: number;
}

function boxOf(labels: readonly string[]): Box {
  return labels.map((label) => ({ lines: wrap(label, BOX_WIDTH), marked: false }));
}

const THINNED =
  'There are too many arrows to draw all: the members of a cycle share a box, and an arrow is left out where a longer path joins the same boxes.';

/** A box for each id, and an arrow for each pair but a loop. */
export async function relationGraph(
  all: readonly string[],
  arrows: readonly Arrow[],
  { kind, cycles, mostArrows, ...style }: GraphOptions,
): Promise<Figure> {
  const [ids, fewer] = firstOf(all, kind);
  const given = ids.map(() => new Array<Arrow | undefined>(ids.length));
  const positions = new Map(ids.map((id, i) => [id, i]));
  for (const arrow of arrows) {
    const [i, k] = [positions.get(arrow.row), positions.get(arrow.column)];
    if (i !== undefined && k !== undefined && i !== k) given[i][k] = arrow;
  }
  const direct = given.map((row) => Array.from(row, Boolean));
  const thinned = skeleton(direct);
  const between = (groups: typeof thinned.groups): Arcs =>
    groups.map((from) => groups.map((to) => from !== to && from.some((i) => to.some((k) => direct[i][k]))));
  const wanted = cycles === 'merged' ? thinned.groups : ids.map((_, i) => [i]);
  const count = (arcs: Arcs): number => arcs.flat().filter(Boolean).length;
  const full = { groups: wanted, arcs: between(wanted) };
  const isDense = count(full.arcs) > Math.max(mostArrows, count(thinned.arcs));
  const { groups, arcs } = isDense ? thinned : full;
  const isOneToOne = !isDense && cycles !== 'merged';

  const write = numberWriter(given.flat().flatMap((arrow) => arrow?.value ?? []));
  const caption = (i: number, k: number): string | undefined => {
    const value = isOneToOne ? given[i][k]?.value : undefined;
    return value === undefined ? undefined : write(value);
  };
  const sentences = groups.flatMap(([first, ...others], g) => {
    const targets = groups.flatMap(([k], h) => {
      const value = caption(g, h);
      return arcs[g][h] ? `${ids[first]} has an arrow to ${ids[k]}${value ? `, of value ${value}` : ''}.` : [];
    });
    return [
      ...others.map((i) => `${ids[i]} shares a box with ${ids[first]}.`),
      ...(targets.length > 0 ? targets : [`No arrow leaves ${ids[first]}.`]),
    ];
  });
  const labels = labelsOf(ids, 3 * BOX_WIDTH);
  const boxes = groups.map((group) => boxOf(group.map((i) => labels[i])));
  const levels = isOneToOne && cycles === 'level' ? thinned.groups.filter(({ length }) => length > 1) : [];
  return {
    drawing: await drawBoxes(boxes, arcs, { ...style, caption, levels, twoArrows: true }),
    notes: [...(isDense ? [THINNED] : []), ...fewer],
    sentences,
  };
}

export interface Group {
  readonly heading: string;
  readonly members: readonly string[];
}

/** A box for each group, with its heading and its members. In a chain, an arrow leads from each to the next. */
export async function groupBoxes(
  all: readonly Group[],
  { kind, colour, isChain }: { readonly kind: string; readonly colour?: string; readonly isChain?: boolean },
): Promise<Figure> {
  const [entries, fewerMembers] = firstOf(
    all.flatMap((group) => group.members.map((id) => ({ id, group }))),
    kind,
  );
  const last = fewerMembers.length > 0 ? all.indexOf(entries[entries.length - 1].group) : all.length;
  const [shown, fewerGroups] = firstOf(all.slice(0, last + 1), 'boxes');
  const labels = labelsOf([...new Set(entries.map(({ id }) => id))], 3 * BOX_WIDTH);
  const labelOf = new Map(Array.from(new Set(entries.map(({ id }) => id)), (id, i) => [id, labels[i]]));
  const held = shown.map((group) => entries.filter((entry) => entry.group === group).map(({ id }) => id));
  const headings = labelsOf(
    shown.map(({ heading }) => heading),
    3 * BOX_WIDTH,
  );
  const boxes = held.map((ids, g) => [
    { lines: wrap(headings[g], BOX_WIDTH, { bold: true }), marked: true },
    ...boxOf(ids.length > 0 ? ids.map((id) => labelOf.get(id) ?? '') : ['(none)']),
  ]);
  const arcs = shown.map((_, g) => shown.map((_, h) => isChain === true && h === g + 1));
  return {
    drawing: await drawBoxes(boxes, arcs, { colour }),
    notes: [...fewerMembers, ...fewerGroups],
    sentences: shown.map(({ heading }, g) => `${heading}: ${held[g].join(', ') || 'none'}.`),
  };
}

import { type Box, drawBoxes } from './boxes.js';
import { type Arcs, skeleton, type Skeleton } from './digraph.js';
import { type Figure, firstOf } from './figure.js';
import { labelsOf, wrap } from './labels.js';

/** Whether the first alternative is at least as good as the second. */
export type Holds = (a: string, b: string) => boolean;

const STAR = '★';
const BOX_WIDTH = 190;
const CHAIN_WIDTH = 700;

/** Beyond this many, arcs hide each other. */
const MOST_ARCS = 60;

function arcsAmong(ids: readonly string[], holds: Holds): Arcs {
  return ids.map((a) => ids.map((b) => a !== b && holds(a, b)));
}

function unmerged(arcs: Arcs): Skeleton {
  return { groups: arcs.map((_, i) => [i]), arcs };
}

async function graph(
  ids: readonly string[],
  { groups, arcs }: Skeleton,
  marked: ReadonlySet<string>,
  words: { readonly mark: string; readonly group: string; readonly arc: string },
  prefix: (id: string) => string = () => '',
): Promise<Omit<Figure, 'notes'>> {
  const targets = arcs.map((row) => groups.filter((_, k) => row[k]));
  const isChain = targets.every(({ length }) => length <= 1) && new Set(targets.flat()).size === groups.length - 1;
  const width = isChain ? CHAIN_WIDTH : BOX_WIDTH;
  const labels = labelsOf(ids, 3 * BOX_WIDTH);
  const boxes = groups.map((group): Box =>
    group.map((i) => {
      const bold = marked.has(ids[i]);
      return { lines: wrap(`${bold ? `${STAR} ` : ''}${prefix(ids[i])}${labels[i]}`, width, { bold }), marked: bold };
    }),
  );
  const sentences = groups.flatMap(([first, ...others], g) => [
    ...(marked.has(ids[first]) || targets[g].length === 0 ? [told(first)] : []),
    ...others.flatMap((i) => [`${ids[i]} ${words.group} ${ids[first]}.`, ...(marked.has(ids[i]) ? [told(i)] : [])]),
    ...targets[g].map(([k]) => `${ids[first]} ${words.arc} ${ids[k]}.`),
  ]);
  function told(i: number): string {
    return marked.has(ids[i]) ? `${ids[i]} ${words.mark}.` : `No arrow leaves ${ids[i]}.`;
  }
  return { drawing: await drawBoxes(boxes, arcs), sentences };
}

const PREORDER = { mark: 'is beaten by none', group: 'ties with', arc: 'is better than' };

/** The Hasse diagram of a partial preorder. */
export async function hasseDiagram(all: readonly string[], holds: Holds): Promise<Figure> {
  const superiors = new Map(all.map((b) => [b, all.filter((a) => holds(a, b) && !holds(b, a)).length]));
  const [ids, fewer] = firstOf(all.toSorted((a, b) => (superiors.get(a) ?? 0) - (superiors.get(b) ?? 0)));
  const unbeaten = new Set(ids.filter((id) => superiors.get(id) === 0));
  return {
    ...(await graph(ids, skeleton(arcsAmong(ids, holds)), unbeaten, PREORDER)),
    notes: [
      `Arrows lead from better to worse, and ties share a box. Two alternatives that no path joins are incomparable. ${STAR} marks the kernel: those that none beats.`,
      ...fewer,
    ],
  };
}

/** The Hasse diagram of a complete ranking, which is a chain. */
export async function rankingDiagram(ranks: ReadonlyMap<string, number>): Promise<Figure> {
  const rankOf = (id: string): number => ranks.get(id) ?? 0;
  const [ids, fewer] = firstOf([...ranks.keys()].sort((a, b) => rankOf(a) - rankOf(b)));
  const first = new Set(ids.filter((id) => rankOf(id) === rankOf(ids[0])));
  const arcs = arcsAmong(ids, (a, b) => rankOf(a) <= rankOf(b));
  return {
    ...(await graph(ids, skeleton(arcs), first, PREORDER, (id) => `${rankOf(id)}. `)),
    notes: [`Arrows lead from better to worse, and ties share a box. ${STAR} marks the first rank.`, ...fewer],
  };
}

/** An outranking relation and its kernel. Without the relation, the kernel alone is drawn. */
export async function outrankingGraph(
  all: readonly string[],
  kernel: ReadonlySet<string>,
  holds?: Holds,
): Promise<Figure> {
  const inKernel = all.filter((id) => kernel.has(id));
  const [ids, fewer] = firstOf(
    [...inKernel, ...(holds ? all.filter((id) => !kernel.has(id)) : [])],
    holds ? 'alternatives, the kernel first,' : 'members of the kernel',
  );
  const arcs = arcsAmong(ids, holds ?? (() => false));
  const isDense = arcs.flat().filter(Boolean).length > MOST_ARCS;
  const words = {
    mark: 'is in the kernel',
    group: 'is on a cycle with',
    arc: isDense ? 'has an arrow to' : 'outranks',
  };
  const reading = holds
    ? 'An arrow leads to an alternative that is outranked.'
    : 'There are too many alternatives to draw the relation, so only its kernel is shown.';
  const thinned =
    'There are too many arrows to draw all: the members of a cycle share a box, and an arrow is left out where a longer path joins the same boxes. A path alone does not mean outranking.';
  return {
    ...(await graph(ids, isDense ? skeleton(arcs) : unmerged(arcs), kernel, words)),
    notes: [`${reading} ${STAR} marks the kernel.`, ...(isDense ? [thinned] : []), ...fewer],
  };
}

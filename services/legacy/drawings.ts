// The drawings that several providers offer.
import { quote, refuse } from '../../src/model/errors.js';
import type { Member, Pair } from '../../src/model/fragment.js';
import type { Message } from '../../src/model/message.js';
import type { PerformanceTable } from '../../src/model/performance-table.js';
import { describeEntry, type Point } from '../../src/model/value.js';
import { plot } from '../../src/engine/answer/pictures.js';
import { type GivenValues, type Kind, leftOut, listed, numbersToDraw, type Plotted } from './plots.js';
import { activeAmong } from './ports.js';
import type { GivenRelation } from './relations.js';

type Charts = Parameters<Parameters<typeof plot>[1]>[0];

export interface Drawn {
  readonly plot: Plotted;
  readonly messages: readonly Message[];
}

/** A result with the plot on this port. */
export function on<P extends string>(port: P, { plot, messages }: Drawn): Record<P, Plotted> & Omit<Drawn, 'plot'> {
  return { ...({ [port]: plot } as Record<P, Plotted>), messages };
}

export const CHAIN = `Members of equal value share a box, and an arrow leads from each box to the next. One without a value is left out,
with a warning.`;

interface ChainOptions {
  readonly title?: string;
  readonly colour?: string;
  readonly smallestFirst?: boolean;
  readonly labelOf?: (id: string) => string;
}

export async function drawChain(given: GivenValues, options: ChainOptions = {}): Promise<Drawn> {
  const { title, colour, smallestFirst, labelOf = (id) => id } = options;
  const numbers = numbersToDraw(given);
  const ties = new Map<number, string[]>();
  for (const [id, x] of numbers) (ties.get(x) ?? ties.set(x, []).get(x))?.push(id);
  const order = [...ties].sort(([a], [b]) => (smallestFirst ? a - b : b - a));
  const groups = order.map(([x, ids]) => ({ heading: String(x), members: ids.map(labelOf) }));
  const value = await plot(
    title || `The ${given.kind}, from the ${smallestFirst ? 'least' : 'largest'} value on`,
    (charts) => charts.groupBoxes(groups, { kind: given.kind, colour, isChain: true }),
  );
  return {
    plot: { members: order.flatMap(([, ids]) => ids), value, concept: given.values.concept },
    messages: leftOut(given.members, numbers.ids),
  };
}

export const GRAPH = `Every active member has a box, and an arrow leads from the first of a pair to the second. Loops are not drawn. Beyond 60
arrows the graph is thinned, as the picture \`outranking\` is.`;

export interface GivenGraph {
  readonly kind: Kind;
  /** Without a list, the boxes are the ids in the relation. */
  readonly members: readonly Member[] | undefined;
  readonly relation: GivenRelation;
}

type Arrows = Parameters<Charts['relationGraph']>[1];

/** `select` gets the pairs of active members, and gives those to draw. */
export async function drawGraph(
  { kind, members, relation }: GivenGraph,
  select: (pairs: Pair[]) => Arrows,
  { title, ...style }: Partial<Parameters<Charts['relationGraph']>[2]> & { readonly title?: string } = {},
): Promise<Drawn> {
  const ids = members ? activeAmong(members) : [...relation.ids()];
  if (ids.length === 0) refuse(kind, `there are no active ${kind} to draw.`);
  const arrows = select(relation.among(ids).filter(({ row, column, value }) => row !== column && value !== null));
  const value = await plot(title || `Relation among the ${kind}`, (charts) =>
    charts.relationGraph(ids, arrows, { kind, mostArrows: 60, ...style }),
  );
  return { plot: { members: ids, value, concept: relation.concept }, messages: [] };
}

export interface GivenTable {
  readonly alternatives: readonly Member[] | undefined;
  readonly criteria: readonly Member[] | undefined;
}

/** The active rows and columns that the table has. A cell holds a number or nothing. */
export function tableToDraw(whole: PerformanceTable, lists: GivenTable): PerformanceTable {
  const table = whole.select(listed(whole.alternatives, lists.alternatives), listed(whole.criteria, lists.criteria));
  const { alternatives, criteria, others } = table;
  if (alternatives.length === 0 || criteria.length === 0)
    refuse('performanceTable', 'no active alternative has a performance on an active criterion.');
  for (const [index, entry] of others) {
    if (entry === null) continue;
    const row = alternatives[index % alternatives.length];
    const column = criteria[Math.floor(index / alternatives.length)];
    refuse('performanceTable', `${quote(row)} has ${describeEntry(entry)} on ${quote(column)}; expected a number.`);
  }
  return table;
}

export const GREYS = ['#444444', '#cccccc'] as const;

export async function drawFunctions(
  criteria: readonly Member[] | undefined,
  functions: ReadonlyMap<string, readonly Point[]>,
  style?: Parameters<Charts['valueFunctions']>[1],
): Promise<Drawn> {
  const members = listed([...functions.keys()], criteria).filter((id) => functions.get(id)?.length);
  if (members.length === 0) refuse('valueFunctions', 'no active criterion has a function.');
  const shown = new Map(members.map((id) => [id, (functions.get(id) ?? []).toSorted(([a], [b]) => a - b)]));
  const value = await plot('Value functions', (charts) => charts.valueFunctions(shown, style));
  return { plot: { members, value }, messages: leftOut(criteria, members, 'a function') };
}

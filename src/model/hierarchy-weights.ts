// From the local weights of a hierarchy to the global weights of its leaves.
import { quote, refuse } from './errors.js';
import type { HierarchyNode, Member } from './fragment.js';
import { Hierarchy } from './hierarchy.js';
import { info, type Message } from './message.js';
import type { PerformanceTable } from './performance-table.js';
import { cornersOf, describeEntry, type Entry, fuzzyNumber, fuzzyWayOut, numberOf, valuesOf, widen } from './value.js';

/** One number, or the corners of a fuzzy one. */
export type Weight = readonly number[];

export type WeightReader = (entry: Entry, id: string) => Weight;

export const readWeight: WeightReader = (entry, id) => {
  const [value, ...more] = valuesOf(entry);
  const isFuzzy = typeof value === 'object' && value?.kind === 'fuzzyNumber' && more.length === 0;
  const corners = isFuzzy ? cornersOf(value) : [numberOf(entry) ?? NaN];
  if (corners && corners[0] >= 0) return corners;
  const expected = Number.isNaN(corners?.[0]) ? 'a number' : '0 or more';
  return refuse(
    'weights',
    `the weight of ${quote(id)} is ${describeEntry(entry)}; expected ${expected}.${isFuzzy ? '' : fuzzyWayOut(entry)}`,
  );
};

export function weightEntry(weight: Weight): Entry {
  return weight.length === 1 ? weight[0] : fuzzyNumber(weight);
}

function combined(a: Weight, b: Weight, operation: (x: number, y: number) => number): Weight {
  const other = widen(b, a.length);
  return widen(a, b.length).map((x, k) => operation(x, other[k]));
}

export function modeOf(weight: Weight): number {
  return weight.length === 4 ? weight[1] / 2 + weight[2] / 2 : weight[weight.length >> 1];
}

/** Each divided by the sum of the modes, which may overflow by itself. Nothing if that is 0. */
function sharesOf(weights: readonly Weight[]): Weight[] | undefined {
  const largest = weights.reduce((most, weight) => Math.max(most, modeOf(weight)), 0);
  const total = weights.reduce((sum, weight) => sum + modeOf(weight) / largest, 0);
  return largest > 0 ? weights.map((weight) => weight.map((x) => x / largest / total)) : undefined;
}

/** The product of the local weights on the way down to each node, from the top or from one parent. */
export function multipliedDown(
  tree: Hierarchy,
  localOf: (siblings: readonly string[], parent: string | undefined, own: Weight) => readonly Weight[],
  from?: string,
): Map<string, Weight> {
  const products = new Map<string, Weight>();
  for (const parent of [from, ...tree.nodesBelow(from)]) {
    const children = tree.childrenOf(parent);
    if (children.length === 0) continue;
    const own = (parent !== undefined && products.get(parent)) || [1];
    localOf(children, parent, own).forEach((local, k) =>
      products.set(
        children[k],
        combined(own, local, (x, y) => x * y),
      ),
    );
  }
  return products;
}

/** The weights of a hierarchy as they were given: local ones, or global ones on the leaves alone. */
export class HierarchyWeights {
  readonly areLocal: boolean;

  constructor(
    private readonly tree: Hierarchy,
    private readonly given: ReadonlyMap<string, Entry>,
    private readonly read = readWeight,
  ) {
    this.areLocal = [...tree.allParents].some((id) => (given.get(id) ?? null) !== null);
  }

  /** The weight of every node within the whole, or within one parent. Those of the leaves sum to 1. */
  within(parent?: string): Map<string, Weight> {
    return this.areLocal ? this.products(parent) : this.sums(parent);
  }

  /** What a method gets as the weights of the leaves. */
  ofLeaves(parent?: string): [string, Entry][] {
    const leaves = this.tree.nodesBelow(parent).filter((id) => !this.tree.allParents.has(id));
    if (!this.areLocal) return leaves.flatMap((id) => (this.given.has(id) ? [[id, this.given.get(id) ?? null]] : []));
    const products = this.products(parent);
    return leaves.map((id) => [id, weightEntry(products.get(id) as Weight)]);
  }

  private of(id: string): Weight {
    const [entry, parent] = [this.given.get(id) ?? null, this.tree.parentOf(id)];
    if (entry !== null) return this.read(entry, id);
    const siblings = parent === undefined ? 'at the top level' : `under ${quote(parent)}`;
    return refuse('weights', `${quote(id)} has no weight; expected one for each node ${siblings}.`);
  }

  private products(from?: string): Map<string, Weight> {
    const localOf = (siblings: readonly string[], parent: string | undefined, own: Weight): Weight[] => {
      if (siblings.length === 1 && (this.given.get(siblings[0]) ?? null) === null) return [[1]];
      const shares = sharesOf(siblings.map((id) => this.of(id)));
      if (shares || own.every((x) => x === 0)) return shares ?? siblings.map(() => [0]);
      return refuse(
        'weights',
        `all weights ${parent === undefined ? 'at the top level' : `under ${quote(parent)}`} are 0.`,
      );
    };
    return multipliedDown(this.tree, localOf, from);
  }

  private sums(from?: string): Map<string, Weight> {
    const nodes = this.tree.nodesBelow(from);
    const leaves = nodes.filter((id) => !this.tree.allParents.has(id));
    const shares = sharesOf(leaves.map((id) => this.of(id))) ?? refuse('weights', 'all weights are 0.');
    const sums = new Map<string, Weight>(nodes.map((id) => [id, [0]]));
    leaves.forEach((id, k) => sums.set(id, shares[k]));
    for (const id of nodes.toReversed()) {
      const parent = this.tree.parentOf(id);
      if (parent !== undefined && parent !== from)
        sums.set(
          parent,
          combined(sums.get(parent) as Weight, sums.get(id) as Weight, (x, y) => x + y),
        );
    }
    return sums;
  }
}

export interface HierarchicalProblem {
  readonly performanceTable: PerformanceTable;
  readonly criteria?: readonly Member[];
  readonly weights?: ReadonlyMap<string, Entry>;
  readonly criteriaHierarchy?: readonly HierarchyNode[];
}

/** The same problem on the leaves alone, with their global weights. A method needs to know no more of a hierarchy. */
export function flattened<Problem extends HierarchicalProblem>(
  problem: Problem,
  read?: WeightReader,
): { readonly problem: Problem; readonly messages: readonly Message[] } {
  const { criteriaHierarchy, performanceTable, criteria, weights } = problem;
  if (criteriaHierarchy === undefined) return { problem, messages: [] };
  const tree = new Hierarchy(criteriaHierarchy, performanceTable.criteria, criteria);
  const [columns, leaves] = [new Set(performanceTable.criteria), new Set(tree.leaves)];
  const members = criteria
    ?.filter(({ id }) => !tree.allParents.has(id))
    .map((member) => (columns.has(member.id) ? { ...member, active: leaves.has(member.id) } : member));
  const flat = { ...problem, criteriaHierarchy: undefined, criteria: members };
  if (!weights || tree.allParents.size === 0) return { problem: flat, messages: [] };

  const given = new HierarchyWeights(tree, weights, read);
  // An id that is no node stays, for the method to refuse.
  const others = [...weights].filter(([id]) => !tree.allParents.has(id));
  const note = info('No parent in the hierarchy has a weight, so the weights of the leaves are used as they are.');
  return {
    problem: { ...flat, weights: new Map([...others, ...given.ofLeaves()]) },
    messages: given.areLocal ? [] : [note],
  };
}

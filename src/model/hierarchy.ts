import { InvalidInputError, quote, refuse } from './errors.js';
import type { HierarchyNode, Member } from './fragment.js';
import { didYouMean } from './suggest.js';

export const HIERARCHY_PORT = 'criteriaHierarchy';

/** The top level of the tree in which each parent has these children. */
export function treeOf(children: ReadonlyMap<string, readonly string[]>): HierarchyNode[] {
  const parents = new Map<string, string>();
  for (const [parent, below] of children) {
    for (const child of below) {
      const other = parents.get(child);
      if (other !== undefined)
        throw new InvalidInputError(`${quote(child)} has two parents, ${quote(other)} and ${quote(parent)}.`);
      parents.set(child, parent);
    }
  }
  const nodes = new Map(
    [...children.keys(), ...parents.keys()].map((criterion) => [
      criterion,
      { criterion, children: [] as HierarchyNode[] },
    ]),
  );
  const top = [...nodes.values()].filter(({ criterion }) => !parents.has(criterion));
  // A set's iterator also visits what is added on the way. A node that it never reaches is in or below a cycle.
  const reached = new Set(top);
  for (const node of reached) {
    for (const child of (children.get(node.criterion) ?? []).flatMap((one) => nodes.get(one) ?? [])) {
      node.children.push(child);
      reached.add(child);
    }
  }
  const cycle = [...nodes.values()].filter((node) => !reached.has(node) && children.get(node.criterion)?.length);
  if (cycle.length > 0)
    throw new InvalidInputError(
      `the hierarchy has a cycle among ${cycle.map((node) => quote(node.criterion)).join(', ')}.`,
    );
  return top;
}

function isNodeList(nodes: unknown): nodes is readonly HierarchyNode[] {
  return (
    Array.isArray(nodes) && nodes.every((node: Partial<HierarchyNode> | null) => typeof node?.criterion === 'string')
  );
}

/** The parent of each node, level by level. It loops and does not recurse, since depth has no limit. */
export function parentsIn(top: readonly HierarchyNode[]): Map<string, string | undefined> {
  const parents = new Map<string, string | undefined>();
  const levels: [unknown, string | undefined][] = [[top, undefined]];
  for (const [nodes, parent] of levels) {
    if (!isNodeList(nodes))
      refuse(HIERARCHY_PORT, `${HIERARCHY_PORT} has the wrong form; expected an array of { criterion, children }.`);
    for (const { criterion, children } of nodes) {
      if (parents.has(criterion)) {
        const places = [parents.get(criterion), parent].map((id) =>
          id === undefined ? 'at the top' : `under ${quote(id)}`,
        );
        refuse(HIERARCHY_PORT, `${quote(criterion)} is listed twice, ${places.join(' and ')}; expected one place.`);
      }
      parents.set(criterion, parent);
      levels.push([children ?? [], criterion]);
    }
  }
  return parents;
}

/** A tree of criteria over the columns of a table, cut down to those that take part. */
export class Hierarchy {
  /** From the top down. */
  readonly parents: readonly string[];
  /** In the order of the columns. */
  readonly leaves: readonly string[];
  /** The parents as given, active or not. */
  readonly allParents: ReadonlySet<string>;
  private readonly above: ReadonlyMap<string, string | undefined>;
  private readonly below = new Map<string | undefined, string[]>();

  /** A column that the nodes do not name is a leaf at the top level. */
  constructor(top: readonly HierarchyNode[], columns: readonly string[], criteria?: readonly Member[]) {
    const above = parentsIn(top);
    this.above = above;
    this.allParents = new Set([...above.values()].filter((id) => id !== undefined));
    const isColumn = new Set(columns);
    const activity = new Map(criteria?.map(({ id, active }) => [id, active !== false]));
    const left = new Set<string | undefined>();
    for (const [id, parent] of above) {
      if (this.allParents.has(id) && isColumn.has(id))
        refuse(HIERARCHY_PORT, `${quote(id)} has children, but is a column of the table; expected only leaves there.`);
      if (!this.allParents.has(id) && !isColumn.has(id))
        refuse(HIERARCHY_PORT, `the leaf ${quote(id)} is not a column of the table.${didYouMean(id, columns)}`);
      if (activity.get(id) === false || left.has(parent)) left.add(id);
    }
    this.leaves = columns.filter((id) => !left.has(id) && (!criteria || activity.get(id)));

    const kept = new Set<string | undefined>(this.leaves);
    for (const id of kept) if (id !== undefined) kept.add(above.get(id));
    for (const id of new Set([...above.keys(), ...columns])) {
      if (kept.has(id) && !this.below.get(above.get(id))?.push(id)) this.below.set(above.get(id), [id]);
    }
    this.parents = [...above.keys()].filter((id) => this.below.has(id));
  }

  parentOf(id: string): string | undefined {
    return this.above.get(id);
  }

  /** Without a parent, the top level. */
  childrenOf(parent?: string): readonly string[] {
    return this.below.get(parent) ?? [];
  }

  /** All nodes below one, or in the whole tree, from the top down. */
  nodesBelow(parent?: string): string[] {
    const nodes = [...this.childrenOf(parent)];
    for (const id of nodes) for (const child of this.childrenOf(id)) nodes.push(child);
    return nodes;
  }
}

// One matrix of comparisons over a whole hierarchy, read as a matrix for each group of siblings.
import { quote, refuse } from '../../model/errors.js';
import { activeIds, type HierarchyNode, type Member } from '../../model/fragment.js';
import { Hierarchy, parentsIn } from '../../model/hierarchy.js';

export interface SiblingGroup {
  /** Nothing for the top level. */
  readonly parent?: string;
  readonly siblings: readonly string[];
  /** The group in a message, to follow "the comparisons". */
  readonly words: string;
}

/** The tree over the `ids` of a matrix and its groups, from the top down. `pairs` are those that have an entry. */
export function siblingGroups(
  top: readonly HierarchyNode[],
  ids: Iterable<string>,
  pairs: Iterable<{ readonly row: string; readonly column: string }>,
  criteria?: readonly Member[],
): { readonly tree: Hierarchy; readonly groups: readonly SiblingGroup[] } {
  const above = parentsIn(top);
  const parents = new Set(above.values());
  const nodes = new Set([...ids, ...above.keys(), ...activeIds(criteria ?? [])]);
  const tree = new Hierarchy(
    top,
    [...nodes].filter((id) => !parents.has(id)),
    criteria,
  );
  if (tree.leaves.length === 0) refuse(criteria ? 'criteria' : 'comparisons', 'no criterion takes part.');
  const active = new Set(tree.nodesBelow());
  for (const { row, column } of pairs) {
    if (above.get(row) === above.get(column) || !active.has(row) || !active.has(column)) continue;
    refuse('comparisons', `${quote(row)} is compared with ${quote(column)}; expected entries between siblings only.`);
  }
  const groups = [undefined, ...tree.parents].map((parent) => ({
    parent,
    siblings: tree.childrenOf(parent),
    words: parent === undefined ? 'at the top level' : `under ${quote(parent)}`,
  }));
  return { tree, groups };
}

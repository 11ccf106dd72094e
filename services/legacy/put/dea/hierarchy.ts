// In the hierarchical family, a constraint bounds the shares that sibling nodes have of their parent's weight.
import { asShares, type NamedConstraint, termsOf } from '../../../../src/methods/efficiency/robust/constraints.js';
import type { EfficiencyModel } from '../../../../src/methods/efficiency/robust/model.js';
import { sharesSampler } from '../../../../src/methods/efficiency/robust/sampling.js';
import type { Term } from '../../../../src/methods/numerics/solver/programme.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import type { HierarchyNode } from '../../../../src/model/fragment.js';
import { refuseParameter } from '../../../../src/model/parameter.js';
import { didYouMean } from '../../../../src/model/suggest.js';

const nodesOf = (node: HierarchyNode): HierarchyNode[] => [node, ...node.children.flatMap(nodesOf)];
const idsOf = (nodes: readonly HierarchyNode[]): string[] => nodes.map(({ criterion }) => criterion);
const leavesOf = (node: HierarchyNode): string[] =>
  idsOf(nodesOf(node).filter(({ children }) => children.length === 0));

/** Without these nodes, and without those that they leave childless. */
function pruned(nodes: readonly HierarchyNode[], inactive: ReadonlySet<string>): HierarchyNode[] {
  return nodes.flatMap(({ criterion, children }) => {
    const kept = pruned(children, inactive);
    return inactive.has(criterion) || (children.length > 0 && kept.length === 0) ? [] : { criterion, children: kept };
  });
}

export interface Branch extends Pick<EfficiencyModel, 'constraints' | 'weightSampler'> {
  readonly leaves: readonly string[];
}

/** What lies under the node of this name. The top nodes are the children of `root`. */
export function branchOf(
  tops: readonly HierarchyNode[],
  name: string,
  given: readonly NamedConstraint[],
  inactive: ReadonlySet<string>,
): Branch {
  const all = nodesOf({ criterion: 'root', children: pruned(tops, inactive) });
  const ids = idsOf(all.slice(1));
  if (ids.length === 0) refuse('hierarchy', 'it has no active criterion.');
  const repeated = ids.find((id, k) => ids.indexOf(id) < k);
  if (repeated !== undefined) refuse('hierarchy', `${quote(repeated)} stands in it twice.`);
  const top =
    all.find(({ criterion }) => criterion === name) ??
    refuseParameter(
      'hierarchyNode',
      `hierarchyNode is ${quote(name)}, which is not in the hierarchy.${didYouMean(name, ids)}`,
    );

  const parentOf = (constraint: NamedConstraint): HierarchyNode => {
    const named = termsOf(constraint, ids).map(([k]) => all[k + 1]);
    const parent = all.find(({ children }) => named.every((node) => children.includes(node)));
    return parent ?? refuse(constraint.port, `${constraint.label} names nodes that have different parents.`);
  };
  const parents = given.map(parentOf);
  const families = nodesOf(top)
    .filter(({ children }) => children.length > 0)
    .map((node) => ({
      node,
      own: given.filter((_, k) => parents[k] === node).map((one) => [one, termsOf(one, idsOf(node.children))] as const),
    }));
  const leaves = leavesOf(top);
  const under = (node: HierarchyNode): number[] => leavesOf(node).map((id) => leaves.indexOf(id));

  const constraints = families.flatMap(({ node, own }) =>
    own.flatMap(([one, terms]) =>
      asShares(
        one,
        terms.flatMap(([k, c]) => under(node.children[k]).map((j): Term => [j, c])),
        under(node),
      ),
    ),
  );
  // A leaf's weight is the product of the shares on its path, which are drawn node by node.
  const weightSampler: Branch['weightSampler'] = async (random, monitor) => {
    const draws: { readonly draw: () => Float64Array; readonly reach: number[][] }[] = [];
    for (const { node, own } of families) {
      const whole = [...node.children.keys()];
      const rows = own.flatMap(([one, terms]) => asShares(one, terms, whole));
      const draw =
        (await sharesSampler([whole], rows, random, monitor)) ??
        refuse(own[0][0].port, `the constraints under ${quote(node.criterion)} leave no weights.`);
      draws.push({ draw, reach: node.children.map(under) });
    }
    return () => {
      const weights = new Float64Array(leaves.length).fill(1);
      for (const { draw, reach } of draws) draw().forEach((share, k) => reach[k].forEach((j) => (weights[j] *= share)));
      return weights;
    };
  };
  return { leaves, constraints, weightSampler };
}

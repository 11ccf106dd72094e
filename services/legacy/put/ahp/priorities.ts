import { addMultiple } from '../../../../src/methods/numerics/arithmetic.js';
import { InvalidInputError, quote, refuse } from '../../../../src/model/errors.js';
import type { Fragment, HierarchyNode, Relation } from '../../../../src/model/fragment.js';
import { type Message, warning } from '../../../../src/model/message.js';
import { Vector } from '../../../../src/model/vector.js';
import { fragmentsInput, input, scoresOutput } from '../../../../src/engine/declare.js';
import * as flats from '../../examples.js';
import { alternativesInput } from '../../ports.js';
import { byValue } from '../../values.js';
import { ahpStep, MATRICES, prioritiesIn } from './family.js';

function byNode(matrices: readonly Fragment<'alternativesMatrix' | 'criteriaMatrix'>[]): Map<string, Relation> {
  const byId = new Map<string, Relation>();
  matrices.forEach(({ id, content }, k) => {
    if (id === undefined) throw new InvalidInputError(`matrix ${k + 1} has no id; expected that of its node.`);
    if (byId.has(id)) throw new InvalidInputError(`${quote(id)} has two matrices; expected one.`);
    byId.set(id, content);
  });
  return byId;
}

/** All the nodes under the one root, that one first. */
function nodesOf(roots: readonly HierarchyNode[]): Map<string, HierarchyNode> {
  if (roots.length !== 1) throw new InvalidInputError(`the hierarchy has ${roots.length} roots; expected one.`);
  const nodes = new Map<string, HierarchyNode>();
  function visit(node: HierarchyNode): void {
    if (nodes.has(node.criterion)) throw new InvalidInputError(`${quote(node.criterion)} stands at two nodes.`);
    nodes.set(node.criterion, node);
    node.children.forEach(visit);
  }
  visit(roots[0]);
  return nodes;
}

const leaf = (id: string): string => `<node><criterionID>${id}</criterionID></node>`;

export default ahpStep.service({
  name: 'AHP_priorities-PUT',
  purpose: 'rank',
  summary: 'Scores alternatives by AHP over a hierarchy of criteria.',
  description: `A leaf's priorities are those of its matrix in \`preference\`. Those of any other node are the sum of its children's, each times
the weight that the node's matrix gives the child. A lone child weighs 1. The scores are the priorities of the root. ${MATRICES}`,
  inputs: {
    alternatives: alternativesInput,
    criteria: input('criteria', 'All the nodes, the root included.'),
    hierarchy: input('criteriaHierarchy', 'A tree with one root.').map(nodesOf),
    criteria_comparisons: fragmentsInput(
      'criteriaMatrix',
      'For each node with several children, a matrix with its id.',
    ).map(byNode),
    preference: fragmentsInput('alternativesMatrix', 'For each leaf, a matrix of the alternatives with its id.').map(
      byNode,
    ),
  },
  outputs: { scores: scoresOutput('They sum to 1; the highest comes first.') },
  diviz: { inputs: ['alternatives', 'criteria', 'hierarchy', 'criteria_comparisons', 'preference'] },
  example: {
    alternatives: flats.alternatives,
    criteria: ['flat', 'rent', 'commute'],
    hierarchy: flats.xmcda2(
      `<hierarchy><node><criterionID>flat</criterionID>${leaf('rent')}${leaf('commute')}</node></hierarchy>`,
    ),
    criteria_comparisons: { id: 'flat', columns: ['commute'], rows: { rent: [2] } },
    preference: [
      { id: 'rent', columns: ['centre', 'suburb'], rows: { harbour: [3, 0.5], centre: [null, 0.2] } },
      { id: 'commute', columns: ['centre', 'suburb'], rows: { harbour: [0.5, 3], centre: [null, 6] } },
    ],
  },
  cost: 'quadratic',
  solve(problem) {
    const { alternatives, hierarchy: nodes } = problem;
    const listed = new Set(problem.criteria.map(({ id }) => id));
    for (const id of nodes.keys()) if (!listed.has(id)) refuse('criteria', `the node ${quote(id)} is not listed.`);
    for (const id of problem.preference.keys())
      if (nodes.get(id)?.children.length !== 0) refuse('preference', `the matrix ${quote(id)} belongs to no leaf.`);
    const messages: Message[] = [...problem.criteria_comparisons]
      .filter(([id, pairs]) => (nodes.get(id)?.children.length ?? 0) < 2 && [...pairs].length > 0)
      .map(([id]) => warning(`criteria_comparisons: ${quote(id)} is ignored, as no such node has two children.`));

    function compare(port: 'preference' | 'criteria_comparisons', node: string, ids: readonly string[]): Float64Array {
      // One member needs no comparison, and XMCDA 3 cannot hold an empty matrix.
      if (ids.length === 1) return Float64Array.of(1);
      const matrix = problem[port].get(node) ?? refuse(port, `the node ${quote(node)} has no matrix.`);
      const found = prioritiesIn(matrix, ids, port, `the matrix ${quote(node)}`);
      messages.push(...found.messages);
      return found.priorities;
    }
    function prioritiesAt({ criterion, children }: HierarchyNode): Float64Array {
      if (children.length === 0) return compare('preference', criterion, alternatives);
      const weights = compare(
        'criteria_comparisons',
        criterion,
        children.map((child) => child.criterion),
      );
      const total = new Float64Array(alternatives.length);
      children.forEach((child, k) => addMultiple(total, weights[k], prioritiesAt(child)));
      return total;
    }
    const [root] = nodes.values();
    return { scores: byValue(new Vector(alternatives, prioritiesAt(root)), 'decreasing'), messages };
  },
});

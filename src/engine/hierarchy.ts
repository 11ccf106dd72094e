// The port criteriaHierarchy, which every weighted method has without declaring it.
import { InvalidInputError } from '../model/errors.js';
import type { HierarchyNode, Relation } from '../model/fragment.js';
import { Hierarchy, HIERARCHY_PORT, parentsIn } from '../model/hierarchy.js';
import type { HierarchicalProblem } from '../model/hierarchy-weights.js';
import { type Message, warning } from '../model/message.js';
import { idsIn } from '../model/relation.js';
import { contentOf, input, type Payload } from './port.js';
import type { Declaration } from './service.js';

/** A service with this very input is handed the leaves and their global weights. One with a copy reads the tree itself. */
export const hierarchyInput = input(
  HIERARCHY_PORT,
  'The parent of each group of criteria. The weights are then local: each counts among its siblings.',
)
  .with({ role: HIERARCHY_PORT })
  .optional();

export function withHierarchy<D extends Declaration>(declaration: D): D {
  const { inputs, legacy } = declaration;
  const isWeighted = !legacy && inputs.weights?.tag === 'criteriaValues' && inputs.performanceTable?.traits.required;
  return isWeighted && !(HIERARCHY_PORT in inputs)
    ? { ...declaration, inputs: { ...inputs, [HIERARCHY_PORT]: hierarchyInput } }
    : declaration;
}

interface Context extends Partial<HierarchicalProblem> {
  readonly comparisons?: Relation;
}

function misfitIn(
  top: readonly HierarchyNode[],
  { performanceTable, criteria, comparisons }: Context,
): string | undefined {
  const parents = [...new Set(parentsIn(top).values())].filter((id) => id !== undefined);
  if (parents.length === 0) return undefined;
  if (performanceTable)
    return new Hierarchy(top, performanceTable.criteria, criteria).parents.length > 0
      ? undefined
      : 'none of its parents is active.';
  const compared = comparisons && idsIn(comparisons);
  return compared && !parents.some((id) => compared.has(id)) ? 'none of its parents is compared.' : undefined;
}

/** A warning, if a hierarchy that only happens to be in an XMCDA problem does not fit. Such a problem is solved without it. */
export function misfitOf(payload: Payload, problem: Context): Message | undefined {
  if (!payload.fromProblem || !payload.version) return undefined;
  let reason: string | undefined;
  try {
    reason = misfitIn(contentOf(payload.fragments, HIERARCHY_PORT), problem);
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
    reason = error.message;
  }
  return reason === undefined ? undefined : warning(`${HIERARCHY_PORT} in problem is ignored: ${reason}`);
}

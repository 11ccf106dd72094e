// The port criteriaHierarchy, which every weighted method has without declaring it.
import { InvalidInputError } from '../model/errors.js';
import { Hierarchy, HIERARCHY_PORT } from '../model/hierarchy.js';
import type { HierarchicalProblem } from '../model/hierarchy-weights.js';
import { type Message, warning } from '../model/message.js';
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

/** A warning, if a hierarchy that only happens to be in an XMCDA problem does not fit. Such a problem is solved without it. */
export function misfitOf(payload: Payload, { performanceTable, criteria }: Partial<HierarchicalProblem>): Message | undefined {
  if (!payload.fromProblem || !payload.version || !performanceTable) return undefined;
  const passOver = (reason: string): Message => warning(`${HIERARCHY_PORT} in problem is ignored: ${reason}`);
  try {
    const { allParents, parents } = new Hierarchy(contentOf(payload.fragments, HIERARCHY_PORT), performanceTable.criteria, criteria);
    return allParents.size > 0 && parents.length === 0 ? passOver('none of its parents is active.') : undefined;
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
    return passOver(error.message);
  }
}

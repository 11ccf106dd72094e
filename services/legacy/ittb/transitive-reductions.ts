import { transitiveReduction } from '../../../src/methods/common/transitive-reduction.js';
import type { Pair } from '../../../src/model/fragment.js';
import type { Limits } from '../../../src/model/limits.js';
import type { Message } from '../../../src/model/message.js';
import { checkAlternatives } from '../../../src/engine/bounds.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { alternativesInput, criterionIdsInput } from '../ports.js';
import { criteriaRelationInput, type GivenRelation, relationInput } from '../relations.js';
import { describedOnly } from './provider.js';

const shared = {
  purpose: 'convert',
  description: `Every listed pair of active members holds, whatever its value. A loop is dropped, and so is \`(a, b)\` where some \`c\` is below
\`a\` and above \`b\`; one is above another if a path leads there and none back. So a cycle keeps all its arcs.`,
  cost: 'quadratic',
} as const;

const LEFT = 'The pairs that are left, in their order and without values.';

function reduce(
  ids: readonly string[],
  relation: GivenRelation,
  limits: Limits,
): { transitiveReduction: Pair[]; messages: Message[] } {
  checkAlternatives('transitiveReduction', ids.length, limits);
  const pairs = relation.among(ids).map(({ row, column }) => ({ row, column }));
  return { transitiveReduction: transitiveReduction(pairs), messages: relation.zeroWarnings() };
}

const ofAlternatives = describedOnly.service({
  ...shared,
  name: 'transitiveReductionAlternativesComparisons-ITTB',
  summary: 'Drops the pairs of alternatives that a longer path implies.',
  inputs: {
    alternatives: alternativesInput,
    alternativesComparisons: relationInput('alternativesComparisons', 'The pairs that hold.'),
  },
  outputs: { transitiveReduction: output('alternativesMatrix', LEFT) },
  example: {
    alternatives: flats.alternatives,
    alternativesComparisons: flats.relation([1, 1, 1], [null, 1, null], [null, 1, 1]),
  },
  solve: ({ alternatives, alternativesComparisons }, _, { limits }) =>
    reduce(alternatives, alternativesComparisons, limits),
});

const ofCriteria = describedOnly.service({
  ...shared,
  name: 'transitiveReductionCriteriaComparisons-ITTB',
  summary: 'Drops the pairs of criteria that a longer path implies.',
  inputs: {
    criteria: criterionIdsInput,
    criteriaComparisons: criteriaRelationInput('criteriaComparisons', 'The pairs that hold.'),
  },
  outputs: { transitiveReduction: output('criteriaMatrix', `${LEFT} XMCDA 3 and 4 need one, and get true.`) },
  example: {
    criteria: ['rent', 'size', 'commute'],
    criteriaComparisons: { columns: ['size', 'commute'], rows: { rent: [1, 1], size: [null, 1] } },
  },
  solve: ({ criteria, criteriaComparisons }, _, { limits }) => reduce(criteria, criteriaComparisons, limits),
});

export const transitiveReductions = [ofAlternatives, ofCriteria] as const;

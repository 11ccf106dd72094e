import { assign, optimistic, pessimistic } from '../../../../src/methods/sorting/assignment.js';
import type { Holds } from '../../../../src/methods/common/relations.js';
import { compareIds } from '../../../../src/model/ids.js';
import { warning } from '../../../../src/model/message.js';
import { assignmentsOutput, ports } from '../../../../src/engine/declare.js';
import { checkCategories, rankedCategoriesInput } from '../../categories.js';
import { alternativesInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { comparisonWith } from './family.js';
import * as flats from '../../examples.js';
import { put } from '../provider.js';

export default put.service({
  name: 'ElectreTriClassAssignments-PUT',
  purpose: 'sort',
  summary: 'Assigns categories by the two rules of ELECTRE TRI, from an outranking relation with the profiles.',
  description: `The conjunctive rule is the pessimistic one of \`electreTri\`, and the disjunctive rule the optimistic one. Every pair listed in
\`outranking\` holds, whatever its value. The order of the categories follows from the profiles' limits, and we refuse ranks that
contradict it. The first output keeps the original's spelling.`,
  legacy: { successor: 'electreTri' },
  inputs: {
    alternatives: alternativesInput,
    classes: rankedCategoriesInput,
    classes_profiles: ports.categoriesProfiles,
    outranking: relationInput('outranking', 'The outrankings that hold between alternatives and profiles, both ways.'),
  },
  outputs: {
    assignments_conjuctive: assignmentsOutput('The pessimistic category of each alternative, sorted by id.'),
    assignments_disjunctive: assignmentsOutput('The optimistic category of each alternative, sorted by id.'),
  },
  diviz: { versions: ['0.2.0', '0.3'], inputs: ['alternatives', 'classes', 'classes_profiles', 'outranking'] },
  example: {
    alternatives: flats.alternatives,
    classes: ['visit', 'maybe', 'reject'],
    classes_profiles: flats.limits,
    outranking: {
      columns: ['passable', 'attractive', 'harbour', 'centre'],
      rows: {
        harbour: [1, 1, null, null],
        centre: [1, null, null, null],
        suburb: [1, null, null, null],
        attractive: [null, null, 1, 1],
      },
    },
  },
  solve({ classes, classes_profiles: chain, outranking, ...problem }) {
    checkCategories(classes, chain, 'classes', 'classes_profiles');
    const { alternatives, profiles, ids } = comparisonWith(
      problem.alternatives.toSorted(compareIds),
      chain.getProfiles(),
    );
    const outranks: Holds = (x, y) => outranking.find(ids[x], ids[y]) !== undefined;
    const named = outranking.ids();
    const messages = outranking.zeroWarnings();
    if (named.size > 0 && !profiles.some((id) => named.has(id))) {
      messages.push(warning('outranking names no profile; it should come from a comparison with boundary_profiles.'));
    }
    return {
      assignments_conjuctive: assign(alternatives, chain, outranks, pessimistic),
      assignments_disjunctive: assign(alternatives, chain, outranks, optimistic),
      messages,
    };
  },
});

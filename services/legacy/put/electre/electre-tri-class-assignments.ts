import { assign, optimistic, pessimistic } from '../../../../src/methods/sorting/assignment.js';
import { checkRanks } from '../../../../src/methods/sorting/problem.js';
import type { Holds } from '../../../../src/methods/common/relations.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { warning } from '../../../../src/model/message.js';
import { assignmentsOutput, contentOf, Input, ports } from '../../../../src/engine/declare.js';
import { alternativesInput, compareIds } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { comparisonWith } from './family.js';
import * as flats from '../../examples.js';
import { put } from '../provider.js';

const classes = new Input(
  'categories',
  {
    description: 'The categories, each with its rank, 1 being the best.',
    required: true,
    role: 'categoriesRanks',
    alsoReads: ['categoriesValues'],
  },
  ({ fragments }) => ({
    ids: contentOf(fragments, 'categories').map(({ id }) => id),
    ranks: contentOf(fragments, 'categoriesValues'),
  }),
);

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
    classes,
    classes_profiles: ports.categoriesProfiles,
    outranking: relationInput('outranking', 'The outrankings that hold between alternatives and profiles, both ways.'),
  },
  outputs: {
    assignments_conjuctive: assignmentsOutput('The pessimistic category of each alternative, sorted by id.'),
    assignments_disjunctive: assignmentsOutput('The optimistic category of each alternative, sorted by id.'),
  },
  diviz: {
    versions: ['0.2.0', '0.3'],
    inputs: ['alternatives', 'classes', 'classes_profiles', 'outranking'],
    outputs: ['assignments_conjuctive', 'assignments_disjunctive', 'messages'],
  },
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
    const categories = chain.getCategories();
    const absent = categories.find((id) => !classes.ids.includes(id));
    if (absent !== undefined) refuse('classes', `the category ${quote(absent)} of classes_profiles is missing.`);
    checkRanks(chain, new Map([...classes.ranks].filter(([id]) => categories.includes(id))));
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

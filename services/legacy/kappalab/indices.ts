// The services that take a capacity.
import { input } from '../../../src/engine/declare.js';
import { type Capacity, coalitionsUpTo, MOST_ENUMERATED } from '../../../src/methods/capacities/capacity.js';
import { capacityOf, numberIn, onSets } from '../../../src/methods/capacities/terms.js';
import { ranking } from '../../../src/methods/common/ranking.js';
import { quoteAll, refuse } from '../../../src/model/errors.js';
import type { SetValue } from '../../../src/model/fragment.js';
import { Vector } from '../../../src/model/vector.js';
import { conceptOutput } from '../rxmcda/family.js';
import {
  additivityForm,
  BY_ID,
  criteriaExample,
  criteriaInputs,
  tableExample,
  tableIn,
  tableInputs,
} from './family.js';
import { kappalab } from './provider.js';

interface CapacityProblem {
  readonly criteria: readonly string[];
  readonly kAdditivity: number;
  readonly mobiusCapacity: readonly SetValue[];
}

function capacityIn({ criteria, kAdditivity: k, mobiusCapacity }: CapacityProblem): Capacity {
  const port = 'mobiusCapacity';
  if (k > criteria.length)
    refuse('kAdditivity', `kAdditivity is ${k}; expected at most the number of criteria, ${criteria.length}.`);
  // R's kappalab lists the empty set too, with the term 0.
  const given = onSets(port, mobiusCapacity).filter((term) => term.members.length > 0 || numberIn(term) !== 0);
  const capacity = capacityOf(given, criteria, port);
  const large = capacity.sets.find(({ length }) => length > k);
  if (large) refuse(port, `there is a term on ${quoteAll(large.map((j) => criteria[j]))}, but kAdditivity is ${k}.`);
  return capacity;
}

/** For the indices that are defined on a normalised capacity. */
function normalizedIn(problem: CapacityProblem): Capacity {
  if (problem.criteria.length < 2) refuse('criteria', 'only one criterion is active; this index needs two or more.');
  return capacityIn(problem).normalized();
}

const BEYOND_K = 'We refuse a term other than 0 on more than `kAdditivity` criteria.';
const AS_GIVEN = 'The terms count as they are, whatever their sum. The capacity must be monotone.';
const NORMALIZED = 'The terms are divided by their sum. The capacity must be monotone, and on two criteria or more.';

const shared = {
  purpose: 'weigh',
  legacy: { successor: 'choquet', differences: BEYOND_K },
  inputs: {
    ...criteriaInputs,
    mobiusCapacity: input('criteriaSetsValues', 'The Möbius term of each set of criteria; an absent one is 0.'),
  },
  diviz: additivityForm,
  example: {
    ...criteriaExample,
    mobiusCapacity: [
      { criteria: ['algebra'], value: 0.45 },
      { criteria: ['mechanics'], value: 0.4 },
      { criteria: ['essay'], value: 0.35 },
      { criteria: ['algebra', 'mechanics'], value: -0.2 },
    ],
  },
} as const;

const wholeOutput = (concept: string): ReturnType<typeof conceptOutput<'criterionValue'>> =>
  conceptOutput('criterionValue', concept, 'The set of all the criteria, and the index.');

export const indices = [
  kappalab.service({
    ...shared,
    name: 'choquetIntegral-kappalab',
    purpose: 'rank',
    summary: 'Computes the Choquet integral of each alternative.',
    description: `The sum, over the sets of criteria, of the term times the least value within the set. Values are not normalised. ${AS_GIVEN}`,
    legacy: { ...shared.legacy, differences: `${BY_ID} ${BEYOND_K}` },
    inputs: { ...tableInputs, ...shared.inputs },
    outputs: { overallValues: conceptOutput('alternativesValues', 'overallValues', 'Higher is better.') },
    example: { ...tableExample, ...shared.example },
    solve: (problem) => ({
      overallValues: ranking(problem.alternatives, capacityIn(problem).integrals(tableIn(problem)), 'higher').scores,
    }),
  }),
  kappalab.service({
    ...shared,
    name: 'capacityShapley-kappalab',
    summary: 'Computes the Shapley value of each criterion under a capacity.',
    description: `Each term is shared equally among the criteria of its set. ${AS_GIVEN}`,
    outputs: {
      shapleyValues: conceptOutput('criteriaValues', 'shapleyValues', 'The overall importance of each criterion.'),
    },
    solve: (problem) => ({ shapleyValues: new Vector(problem.criteria, capacityIn(problem).shapleyValues()) }),
  }),
  kappalab.service({
    ...shared,
    name: 'capacityInteraction-kappalab',
    summary: 'Computes the interaction of each pair of criteria under a capacity.',
    description: `The sum, over the sets that hold the pair, of the term divided by one less than the size of the set. ${AS_GIVEN}`,
    outputs: {
      interactionValues: conceptOutput(
        'criteriaSetsValues',
        'interactionValues',
        'Above 0 a pair is complementary, and below 0 it overlaps.',
      ),
    },
    solve(problem) {
      const { criteria } = problem;
      const [n, values] = [criteria.length, capacityIn(problem).interactions()];
      const pairs = coalitionsUpTo(2, n).slice(n);
      return {
        interactionValues: pairs.map(([i, j]) => ({ members: [criteria[i], criteria[j]], value: values[i * n + j] })),
      };
    },
  }),
  kappalab.service({
    ...shared,
    name: 'capacityVeto-kappalab',
    summary: 'Measures how far a low value on each criterion holds a Choquet integral down.',
    description: `Marichal's veto index. ${NORMALIZED}`,
    outputs: { vetoValues: conceptOutput('criteriaValues', 'vetoValues', 'From 0 to 1.') },
    solve: (problem) => ({ vetoValues: new Vector(problem.criteria, normalizedIn(problem).vetoIndices()) }),
  }),
  kappalab.service({
    ...shared,
    name: 'capacityFavor-kappalab',
    summary: 'Measures how far a high value on each criterion is enough for a high Choquet integral.',
    description: `Marichal's favor index. ${NORMALIZED}`,
    outputs: { favorValues: conceptOutput('criteriaValues', 'favorValues', 'From 0 to 1.') },
    solve: (problem) => ({ favorValues: new Vector(problem.criteria, normalizedIn(problem).favorIndices()) }),
  }),
  kappalab.service({
    ...shared,
    name: 'capacityOrness-kappalab',
    summary: 'Computes the orness of a capacity.',
    description: `It is 0 where the integral is the minimum, and 1 where it is the maximum. ${NORMALIZED}`,
    outputs: { capacityOrness: wholeOutput('capacityOrness') },
    solve: (problem) => ({ capacityOrness: { members: problem.criteria, value: normalizedIn(problem).orness() } }),
  }),
  kappalab.service({
    ...shared,
    name: 'capacityVariance-kappalab',
    summary: 'Computes the variance of a capacity.',
    description: `It is 0 where the integral is the plain mean, and 1 where one value decides. ${NORMALIZED}`,
    outputs: { capacityVariance: wholeOutput('capacityVariance') },
    solve: (problem) => ({ capacityVariance: { members: problem.criteria, value: normalizedIn(problem).variance() } }),
  }),
  kappalab.service({
    ...shared,
    name: 'capacityEntropy-kappalab',
    summary: 'Computes the entropy of a capacity.',
    description: `It is 1 where the integral is the plain mean, and 0 where one value decides. ${NORMALIZED} There may be ${MOST_ENUMERATED} criteria at most.`,
    outputs: { capacityEntropy: wholeOutput('capacityEntropy') },
    solve(problem) {
      const { criteria } = problem;
      const value =
        normalizedIn(problem).entropy() ??
        refuse('criteria', `${criteria.length} criteria are active; expected at most ${MOST_ENUMERATED}.`);
      return { capacityEntropy: { members: criteria, value } };
    },
  }),
] as const;

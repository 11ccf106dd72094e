import { directionsOf } from '../../../../src/methods/common/problem.js';
import { extremes, mean } from '../../../../src/methods/numerics/statistics.js';
import { criteriaOf, type Criterion } from '../../../../src/methods/outranking/blocks/criteria.js';
import { stage } from '../../../../src/methods/outranking/blocks/progress.js';
import { type Given, levelAt, lineOf } from '../../../../src/methods/outranking/blocks/thresholds.js';
import { netFlows, weightedFlows } from '../../../../src/methods/outranking/promethee/flows.js';
import { preferenceFunctionOf } from '../../../../src/methods/outranking/promethee/preference-functions.js';
import {
  byMeans,
  byMedians,
  type CentreRule,
  clustersAround,
} from '../../../../src/methods/sorting/clustering/centres.js';
import { checkClusterCount } from '../../../../src/methods/sorting/clustering/ordered-clustering.js';
import { orderedPartition } from '../../../../src/methods/sorting/clustering/partition.js';
import type { MemberSet } from '../../../../src/model/fragment.js';
import type { Message } from '../../../../src/model/message.js';
import { checkpoints, type Monitor } from '../../../../src/model/monitor.js';
import { parameter } from '../../../../src/model/parameter.js';
import { output, type Output } from '../../../../src/engine/declare.js';
import type { Problem } from '../../../../src/engine/service.js';
import type { Field } from '../../diviz.js';
import { performancesInput, rowsOf, weightsFor, weightsInput } from '../../ports.js';
import * as flats from './examples.js';
import { alternatives, indexOf, preferences, prometheeStep } from './family.js';
import { tableInputs, thresholdsIn } from './indices/family.js';

const NumberOfClusters = parameter.integer('How many clusters to form, at most one for each alternative.', {
  minimum: 2,
});

const countField: Field = { name: 'NumberOfClusters', type: 'integer' };

const resultFrom = (first: number): { result: Output<readonly MemberSet[], 'alternativesSets'> } => ({
  result: output('alternativesSets', `A set for each cluster. The best has the id ${first}.`),
});

function setsOf(ids: readonly string[], clusters: Float64Array, first: number): MemberSet[] {
  return Array.from({ length: extremes(clusters).max }, (_, k) => ({
    id: String(first + k),
    members: ids.filter((_, a) => clusters[a] === k + 1),
  }));
}

export const partition = prometheeStep.service({
  name: 'orderedClustering-PUT',
  purpose: 'sort',
  summary: 'Groups alternatives into ordered clusters from their preference indices.',
  description:
    'The method `partition` of `orderedClustering`, on indices that may exceed 1. It may use fewer clusters than asked for.',
  legacy: {
    successor: 'orderedClustering',
    differences: 'Inactive alternatives are left out, and the sets hold no empty `values`.',
  },
  inputs: { alternatives, preferences },
  parameters: { NumberOfClusters },
  outputs: resultFrom(0),
  diviz: {
    versions: ['0.2.0', '1.0'],
    inputs: ['alternatives', 'preferences', 'method_parameters'],
    forms: { method_parameters: [countField] },
  },
  example: {
    alternatives: flats.alternatives,
    preferences: flats.preferences,
    method_parameters: { NumberOfClusters: 2 },
  },
  cost: 'quadraticMemory',
  async solve({ alternatives: ids, preferences: given }, { NumberOfClusters: k }, context) {
    checkClusterCount('NumberOfClusters', k, ids.length);
    return { result: setsOf(ids, await orderedPartition(ids.length, indexOf(given, ids), k, checkpoints(context)), 0) };
  },
});

const inputs = {
  alternatives,
  criteria: tableInputs.criteria,
  performanceTable: performancesInput,
  criteriaValues: weightsInput,
};

const centreStep = prometheeStep.with({
  parametersPort: 'programParameters',
  companions: {},
  diviz: { versions: ['1.0'] },
  successor: 'orderedClustering',
  inferred: true,
  differences: `The originals started at random, stopped after two rounds, and had a negative preference between the two thresholds.`,
});

const shared = {
  purpose: 'sort',
  inputs,
  example: {
    alternatives: flats.alternatives,
    criteria: flats.criteria,
    performanceTable: flats.table.performance_table,
    criteriaValues: flats.weights,
    programParameters: { NumberOfClusters: 2 },
  },
  cost: 'quadratic',
} as const;

const divizPorts = {
  inputs: [
    'alternatives',
    'criteria',
    'criteriaValues',
    'performanceTable',
    'programParameters',
    'criteriaScales',
    'criteriaThresholds',
  ],
};

const THRESHOLDS = `Every criterion has the function \`vShapeIndifference\`, and needs both thresholds. The smaller is taken as the indifference
threshold whatever its name, since the original had them the other way round on a criterion to minimise.`;

function smallerFirst(criterion: Criterion, given: Given): Given {
  const { indifference, preference } = given;
  if (indifference === undefined || preference === undefined) return given;
  const [q, p] = (['indifference', 'preference'] as const).map((one) =>
    levelAt(lineOf(criterion, given, one), mean(criterion.gains)),
  );
  return q > p ? { indifference: preference, preference: indifference } : given;
}

async function aroundCentres(
  problem: Problem<typeof inputs>,
  rule: CentreRule & { readonly k: number; readonly first: number },
  monitor: Monitor,
): Promise<{ readonly result: MemberSet[]; readonly messages: Message[] }> {
  const { alternatives: ids, criteria: given } = problem;
  checkClusterCount('NumberOfClusters', rule.k, ids.length);
  const criteria = criteriaOf(rowsOf(problem.performanceTable, ids, given), directionsOf(given.scales, given.ids));
  const { thresholds, messages } = thresholdsIn(given);
  const functions = criteria.map((one, j) =>
    preferenceFunctionOf(one, smallerFirst(one, thresholds[j]), 'vShapeIndifference'),
  );
  const [weights, checkpoint] = [weightsFor(given.ids, problem.criteriaValues), checkpoints(monitor)];
  const scores = netFlows(await weightedFlows(functions, weights, stage(checkpoint, 0, 0.1)));
  const clusters = await clustersAround({ functions, weights }, scores, rule, stage(checkpoint, 0.1, 1));
  return { result: setsOf(ids, clusters, rule.first), messages };
}

export const means = centreStep.service({
  ...shared,
  name: 'PROMETHEE-II_orderedClustering-PUT',
  summary: 'Groups alternatives into ordered clusters around their means, by net flows.',
  description: `The method \`means\` of \`orderedClustering\`. ${THRESHOLDS}`,
  parameters: { NumberOfClusters, randomSeed: parameter.integer('It has no effect.').optional() },
  outputs: resultFrom(0),
  diviz: { ...divizPorts, forms: { programParameters: [countField] } },
  solve: (problem, settings, context) =>
    aroundCentres(problem, { ...byMeans, k: settings.NumberOfClusters, first: 0 }, context),
});

export const medians = centreStep.service({
  ...shared,
  name: 'PROMETHEE-Cluster-PUT',
  summary: 'Groups alternatives into ordered clusters around their medians, by the flows on each criterion.',
  description: `The method \`medians\` of \`orderedClustering\`; the original took the middle of an unsorted list. ${THRESHOLDS}`,
  parameters: {
    ...means.parameters,
    distance: parameter.real('The exponent of the distance.', { minimum: 1 }).default(1),
  },
  outputs: resultFrom(1),
  diviz: {
    ...divizPorts,
    forms: {
      programParameters: [
        countField,
        { name: 'distance', type: 'integer', default: '1' },
        { type: 'switch', default: '0' },
        { name: 'randomSeed', type: 'integer', if: { 3: '1' } },
      ],
    },
  },
  solve: (problem, { NumberOfClusters: k, distance }, context) =>
    aroundCentres(problem, { ...byMedians(distance), k, first: 1 }, context),
});

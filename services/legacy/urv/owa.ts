import { type Output, output, scoresOutput } from '../../../src/engine/declare.js';
import { orderedAverages, owaDescriptors } from '../../../src/methods/capacities/owa.js';
import { ranking } from '../../../src/methods/common/ranking.js';
import { refuse } from '../../../src/model/errors.js';
import { marks } from '../../capacities/ports.js';
import { alternativesInput, criterionIdsInput, performancesInput, rowsOf } from '../ports.js';
import { alsoNamed } from '../provider.js';
import { FROM_ORNESS, ornessInput, placeWeights, placeWeightsInput, WEIGHT_CHECKS, weightsExample } from './family.js';
import { urv } from './provider.js';

const weightsOWA = weightsExample(marks.columns);

const aggregation = urv.service({
  name: 'OWA_aggregation-URV',
  purpose: 'rank',
  summary: 'Computes the ordered weighted average of each alternative.',
  description: `The values of an alternative are sorted from the largest down, and weighted by their places. They are not normalised. ${FROM_ORNESS}`,
  legacy: {
    successor: 'owa',
    differences: `${WEIGHT_CHECKS} A cell that is NaN is an error; the original answered NaN.`,
  },
  inputs: {
    criteria: criterionIdsInput,
    alternatives: alternativesInput,
    performanceTable: performancesInput,
    weightsOWA: placeWeightsInput.optional(),
    programParameters: ornessInput,
  },
  outputs: { alternativesValues: scoresOutput('The averages; higher is better.') },
  diviz: {
    versions: ['4.0'],
    inputs: ['alternatives', 'criteria', 'weightsOWA', 'performanceTable', 'programParameters'],
  },
  example: { criteria: marks.columns, alternatives: Object.keys(marks.rows), performanceTable: marks, weightsOWA },
  solve({ criteria, alternatives, performanceTable, weightsOWA: given, programParameters: orness }) {
    const weights = placeWeights('weightsOWA', given, orness, criteria.length);
    const table = rowsOf(performanceTable, alternatives, { ids: criteria, scales: new Map() });
    return { alternativesValues: ranking(alternatives, orderedAverages(table, weights), 'higher').scores };
  },
});

function descriptor(id: string, meaning: string): Output<number, 'criteriaValues'> {
  return output('criteriaValues', `${meaning}, under the id ${id}.`).from((value: number) => new Map([[id, value]]));
}

const descriptors = urv.service({
  name: 'OWA_weights-descriptors-URV',
  purpose: 'analyse',
  summary: 'Describes the weights of an ordered weighted average.',
  description: 'The four figures that `owa` has in its `summary`, for two weights or more.',
  legacy: { successor: 'owa', differences: WEIGHT_CHECKS },
  inputs: { weightsOWA: placeWeightsInput },
  outputs: {
    balance: descriptor('Balance', 'From −1 for the minimum to 1 for the maximum'),
    divergence: descriptor('Divergence', 'How far the weight spreads around the orness'),
    entropy: descriptor('Entropy', 'How even the weights are'),
    ornes: descriptor('Ornes', 'The orness, from 0 for the minimum to 1 for the maximum'),
  },
  diviz: { inputs: ['weightsOWA'] },
  example: { weightsOWA },
  solve({ weightsOWA: weights }) {
    if (weights.length < 2) refuse('weightsOWA', 'there is one weight; expected two or more.');
    const { orness, ...others } = owaDescriptors(weights);
    return { ...others, ornes: orness };
  },
});

export const owaServices = [aggregation, descriptors, alsoNamed('OWADescriptors-URV', descriptors)] as const;

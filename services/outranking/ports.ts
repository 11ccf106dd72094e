import type { Relation } from '../../src/model/fragment.js';
import {
  idsOutput,
  input,
  type Output,
  output,
  ports,
  ranksOutput,
  selection,
  summaryOutput,
  weightedTable,
} from '../../src/engine/declare.js';
import { step } from '../ports.js';
import { whatTheKernelHolds } from './presentation.js';

export const criteriaThresholds = ports.criteriaThresholds.optional();

/** They follow the selection, since generated clients send the inputs in their order. */
export const effectInputs = {
  interactions: input(
    'criteriaMatrix',
    'What two criteria gain together, or lose if it is negative, when both support an outranking.',
  ).optional(),
  antagonisms: input(
    'criteriaMatrix',
    'What the row loses when it supports an outranking that the column opposes.',
  ).optional(),
  reinforcementFactors: input(
    'criteriaValues',
    'What multiplies the weight of a criterion beyond its reinforced_preference threshold; above 1.',
  ).optional(),
};

/** A value for each two different alternatives, read as row over column. */
export function pairsOutput(description: string): Output<Relation, 'alternativesMatrix'> {
  return output('alternativesMatrix', description).pairwise();
}

export const concordance = pairsOutput('The concordance C of the row over the column.');

export const discordance = pairsOutput('The discordance d against the row outranking the column.');

export const choiceOutputs = {
  kernel: idsOutput(
    'alternatives',
    'The alternatives to choose from: each of the others is outranked by one of them.',
  ).says(whatTheKernelHolds),
  dominated: idsOutput('alternatives', 'The alternatives outside the kernel.'),
  concordance,
  discordance: pairsOutput('1 where a veto bars the row from outranking the column.'),
  credibility: pairsOutput('1 where the row outranks the column, before cycles are treated.'),
};

const preferences = pairsOutput('1 where the row is preferred to the column.');
const indifferences = pairsOutput('1 where the row is indifferent to the column.');

export const partialRankingOutputs = {
  ranks: ranksOutput('By the sum of the two class numbers; 1 is best. It hides which pairs are incomparable.'),
  descendingRanks: ranksOutput('In the order that draws the best first; 1 is best.'),
  ascendingRanks: ranksOutput('In the order that draws the worst first; 1 is best.'),
  preferences,
  indifferences,
};

export const prometheeInputs = {
  ...weightedTable,
  criteriaThresholds: criteriaThresholds.with({
    description: 'The indifference, preference or sigma thresholds that the preference functions need.',
  }),
  preferenceFunctions: input('criteriaValues', 'The name of the preference function of each criterion.').optional(),
  ...selection,
};

export const flowOutputs = {
  positiveFlows: output('alternativesValues', 'φ+, how much it is preferred to the others; higher is better.'),
  negativeFlows: output('alternativesValues', 'φ−, how much the others are preferred to it; lower is better.'),
  preferenceIndices: pairsOutput('π, how much the row is preferred to the column.'),
  unicriterionFlows: step.table('The net flow on each criterion alone.'),
  gaiaPoints: step.table('u and v, the first two principal components of those flows.').by('alternative', 'axis'),
  gaiaAxes: step.table('u and v of the axis of each criterion in that plane (GAIA).').by('axis', 'criterion'),
  gaiaSummary: summaryOutput('stickU and stickV, the projected unit vector of the weights; varianceShare.').step(),
};

export const promethee1Outputs = {
  preferences,
  indifferences,
  incomparabilities: pairsOutput('1 where the two flows disagree about the pair.'),
  ...flowOutputs,
};

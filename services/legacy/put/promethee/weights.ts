import { rankOrderWeights } from '../../../../src/methods/weighting/rank-order-weights.js';
import { cardWeights, wholeUnits } from '../../../../src/methods/weighting/srf-weights.js';
import { refuse } from '../../../../src/model/errors.js';
import { parameter } from '../../../../src/model/parameter.js';
import type { Entry } from '../../../../src/model/value.js';
import { Vector } from '../../../../src/model/vector.js';
import { input, weightsOutput } from '../../../../src/engine/declare.js';
import { ranksFor } from '../../values.js';
import { inOrderOf } from './categories.js';
import { prometheeStep } from './family.js';

const PORT = 'criteria_ranking';

const divizPorts = { inputs: [PORT, 'method_parameters'] };

function criteriaIn(ranking: ReadonlyMap<string, Entry>): string[] {
  return ranking.size > 0 ? [...ranking.keys()] : refuse(PORT, 'it holds no criterion.');
}

export const srf = prometheeStep.service({
  name: 'SRF_weights-PUT',
  purpose: 'weigh',
  summary: 'Derives weights that sum to 100 from the positions of cards.',
  description: `As \`srfWeights\`, but **position 1 is the least important**, and a position that no criterion has is a blank card.`,
  legacy: {
    successor: 'srfWeights',
    differences:
      'The rounded weights always sum to 100. For the positions 1, 5 and 6 with the ratio 3, the original gave 16, 40 and 46.',
  },
  inputs: { [PORT]: input('criteriaValues', 'The position of each criterion, a whole number from 1.') },
  parameters: {
    criteria_weight_ratio: parameter.real('The weight at the highest position over that at position 1.', { above: 0 }),
    decimal_places: parameter.integer('The decimals of the weights.', { minimum: 0, maximum: 2 }).default(0),
  },
  outputs: { weights: weightsOutput('The weights, which sum to 100.') },
  diviz: {
    ...divizPorts,
    forms: {
      method_parameters: [
        { name: 'criteria_weight_ratio', type: 'real' },
        { name: 'decimal_places', choices: ['0', '1', '2'] },
      ],
    },
  },
  example: { [PORT]: { rent: 4, commute: 3, light: 1 }, method_parameters: { criteria_weight_ratio: 3 } },
  solve({ [PORT]: ranking }, { criteria_weight_ratio: ratio, decimal_places: decimals }) {
    const ids = criteriaIn(ranking);
    const units = wholeUnits(cardWeights(ranksFor(ids, ranking, PORT), ratio), 100 * 10 ** decimals);
    return {
      weights: new Vector(
        ids,
        units.map((count) => count / 10 ** decimals),
      ),
    };
  },
});

const METHODS = {
  equal_weights: 'equal',
  rank_sum: 'sum',
  rank_reciprocal: 'reciprocal',
  rank_ordered_centroid: 'centroid',
} as const;

const choices = Object.keys(METHODS) as (keyof typeof METHODS)[];

export const surrogate = prometheeStep.service({
  name: 'surrogateWeights-PUT',
  purpose: 'weigh',
  summary: 'Derives weights from a ranking of the criteria without ties.',
  description: 'The four methods of `rankOrderWeights`.',
  legacy: { successor: 'rankOrderWeights' },
  inputs: { [PORT]: input('criteriaValues', 'The ranks 1, 2, 3 and so on, once each; 1 is the most important.') },
  parameters: { method: parameter.choice('The share of each rank.', choices).default('equal_weights') },
  outputs: { weights: weightsOutput('The weights, which sum to 1.') },
  diviz: { ...divizPorts, forms: { method_parameters: [{ name: 'method', choices }] } },
  example: { [PORT]: { rent: 1, commute: 2, light: 3 }, method_parameters: { method: 'rank_ordered_centroid' } },
  solve({ [PORT]: ranking }, { method }) {
    const weightOrder = new Map(inOrderOf(criteriaIn(ranking), ranking, PORT).map((id, place) => [id, place]));
    return rankOrderWeights({ weightOrder }, { method: METHODS[method] });
  },
});

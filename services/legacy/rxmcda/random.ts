import { randomWeights, shuffle } from '../../../src/methods/numerics/random.js';
import { PerformanceTable } from '../../../src/model/performance-table.js';
import { Vector } from '../../../src/model/vector.js';
import { checkEntries } from '../../../src/engine/bounds.js';
import { table } from '../examples.js';
import { alternativesInput, criterionIdsInput } from '../ports.js';
import { generatorOf, seeded, seedParameters } from '../random.js';
import { conceptOutput } from './family.js';
import { rxmcda } from './provider.js';

const shared = {
  purpose: 'convert',
  legacy: seeded,
  parameters: seedParameters,
  diviz: { forms: { seed: [{ name: 'seed', type: 'integer', position: 302, default: '1' }] } },
} as const;

const { alternatives, criteria } = table;
const seed = { seed: 1 };

const ranks = rxmcda.service({
  ...shared,
  name: 'randomAlternativesRanks-RXMCDA',
  summary: 'Draws a ranking at random.',
  description: 'The ranks are 1 to `n`, each once, and every order is as likely.',
  inputs: { alternatives: alternativesInput },
  outputs: {
    alternativesRanks: conceptOutput('alternativesValues', 'alternativesRanks', 'The rank of each alternative.'),
  },
  example: { alternatives, seed },
  solve({ alternatives }, settings) {
    const { random, messages } = generatorOf(settings);
    const order = shuffle(
      random,
      Float64Array.from(alternatives, (_, i) => i + 1),
    );
    return { alternativesRanks: new Vector(alternatives, order), messages };
  },
});

const weights = rxmcda.service({
  ...shared,
  name: 'randomCriteriaWeights-RXMCDA',
  summary: 'Draws weights at random.',
  description: 'The draw is uniform among all weights that sum to 1.',
  inputs: { criteria: criterionIdsInput },
  outputs: { criteriaWeights: conceptOutput('criteriaValues', 'criteriaWeights', 'The weight of each criterion.') },
  example: { criteria, seed },
  solve({ criteria }, settings) {
    const { random, messages } = generatorOf(settings);
    return { criteriaWeights: new Vector(criteria, randomWeights(random, criteria.length)), messages };
  },
});

const performances = rxmcda.service({
  ...shared,
  name: 'randomNormalizedPerformanceTable-RXMCDA',
  summary: 'Draws a table of numbers from 0 to 1.',
  description: 'Each cell is drawn uniformly and on its own. The columns are not rescaled afterwards.',
  inputs: { alternatives: alternativesInput, criteria: criterionIdsInput },
  outputs: { performanceTable: conceptOutput('performanceTable', 'performanceTable', 'The performances.') },
  example: { alternatives, criteria, seed },
  cost: 'quadratic',
  solve({ alternatives, criteria }, settings, { limits }) {
    checkEntries('performanceTable', alternatives.length * criteria.length, limits);
    const { random, messages } = generatorOf(settings);
    return { performanceTable: PerformanceTable.of(alternatives, criteria, random), messages };
  },
});

export const random = [ranks, weights, performances] as const;

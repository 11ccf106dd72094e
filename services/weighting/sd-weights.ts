import { sdWeights, sdWeightsParameters } from '../../src/methods/weighting/sd-weights.js';
import { defineService, ports, selection } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { fromImportances, importances, normalized, weights } from './ports.js';

export default defineService({
  name: 'sdWeights',
  purpose: 'weigh',
  summary: 'Weighs each criterion by its standard deviation.',
  description: `Weights by standard deviation. The importance \`q\` of a criterion is the standard deviation of its column, taken with \`n − 1\`. By default the column
is first brought to the range from 0 to 1. Under \`normalization\` \`none\` it keeps its unit, on which the weights then depend.

${fromImportances}

JMcDM has the formula of the default. It also asks for directions, which change no standard deviation.`,
  inputs: { performanceTable: ports.performanceTable, ...selection },
  parameters: sdWeightsParameters,
  outputs: { weights, normalized, importances },
  example: { performanceTable: unweightedOffers.performanceTable },
  solve: sdWeights,
});

import { exactRowSums } from '../../../src/methods/common/aggregation.js';
import { numbersFor } from '../../../src/methods/common/problem.js';
import { exactSum } from '../../../src/methods/numerics/arithmetic.js';
import { refuse } from '../../../src/model/errors.js';
import { warning } from '../../../src/model/message.js';
import { Parameter } from '../../../src/model/parameter.js';
import { labelOf } from '../../../src/model/value.js';
import { Vector } from '../../../src/model/vector.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { parameterInput, weightsInput } from '../ports.js';
import { numbersOf, tableInputs } from '../tables.js';
import { utar } from './provider.js';

function flag(description: string): Parameter<boolean> {
  const domain = { type: 'boolean', expected: 'true, or anything else for false' } as const;
  return new Parameter(
    description,
    domain,
    (entry) => entry === true || labelOf(entry)?.trim().toLowerCase() === 'true',
  );
}

export default utar.service({
  name: 'generalWeightedSum-UTAR',
  purpose: 'rank',
  summary: 'Adds up or averages each row of a table, with or without weights.',
  description: `The sum of \`w · x\`, on the numbers as they are; directions play no part. With \`avg\` each weight is \`1 / m\`, and otherwise
without \`weights\` it is 1. \`saw\` first brings the columns to a common scale, and so gives other figures.`,
  legacy: {
    differences: 'Weights are matched by id, not by position.',
    divizSettings: {
      ids: /^(average_or_weightedSum|weightedSum-normalized)$/,
      read(stored) {
        const kind = stored('average_or_weightedSum') || 'weightedSum';
        const forms = { avg: { avg: true }, norm: { norm: stored('weightedSum-normalized') === '1' } };
        return {
          forms,
          unsent: kind === 'weightedSum' ? ['avg'] : ['weights', 'norm', ...(kind === 'average' ? [] : ['avg'])],
        };
      },
    },
  },
  inputs: {
    ...tableInputs,
    weights: weightsInput.with({ description: 'The weight of each criterion.' }).optional(),
    avg: parameterInput('avg', flag('Whether to take the plain mean.')).optional(),
    norm: parameterInput('norm', flag('Whether to divide the weights by their sum.')).optional(),
  },
  outputs: { alternativesValues: output('alternativesValues', 'The sums, in the order of `alternatives`.') },
  diviz: { inputs: { criteriaWeights: 'weights' } },
  example: { ...flats.table, weights: { rent: 1, commute: 10 } },
  solve({ weights: given, avg, norm, ...problem }) {
    const table = numbersOf(problem);
    const weights = given && !avg ? numbersFor(table.criteria, given, 'weights', 'weight') : undefined;
    const divisor = avg ? table.criteria.length : weights && norm ? exactSum(weights) : 1;
    if (divisor === 0) refuse('weights', 'the weights sum to 0, so norm divides by zero.');
    const ignored = weights ? [] : [...(given ? ['weights'] : []), ...(norm ? ['norm'] : [])];
    return {
      alternativesValues: new Vector(table.alternatives, exactRowSums(table, weights, divisor)),
      messages: ignored.map((port) =>
        warning(`${port} is ignored, since ${avg ? 'avg is on' : 'there are no weights'}.`),
      ),
    };
  },
});

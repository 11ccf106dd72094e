import { weightStability, weightStabilityParameters } from '../../src/methods/analysis/weight-stability.js';
import { defineService, numbersIn, output, type Picture, weightsOutput } from '../../src/engine/declare.js';
import type { Result, Service } from '../../src/engine/service.js';
import { offers } from '../examples.js';
import {
  analyse,
  chosen,
  type MethodAnd,
  firstNote,
  idleSeed,
  methodParameter,
  oneMethodBinder,
  takesWeights,
  studiedAssignments,
  WRAPPING_EITHER,
} from './one-method.js';
import { inputsOfAll, type InputsOfAll } from './wrapped-method.js';

const parameters = { ...weightStabilityParameters, seed: idleSeed };

const outputs = {
  lowerBounds: output('criteriaValues', 'The least share of the total weight that keeps the result.'),
  upperBounds: output('criteriaValues', 'The greatest such share.'),
  weights: weightsOutput('The present share of each criterion.').step(),
};

const stability: Picture<Result<typeof outputs>> = {
  name: 'stability',
  title: 'Weight stability intervals',
  outputs: ['lowerBounds', 'upperBounds', 'weights'],
  async draw(result) {
    const [lowers, uppers, weights] = [result.lowerBounds, result.upperBounds, result.weights].map(numbersIn);
    if (!lowers || !uppers || !weights) return undefined;
    return (await import('../../src/pictures/intervals.js')).weightIntervals(
      Array.from(weights, ([id, weight]) => ({
        id,
        weight,
        lower: lowers.get(id) ?? weight,
        upper: uppers.get(id) ?? weight,
      })),
    );
  },
};

export type WeightStabilityService<S extends Service> = Service<
  'weightStability',
  InputsOfAll<S>,
  MethodAnd<typeof parameters>,
  typeof outputs
>;

export function weightStabilityService<S extends Service>(methods: readonly S[]): WeightStabilityService<S> {
  return defineService({
    name: 'weightStability',
    purpose: 'analyse',
    summary: 'Finds how far each weight can move before the winner, the ranking or a category changes.',
    description: `With the weights divided by their sum, criterion j is given the share \`t\` and each other one \`w_k (1 − t) / (1 − w_j)\`.
Its interval holds the values of \`t\` around \`w_j\` over which the winners, or with \`keep\` = \`ranking\` all ranks, stay as they
are; under a sorting method, every assignment. The wider it is, the less the result hangs on that weight. The first message names the smallest move that changes the
result, and the winner after it.

A result can change and change back, so \`t\` walks outward in steps of \`resolution\`, and the first step that differs is
bisected to 1e-6. A change that lasts less than a step can go unseen. A criterion takes up to \`1 / resolution\` runs of the method.

${WRAPPING_EITHER} An interval includes an end, 0 or 1, that is refused.`,
    inputs: inputsOfAll(methods),
    parameters: { method: methodParameter(methods, takesWeights), ...parameters },
    outputs,
    finding: (result) => `${firstNote(result)} Weights are given here as shares of their total.`,
    pictures: [stability],
    cost: 'open',
    example: { ...offers, parameters: { method: 'topsis' } },
    binder: oneMethodBinder('weightStability', methods),
    solve(values, { method: name, keep, resolution, ...named }, context) {
      const method = chosen(methods, { method: name });
      const assignments = studiedAssignments(method, named.assignments);
      return analyse(
        methods,
        method,
        values,
        context,
        ({ ranker, problem }) => weightStability(ranker, problem, { keep, resolution, assignments }, context),
        { outputs: [assignments ?? 'ranks'] },
      );
    },
  });
}

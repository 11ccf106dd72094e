// What the two acceptability services have in common.
import type { UncertainProblem } from '../../src/methods/analysis/draws.js';
import type { SimulationContext } from '../../src/methods/analysis/simulation.js';
import type { Message } from '../../src/model/message.js';
import { input } from '../../src/engine/declare.js';
import type { Context, Service } from '../../src/engine/service.js';
import { analyse, takesWeights } from './one-method.js';
import { withOptional, type WrappedMethod } from './wrapped-method.js';

export const weightOrder = input(
  'criteriaValues',
  'The place of each criterion, 1 being the most important.',
).optional();

/** As `analyse`, where the weights may be missing and the method's parameters may be intervals. */
export function simulate<Result extends { readonly messages: readonly Message[] }>(
  methods: readonly Service[],
  method: Service,
  output: string,
  values: object,
  context: Context,
  analysis: (wrapped: WrappedMethod, context: Context & SimulationContext) => Promise<Result>,
): Promise<Result> {
  const { weightOrder } = values as Pick<UncertainProblem, 'weightOrder'>;
  const within = { ...context, unweighted: takesWeights(method) ? undefined : method.name };
  return analyse(
    methods,
    withOptional(method, ['weights']),
    values,
    context,
    (wrapped) => analysis({ ...wrapped, problem: { ...wrapped.problem, weightOrder } }, within),
    { outputs: [output], drawsParameters: true },
  );
}

/** For the reference entries. */
export const DRAWS = `It runs the method \`samples\` times, each time with new
weights that sum to 1:

- without \`weights\` or \`weightOrder\`, every such vector is as likely;
- with \`weightOrder\`, every one that respects it is; criteria that share a place come in any order;
- with \`weights\` alone, each is multiplied by a uniform factor from \`1 − spread\` to \`1 + spread\` before all are divided by their sum.
  A \`spread\` of 0 leaves them as they are.

A performance of an alternative or a profile, a threshold, or a number on \`methodParameters\` may be an interval, and is then
drawn uniformly too. \`performanceSpread\` makes an interval of each number in the alternatives' table, within the bounds of its scale.
A method without weights needs one of these.`;

// What the steps share that compute flows, or rank by them.
import { numbersFor } from '../../../../../src/methods/common/problem.js';
import type { Holds } from '../../../../../src/methods/common/relations.js';
import type { Flows } from '../../../../../src/methods/outranking/promethee/flows.js';
import type { Pair } from '../../../../../src/model/fragment.js';
import { input, output } from '../../../../../src/engine/declare.js';
import type { Problem } from '../../../../../src/engine/service.js';
import { Comparison } from '../../../relations.js';
import { prometheeStep } from '../family.js';

/** These call the port of their parameters by another name than the rest do. */
export const flowStep = prometheeStep.with({ parametersPort: 'parameters' });

export const flowInputs = {
  positive_flow: input('alternativesValues', 'The positive flows.'),
  negative_flow: input('alternativesValues', 'The negative flows.'),
};

export function givenFlows(problem: Problem<typeof flowInputs>, ids: readonly string[]): Flows {
  const [positive, negative] = (['positive_flow', 'negative_flow'] as const).map((port) =>
    numbersFor(ids, problem[port], port, 'flow'),
  );
  return { positive, negative };
}

export const rankingOutput = output(
  'alternativesMatrix',
  'The pairs in which the first is at least as good, each with the value 1.',
)
  .with({ naming: { concept: 'atLeastAsGoodAs' } })
  .pairwise();

export function pairsWhere(ids: readonly string[], holds: Holds): Pair[] {
  return new Comparison(ids).crisp((a, b) => a !== b && holds(a, b)).map((pair) => ({ ...pair, value: 1 }));
}

import { rankAcceptabilityParameters, wantedAcceptability } from '../../src/methods/analysis/rank-acceptability.js';
import { defineService, output } from '../../src/engine/declare.js';
import type { Service } from '../../src/engine/service.js';
import type { PerformanceTable } from '../../src/model/performance-table.js';
import { offers } from '../examples.js';
import { count, listed, percent } from '../../src/model/words.js';
import { quote } from '../../src/model/errors.js';
import { rankAcceptabilityMap } from '../presentation.js';
import { chosen, type MethodAnd, methodParameter, oneMethodBinder, takesWeights, WRAPPING } from './one-method.js';
import { DRAWS, simulate, weightOrder } from './simulation.js';
import { type InputsOfAll, inputsOfAll } from './wrapped-method.js';

const outputs = {
  acceptabilities: output(
    'performanceTable',
    'The share of the draws that gave the row each rank; rows and columns sum to 1.',
  )
    .by('alternative', 'rank')
    .drawn(rankAcceptabilityMap)
    .pairwise()
    .optional(),
  centralWeights: output(
    'performanceTable',
    'The mean weights of the draws that the row won, alone or tied; no row if there were none.',
  ),
  pairwiseWins: output('alternativesMatrix', 'The share of the draws that ranked the row strictly above the column.')
    .pairwise()
    .optional(),
};

function whoComesFirst(acceptabilities: PerformanceTable, samples: number): string {
  const [leader, ...rivals] = acceptabilities.alternatives
    .map((id, i) => ({ id: quote(id), share: acceptabilities.at(i, 0) }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share);
  const others = listed(rivals.map(({ id, share }) => `${id} in ${percent(share)}`));
  const rest = rivals.length > 0 ? `Otherwise first place goes to ${others}.` : 'No other alternative ever does.';
  return `${leader.id} comes first in ${percent(leader.share)} of ${count(samples)} trials. ${rest}`;
}

function weightsDrawn(inputs: ReadonlyMap<string, unknown>, spread: number, isWeighted: boolean): string {
  if (!isWeighted || (spread === 0 && inputs.has('weights') && !inputs.has('weightOrder')))
    return 'the uncertain inputs drawn at random';
  if (inputs.has('weightOrder')) return 'any weights in the given order';
  return inputs.has('weights') ? `each weight off by up to ${percent(spread)}` : 'any weights at all';
}

export type RankAcceptabilityService<S extends Service> = Service<
  'rankAcceptability',
  InputsOfAll<S> & { weightOrder: typeof weightOrder },
  MethodAnd<typeof rankAcceptabilityParameters>,
  typeof outputs
>;

export function rankAcceptabilityService<S extends Service>(methods: readonly S[]): RankAcceptabilityService<S> {
  return defineService({
    name: 'rankAcceptability',
    purpose: 'analyse',
    summary: 'Shows how often each alternative takes each rank when the weights are uncertain (SMAA-2).',
    description: `SMAA-2 (Lahdelma and Salminen 2001) over any ranking method. ${DRAWS}

The acceptability of a rank is the share of the draws that put the
alternative there, from 0 to 1; k tied alternatives each get 1/k of the k places that they fill. A high share in the first
columns is good. Its standard error is at most \`0.5 / √samples\`, which is 0.005 by default.

${WRAPPING}`,
    inputs: { ...inputsOfAll(methods), weightOrder },
    parameters: { method: methodParameter(methods), ...rankAcceptabilityParameters },
    outputs,
    finding: ({ acceptabilities }, { inputs, settings: { method, spread, samples } }) =>
      acceptabilities &&
      `With ${weightsDrawn(inputs, spread, takesWeights(chosen(methods, { method })))}, ${whoComesFirst(acceptabilities, samples)}`,
    cost: 'open',
    example: { ...offers, parameters: { method: 'topsis', samples: 1000 } },
    binder: oneMethodBinder('rankAcceptability', methods, { weightOrder }),
    solve: (values, { method, ...options }, context) =>
      simulate(methods, chosen(methods, { method }), 'ranks', values, context, ({ ranker, problem }, within) =>
        wantedAcceptability(ranker, problem, options, within),
      ),
  });
}

import { confidenceFactors } from '../../../src/methods/analysis/confidence-factors.js';
import { wantedAcceptability } from '../../../src/methods/analysis/rank-acceptability.js';
import { saw } from '../../../src/methods/scoring/saw.js';
import { directionOf } from '../../../src/model/criteria.js';
import { quoteAll } from '../../../src/model/errors.js';
import { fragment } from '../../../src/model/fragment.js';
import { info } from '../../../src/model/message.js';
import type { PerformanceTable } from '../../../src/model/performance-table.js';
import { integer } from '../../../src/model/value.js';
import type { Vector } from '../../../src/model/vector.js';
import { Output, output, type Payload } from '../../../src/engine/declare.js';
import { directedCriteriaInput, filtered, filterInput, performancesInput } from '../ports.js';
import * as flats from '../examples.js';
import { jsmaa } from './provider.js';

function byAlternativeAndRank(table: PerformanceTable): Payload {
  const values = new Map(
    table.alternatives.map((id, i) => [id, table.criteria.flatMap((_, j) => [integer(j + 1), table.at(i, j)])]),
  );
  return {
    fragments: [fragment('alternativesValues', values, { concept: 'rankAcceptabilities', valuesPerRecord: 2 })],
  };
}

export default jsmaa.service({
  name: 'smaa2-jsmaa',
  purpose: 'analyse',
  summary: 'SMAA-2 on a weighted sum, with nothing known of the weights.',
  description: `\`rankAcceptability\` on \`saw\` with \`minMax\` values, over 10,000 draws of the weights from a fixed seed. The answer
has an \`alternativeValue\` for each alternative and rank, which holds the rank, 1 being best, and then the share of the draws
that gave it. In JSON an alternative has all its ranks and shares in one list.

An alternative that never comes first has neither central weights nor a confidence factor. That factor is the share of 1,000 draws
of the table's intervals in which it comes first under its central weights, so it is 1 where all performances are numbers.`,
  inputs: {
    alternatives: filterInput('alternatives'),
    criteria: directedCriteriaInput,
    performanceTable: performancesInput,
  },
  outputs: {
    rankAcceptabilities: new Output(
      'alternativesValues',
      { description: 'Each rank of each alternative, with its acceptability.', pairwise: true },
      byAlternativeAndRank,
    ).optional(),
    centralWeights: output('performanceTable', 'The mean of the weights under which each alternative came first.'),
    confidenceFactors: output(
      'alternativesValues',
      'How sure each is to come first under its central weights.',
    ).optional(),
  },
  cost: 'open',
  legacy: {
    successor: 'rankAcceptability',
    inferred: 'The layout of `centralWeights` and `confidenceFactors` is ours.',
    differences: `A min criterion is minimised. The answer that CloudAid2 recorded maximises one, so a client that has already
turned its costs round, as that one does, must declare them max.`,
  },
  diviz: { versions: ['0.2'] },
  example: { criteria: flats.criteria, performanceTable: flats.performances },
  async solve({ alternatives, criteria, performanceTable: table }, _, { signal, onProgress, wanted }) {
    const rows = filtered(table.alternatives, alternatives, 'performanceTable');
    const problem = { performanceTable: table.select(rows, criteria.ids), criteriaScales: criteria.scales };
    const { acceptabilities, centralWeights, messages } = await wantedAcceptability(
      (draw) => saw(draw, { normalization: 'minMax' }),
      problem,
      {},
      { signal, onProgress, wanted: new Set(['acceptabilities']) },
    );
    const ranksUnder = (performanceTable: PerformanceTable, weights: Vector): Vector =>
      saw({ ...problem, performanceTable, weights }, { normalization: 'minMax' }).ranks;
    const factors =
      wanted?.has('confidenceFactors') === false
        ? undefined
        : await confidenceFactors(ranksUnder, problem.performanceTable, centralWeights, { signal });
    const costs = criteria.ids.filter((id) => directionOf(criteria.scales.get(id)) === 'min');
    const note = `Lower is better on ${quoteAll(costs)}, as declared. The original service maximised such criteria too.`;
    return {
      rankAcceptabilities: acceptabilities,
      centralWeights,
      confidenceFactors: factors,
      messages: costs.length > 0 ? [info(note), ...messages] : messages,
    };
  },
});

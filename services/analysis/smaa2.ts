import { rankAcceptability } from '../../src/methods/analysis/rank-acceptability.js';
import { saw } from '../../src/methods/scoring/saw.js';
import { fragment } from '../../src/model/fragment.js';
import type { PerformanceTable } from '../../src/model/performance-table.js';
import { integer } from '../../src/model/value.js';
import { contentOf, defineService, Input, Output, type Parcel, ports, selection } from '../../src/service/declare.js';
import { offers } from '../examples.js';

function byAlternativeAndRank(table: PerformanceTable): Parcel {
  const values = new Map(
    table.alternatives.map((id, i) => [id, table.criteria.flatMap((_, j) => [integer(j + 1), table.at(i, j)])]),
  );
  return {
    fragments: [fragment('alternativesValues', values, { concept: 'rankAcceptabilities', valuesPerRecord: 2 })],
  };
}

export default defineService({
  name: 'smaa2-jsmaa',
  purpose: 'analyse',
  summary: 'SMAA-2 on a weighted sum, with nothing known of the weights.',
  description: `\`rankAcceptability\` on \`saw\` with \`minMax\` values, over 10,000 draws of the weights from a fixed seed. The answer
has an \`alternativeValue\` for each alternative and rank, which holds the rank, 1 being best, and then the share of the draws
that gave it. In JSON an alternative has all its ranks and shares in one list.`,
  inputs: {
    alternatives: selection.alternatives,
    criteria: new Input(
      'criteria',
      { description: 'The criteria, with their directions.', required: false, alsoReads: ['criteriaScales'] },
      ({ fragments }) => fragments,
    ).optional(),
    performanceTable: ports.performanceTable,
    criteriaScales: ports.criteriaScales
      .optional()
      .with({ description: 'The directions, where criteria does not hold them.' }),
  },
  parameters: {},
  outputs: {
    rankAcceptabilities: new Output(
      'alternativesValues',
      { description: 'Each rank of each alternative, with its acceptability.', pairwise: true },
      byAlternativeAndRank,
    ).optional(),
  },
  cost: 'open',
  legacy: { version: '2.0.0', successor: 'rankAcceptability' },
  example: { performanceTable: offers.performanceTable, criteriaScales: offers.criteriaScales },
  async solve({ criteria, criteriaScales, ...table }, _, { signal, onProgress }) {
    const problem = {
      ...table,
      criteria: criteria && contentOf(criteria, 'criteria'),
      criteriaScales: criteriaScales ?? contentOf(criteria ?? [], 'criteriaScales'),
    };
    const { acceptabilities, messages } = await rankAcceptability(
      (draw) => saw(draw, { normalization: 'minMax' }),
      problem,
      {},
      { signal, onProgress, wanted: new Set(['acceptabilities']) },
    );
    return { rankAcceptabilities: acceptabilities, messages };
  },
});

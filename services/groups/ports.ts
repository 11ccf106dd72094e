import { input, ports, selection } from '../../src/engine/declare.js';
import { tablesByMember } from '../by-id.js';

export const rankingsInputs = {
  performanceTable: ports.performanceTable.with({
    description: 'A ranking in each column: a lower value is a better place, and equal values are ties.',
    columns: 'ranking',
  }),
  ...selection,
};

export const memberInputs = {
  tablesByMember: tablesByMember.optional(),
  weightsByMember: input('performanceTable', 'A row of weights for each member.').with({ rows: 'member' }).optional(),
};

export const votingWeights = input('alternativesValues', 'How much each member counts, 0 or more; by default the same.')
  .with({ rows: 'member' })
  .optional();

import { ports, selection } from '../../src/engine/declare.js';

export const rankingsInputs = {
  performanceTable: ports.performanceTable.with({
    description: 'A ranking in each column: a lower value is a better place, and equal values are ties.',
    columns: 'ranking',
  }),
  ...selection,
};

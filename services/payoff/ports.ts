import { output, ports, selection } from '../../src/engine/declare.js';

export const gainsInputs = {
  performanceTable: ports.performanceTable.with({
    description: 'What each action (a row) gains in each state (a column).',
    rows: 'action',
    columns: 'state',
  }),
  ...selection,
};

export const costsInputs = {
  performanceTable: ports.performanceTable.with({
    description: 'What each action (a row) costs in each state (a column).',
    rows: 'action',
    columns: 'state',
  }),
  ...selection,
};

export const oddsInputs = {
  performanceTable: gainsInputs.performanceTable,
  weights: ports.weights.with({ description: 'The probability of each state.' }),
  ...selection,
};

export const regrets = output('performanceTable', 'How much more the best action of each state gains.').by(
  'action',
  'state',
);

import { zeroSumGame } from '../../src/methods/payoff/zero-sum-game.js';
import { defineService, output, ports, selection, summaryOutput } from '../../src/engine/declare.js';
import { step } from '../ports.js';
import { rounded } from '../../src/model/words.js';

export default defineService({
  name: 'zeroSumGame',
  purpose: 'choose',
  summary: 'Finds the optimal mixed strategies of a two-player zero-sum game.',
  description: `A cell is what the column player pays the row player. The row strategy is the probabilities \`p\` that make the least
expected payoff over the columns as high as can be; the column strategy \`q\` makes the greatest over the rows as low as
can be. Both come to the \`value\` of the game. A saddle point gives pure strategies; any other game is a linear programme.
Where several strategies are optimal, one of them is given.

JMcDM solves a programme for each player, and reports the column player's value with the opposite sign.`,
  inputs: {
    performanceTable: ports.performanceTable.with({ description: 'What the column player pays the row player.' }),
    ...selection,
  },
  parameters: {},
  outputs: {
    rowStrategy: output('alternativesValues', 'The probability of playing each row.').by('row'),
    columnStrategy: output('criteriaValues', 'The probability of playing each column.').by('column'),
    summary: summaryOutput<{ value: number }>('The value of the game to the row player.'),
    rowMinima: step.byAlternative('What each row secures when played alone.'),
    columnMaxima: step.byCriterion('The most that each column pays when played alone.'),
    rowPayoffs: step.byAlternative('What each row wins against the column strategy.'),
    columnPayoffs: step.byCriterion('What each column pays against the row strategy.'),
  },
  finding: ({ summary }) =>
    `With the best play on both sides, the row player wins ${rounded(summary.value)} on average.`,
  example: {
    performanceTable: {
      columns: ['diveLeft', 'stay', 'diveRight'],
      rows: { kickLeft: [0.6, 0.95, 0.95], kickCentre: [0.85, 0.1, 0.85], kickRight: [0.9, 0.9, 0.55] },
    },
  },
  cost: 'quadratic',
  solve: zeroSumGame,
});

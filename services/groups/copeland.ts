import { copeland } from '../../src/methods/groups/copeland.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks, step } from '../ports.js';
import { jury } from './examples.js';
import { rankingsInputs } from './ports.js';

export default defineService({
  name: 'copeland',
  purpose: 'rank',
  summary: 'Merges rankings by the majority duels that each alternative wins and loses.',
  description: `Copeland's rule. Each column is a ranking, in which a lower value is a better place. An alternative wins its duel with
another when it comes first of the two in more columns than the other does. The score is the number of wins less the
number of losses, so a draw counts 0. Higher is better.

JMcDM applies the same rule, to whole numbers only. Its form that runs several methods first numbers most of their
results from the worst up; here 1 is always the best place.`,
  inputs: rankingsInputs,
  parameters: {},
  outputs: {
    ...scoresAndRanks('Wins less losses', 'higher'),
    margins: step.byPair('The rankings that prefer the row to the column, less those that prefer the column.'),
    wins: step.byAlternative('How many alternatives it beats.'),
    losses: step.byAlternative('How many alternatives beat it.'),
  },
  example: jury,
  cost: 'quadratic',
  solve: copeland,
});

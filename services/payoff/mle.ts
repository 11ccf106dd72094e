import { mle, mleParameters } from '../../src/methods/payoff/mle.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks, step } from '../ports.js';
import { cropsWithOdds } from './examples.js';
import { oddsInputs } from './ports.js';

export default defineService({
  name: 'mle',
  purpose: 'rank',
  summary: 'Ranks actions by their expected gain, or by that in the likeliest state.',
  description: `The expected value rule, or that of the most likely state. Each row holds what an action gains in each state of the world.
The weights are the probabilities of the states. Higher is better.

- \`expectedValue\`: the score is \`Σ w x\`.
- \`mostLikelyState\`: the score is the gain in the state with the largest weight, or the mean gain over several such states.

The \`mle\` of JMcDM is the first, with the weights as they are given: set \`normalizeWeights\` to false for its figures when
they do not sum to 1.`,
  inputs: oddsInputs,
  parameters: mleParameters,
  outputs: {
    ...scoresAndRanks('The expected gain, or that in the likeliest state', 'higher'),
    weighted: step.table('What each state adds to the score.'),
  },
  example: cropsWithOdds,
  solve: mle,
});

import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { expectedRegret } from '../../src/methods/payoff/regret.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks, step } from '../ports.js';
import { cropsWithOdds } from './examples.js';
import { oddsInputs, regrets } from './ports.js';

export default defineService({
  name: 'expectedRegret',
  purpose: 'rank',
  summary: 'Ranks actions by their expected regret.',
  description: `The rule of least expected regret, or opportunity loss. Each row holds what an action gains in each state of the world.
The weights are the probabilities of the states. A regret is the highest gain of a column less the action's own, and the
score is the weighted sum of a row's regrets. Lower is better. The order is that of the expected gains of \`mle\`, and the
lowest score is what perfect information would be worth.

JMcDM has the same rule, but names a single best action even where several tie.`,
  inputs: oddsInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The expected regret', 'lower'),
    regrets: regrets.step(),
    weighted: step.table('The regrets times the weights.'),
  },
  example: cropsWithOdds,
  solve: expectedRegret,
});

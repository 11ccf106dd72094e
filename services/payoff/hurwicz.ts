import { hurwicz, hurwiczParameters } from '../../src/methods/payoff/hurwicz.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks, step } from '../ports.js';
import { crops } from './examples.js';
import { gainsInputs } from './ports.js';

export default defineService({
  name: 'hurwicz',
  purpose: 'rank',
  summary: 'Ranks actions by a blend of their best and worst gain.',
  description: `Hurwicz's rule. Each row holds what an action gains in each state of the world.
The score is \`alpha · max + (1 − alpha) · min\` of the row: \`maximax\` for \`alpha\` 1, and \`maximin\` for 0. Higher is better.

JMcDM has the same rule and default, but does not check the range of \`alpha\`.`,
  inputs: gainsInputs,
  parameters: hurwiczParameters,
  outputs: {
    ...scoresAndRanks('The blend of the highest and the lowest gain', 'higher'),
    bestPayoffs: step.byAlternative('The highest gain of each action.'),
    worstPayoffs: step.byAlternative('The lowest gain of each action.'),
  },
  example: crops,
  solve: hurwicz,
});

import { savage } from '../../src/methods/payoff/regret.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks } from '../ports.js';
import { crops } from './examples.js';
import { gainsInputs, regrets } from './ports.js';

export default defineService({
  name: 'savage',
  purpose: 'rank',
  summary: 'Ranks actions by their largest regret.',
  description: `Savage's rule of minimax regret. Each row holds what an action gains in each state of the world.
A regret is the highest gain of a column less the action's own. The score is the largest regret of the row. Lower is better.

JMcDM has the same rule, but names a single best action even where several tie.`,
  inputs: gainsInputs,
  parameters: {},
  outputs: { ...scoresAndRanks('The largest regret', 'lower'), regrets },
  example: crops,
  solve: savage,
});

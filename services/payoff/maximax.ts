import { maximax } from '../../src/methods/payoff/extreme-payoffs.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks } from '../ports.js';
import { crops } from './examples.js';
import { gainsInputs } from './ports.js';

export default defineService({
  name: 'maximax',
  purpose: 'rank',
  summary: 'Ranks actions by their best gain.',
  description: `The optimist's rule for gains. Each row holds what an action gains in each state of the world.
The score is the highest value of the row. Higher is better.

JMcDM has the same rule, but names a single best action even where several tie.`,
  inputs: gainsInputs,
  parameters: {},
  outputs: scoresAndRanks('The highest gain', 'higher'),
  example: crops,
  solve: maximax,
});

import { laplace } from '../../src/methods/payoff/laplace.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks } from '../ports.js';
import { crops } from './examples.js';
import { gainsInputs } from './ports.js';

export default defineService({
  name: 'laplace',
  purpose: 'rank',
  summary: 'Ranks actions by their mean gain.',
  description: `Laplace's rule, which takes all states to be equally likely. Each row holds what an action gains in each state of the world.
The score is the mean of the row. Higher is better.

JMcDM has the same rule, but names a single best action even where several tie.`,
  inputs: gainsInputs,
  parameters: {},
  outputs: scoresAndRanks('The mean gain', 'higher'),
  example: crops,
  solve: laplace,
});

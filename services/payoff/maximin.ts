import { maximin } from '../../src/methods/payoff/extreme-payoffs.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks } from '../ports.js';
import { crops } from './examples.js';
import { gainsInputs } from './ports.js';

export default defineService({
  name: 'maximin',
  purpose: 'rank',
  summary: 'Ranks actions by their worst gain.',
  description: `The pessimist's rule for gains. Each row holds what an action gains in each state of the world.
The score is the lowest value of the row. Higher is better.

JMcDM has the same rule, but names a single best action even where several tie.`,
  inputs: gainsInputs,
  parameters: {},
  outputs: scoresAndRanks('The lowest gain', 'higher'),
  example: crops,
  solve: maximin,
});

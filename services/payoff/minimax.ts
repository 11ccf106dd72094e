import { minimax } from '../../src/methods/payoff/extreme-payoffs.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks } from '../ports.js';
import { repairs } from './examples.js';
import { costsInputs } from './ports.js';

export default defineService({
  name: 'minimax',
  purpose: 'rank',
  summary: 'Ranks actions by their worst cost.',
  description: `The pessimist's rule for costs. Each row holds what an action costs in each state of the world.
The score is the highest value of the row. Lower is better. For minimax regret, see \`savage\`.

JMcDM has the same rule, but names a single best action even where several tie.`,
  inputs: costsInputs,
  parameters: {},
  outputs: scoresAndRanks('The highest cost', 'lower'),
  example: repairs,
  solve: minimax,
});

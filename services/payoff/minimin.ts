import { minimin } from '../../src/methods/payoff/extreme-payoffs.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks } from '../ports.js';
import { repairs } from './examples.js';
import { costsInputs } from './ports.js';

export default defineService({
  name: 'minimin',
  purpose: 'rank',
  summary: 'Ranks actions by their best cost.',
  description: `The optimist's rule for costs. Each row holds what an action costs in each state of the world.
The score is the lowest value of the row. Lower is better.

JMcDM has the same rule, but names a single best action even where several tie.`,
  inputs: costsInputs,
  parameters: {},
  outputs: scoresAndRanks('The lowest cost', 'lower'),
  example: repairs,
  solve: minimin,
});

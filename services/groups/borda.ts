import { borda } from '../../src/methods/groups/borda.js';
import { defineService } from '../../src/engine/declare.js';
import { scoresAndRanks } from '../ports.js';
import { jury } from './examples.js';
import { rankingsInputs } from './ports.js';

export default defineService({
  name: 'borda',
  purpose: 'rank',
  summary: 'Merges rankings by adding up the places.',
  description: `Borda's count. Each column is a ranking, in which a lower value is a better place. The score is the sum of a row. Lower
is better. The places are added as they are given, so it matters whether a tie is written 2, 2 or 2.5, 2.5.

JMcDM adds the same numbers but returns only the order of the rows, which hides ties.`,
  inputs: rankingsInputs,
  parameters: {},
  outputs: scoresAndRanks('The sum of the places', 'lower'),
  instant: true,
  example: jury,
  solve: borda,
});

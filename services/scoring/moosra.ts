import { moosra, moosraParameters } from '../../src/methods/scoring/moosra.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { benefits, costs, normalized, weighted } from './ports.js';

export default defineService({
  name: 'moosra',
  purpose: 'rank',
  summary: 'Ranks by the ratio of weighted benefits to weighted costs.',
  description: `Multi-objective optimisation on the basis of simple ratio analysis (Das, Sarkar and Ray 2012). On every criterion
\`r = x / √Σx²\` and \`v = w · r\`. The score is \`P / M\`: the sum of a row of \`v\` over the max criteria, divided by that over the
min criteria. Higher is better.

There must be a criterion of each direction with a weight above 0. Values must be above 0; a max criterion may also hold
0, but not only 0.

JMcDM divides the whole table by one number, which cancels, so its scores depend on the units of the criteria.
\`normalization\` = \`none\` takes \`r = x\` and gives those figures.`,
  inputs: weightedInputs,
  parameters: moosraParameters,
  outputs: { ...scoresAndRanks('Benefits over costs', 'higher'), normalized, weighted, benefits, costs },
  instant: true,
  example: offers,
  solve: moosra,
});

import { maut } from '../../src/methods/scoring/maut.js';
import { defineService, input, output, ports, selection } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks } from '../ports.js';
import { functionsChart } from '../presentation.js';

export default defineService({
  name: 'maut',
  purpose: 'rank',
  summary: 'Ranks by the weighted sum of utilities, linear or from given value functions.',
  idea: 'It turns each value into a utility, which says how much that value is worth, and adds these up by the weights of the criteria.',
  description: `Additive multi-attribute utility (Keeney and Raiffa 1976). The score is \`Σ w · u\`, with the weights divided by their sum.
Higher is better.

By default \`u\` runs linearly from 0 at the worst bound of a criterion to 1 at the best, and is 0 where the two coincide.
The bounds are the \`minimum\` and \`maximum\` of the scale, and a performance beyond them is refused. A bound that is not
given is the extreme in the table, so adding an alternative can then change the order of the others.

A criterion in \`valueFunctions\` needs no scale: \`u\` is the line through its points, flat beyond the first and the last. If
all criteria have one, \`weights\` may be left out, and the score is the plain sum \`Σ u\`. That applies a model learnt by \`uta\`
or \`utadis\`.

JMcDM has no such method. Without bounds or value functions, the scores are those of \`saw\` under \`minMax\`, but for a
constant criterion.`,
  inputs: {
    performanceTable: ports.performanceTable,
    criteriaScales: ports.criteriaScales
      .with({ description: 'The direction, and any bounds, of each criterion without a value function.' })
      .optional(),
    weights: ports.weights
      .with({ description: 'The weight of each criterion, 0 or more. Needed unless all have a value function.' })
      .optional(),
    valueFunctions: input('criteriaFunctions', 'The points (performance, utility) of a criterion.').optional(),
    ...selection,
  },
  parameters: {},
  outputs: {
    ...scoresAndRanks('The overall utility', 'higher'),
    utilities: output('performanceTable', 'The utility u of each performance, before weighting.'),
  },
  pictures: [
    {
      ...functionsChart,
      outputs: ['scores'],
      inputs: ['valueFunctions'],
      secondary: true,
      draw: (_, solved) => functionsChart.draw(solved.problem.valueFunctions, solved),
    },
  ],
  example: offers,
  solve: maut,
});

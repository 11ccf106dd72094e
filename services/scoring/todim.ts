import { todim, todimParameters } from '../../src/methods/scoring/todim.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { formulas, normalized } from './ports.js';

export default defineService({
  name: 'todim',
  purpose: 'rank',
  summary: 'Ranks by gains and losses against every other alternative, losses weighing more.',
  description: `TODIM, in two variants. Each alternative gets a global value \`G\`, and the score is \`(G − min G) / (max G − min G)\`. Higher is better.
All score 1 when that denominator is below 1e-12, or is only rounding noise.

\`variant\` \`prospect\` (Gomes and Rangel 2009). ${formulas.sum} Let \`p\` be a criterion's share of the weights, and \`d\` the
difference in \`r\` between two alternatives. The better one gains \`√(p · d)\` and the worse one loses \`√(d / p) / theta\`.
\`G\` adds these over all criteria and all other alternatives. A loss counts the more, the lighter its criterion.

\`variant\` \`graded\` takes any values. If an alternative is at least as good on a criterion as \`c\` of the n alternatives, itself among
them, its grade is \`10 c / n\`, rounded to a whole number and at a half to the even one. \`r\` runs from 0 at the lowest grade
of a criterion to 1 at the highest, or is 1 if they are equal, and \`G = Σ w r\`.

JMcDM has only the graded form. After grading it turns a min criterion round a second time, and so favours its high
values; here it is turned once. Its figures are the same where all criteria are max.`,
  inputs: weightedInputs,
  parameters: todimParameters,
  outputs: {
    ...scoresAndRanks('The global value, stretched from 0 to 1', 'higher'),
    grades: step.table('Under graded, the grades from 0 to 10.').optional(),
    normalized,
    dominances: step.byPair('Under prospect, the gains less the losses of the row against the column.').optional(),
    contributions: step.table('What each criterion adds to G.'),
    globalValues: step.byAlternative('G, the sum of each row of contributions.'),
  },
  example: offers,
  cost: 'quadratic',
  solve: todim,
});

import { weightParameters } from '../../src/methods/common/decision-matrix.js';
import { electreNet } from '../../src/methods/scoring/electre-net.js';
import { defineService, output, ranksOutput } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, step, weightedInputs } from '../ports.js';
import { formulas, normalized, weighted } from './ports.js';

export default defineService({
  name: 'electreNet',
  purpose: 'rank',
  summary: 'Ranks by net concordance and net discordance, without thresholds.',
  description: `ELECTRE with net values in place of thresholds. ${formulas.vector} The weighted table is \`v = w · r\`.

The concordance of one alternative with another is the weight of the criteria on which it is at least as good. Its
discordance is its largest lag in \`v\` divided by the largest difference either way, or 0 if it lags nowhere. A net value is
an alternative's total against the others, less theirs against it. A high net concordance and a low net discordance are
good. Each gives a ranking, and the score is the mean of the two ranks. Lower is better.

The \`electre\` of JMcDM gives the two net values and the best alternative on each, but no score. Where an alternative lags
nowhere behind another, it makes the discordance infinite and not 0.`,
  inputs: weightedInputs,
  parameters: weightParameters,
  outputs: {
    ...scoresAndRanks('The mean of the two ranks', 'lower'),
    netConcordance: output('alternativesValues', 'The net concordance; higher is better.'),
    netDiscordance: output('alternativesValues', 'The net discordance; lower is better.'),
    normalized,
    weighted,
    concordance: step.byPair('The weight of the criteria on which the row is at least as good as the column.'),
    discordance: step.byPair('The largest lag of the row behind the column, as a share of their largest difference.'),
    concordanceRanks: ranksOutput('The ranks by net concordance.').step(),
    discordanceRanks: ranksOutput('The ranks by net discordance.').step(),
  },
  example: offers,
  cost: 'quadratic',
  solve: electreNet,
});

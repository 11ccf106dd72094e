import { gaia, gaiaParameters } from '../../src/methods/outranking/promethee/gaia-analysis.js';
import { type GaiaPlane, varianceShareOf } from '../../src/methods/outranking/promethee/gaia.js';
import { defineService, numbersIn, output, summaryOutput } from '../../src/engine/declare.js';
import { percent } from '../../src/model/words.js';
import { step } from '../ports.js';
import { offersWithFunctions } from './examples.js';
import { prometheeInputs } from './ports.js';
import { drawGaia } from './presentation.js';
import { AS_IN_PROMETHEE2 } from './reference.js';

export default defineService({
  name: 'gaia',
  purpose: 'analyse',
  summary: 'Maps the alternatives and the criteria on one plane, to show which agree and which conflict.',
  idea: 'It scores each alternative against the others on each criterion alone, and draws the flat view that loses least of those scores. Alike alternatives lie close, and criteria that agree point the same way.',
  description: `GAIA (Mareschal and Brans 1988). The directions \`u\`, \`v\` and, with three \`dimensions\`, \`w\` are the first principal components
of the net flows on each criterion alone, which are neither weighted nor standardised. One along which the alternatives do not
differ is all 0. The weights move only the decision stick, and each direction is signed so that the stick, or else the first
criterion with a part in it, is on its positive side. Other programs may show a mirror image.

The picture has \`u\` and \`v\`. ${AS_IN_PROMETHEE2}`,
  inputs: prometheeInputs,
  parameters: gaiaParameters,
  outputs: {
    unicriterionFlows: output('performanceTable', 'The net flow on each criterion alone.'),
    gaiaPoints: output('performanceTable', 'Where each alternative lies along each direction.').by(
      'alternative',
      'axis',
    ),
    gaiaAxes: output('performanceTable', 'The part of each criterion in each direction.').by('axis', 'criterion'),
    summary: summaryOutput<GaiaPlane['gaiaSummary']>(
      'stickU, stickV and stickW, the projected unit vector of the weights; varianceShare, what all the directions keep.',
    ),
    scores: step.byAlternative('The net flow; higher is better.'),
  },
  finding: ({ summary: { varianceShare } }, { settings }) =>
    varianceShare === undefined
      ? 'The alternatives do not differ on any criterion.'
      : `The ${settings.dimensions === 2 ? 'plane keeps' : 'three directions keep'} ${percent(varianceShare)} of the variance of the flows.`,
  pictures: [
    {
      name: 'gaia',
      title: 'GAIA plane',
      outputs: ['gaiaPoints', 'gaiaAxes', 'summary'],
      async draw({ gaiaPoints, gaiaAxes, summary, unicriterionFlows, scores }) {
        const flows = numbersIn(scores);
        // The note under the plane is about u and v, whatever a third direction adds.
        const gaiaSummary = {
          ...summary,
          varianceShare: varianceShareOf(gaiaPoints.select(gaiaPoints.alternatives, ['u', 'v']), unicriterionFlows),
        };
        return drawGaia({ gaiaPoints, gaiaAxes, gaiaSummary }, (id) => flows?.get(id) ?? 0);
      },
    },
  ],
  example: offersWithFunctions,
  cost: 'quadratic',
  solve: gaia,
});

import { wpm, wpmParameters } from '../../src/methods/scoring/wpm.js';
import { defineService } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { scoresAndRanks, weightedInputs } from '../ports.js';
import { normalizationList, normalized, powers } from './ports.js';

export default defineService({
  name: 'wpm',
  purpose: 'rank',
  summary: 'Ranks by the weighted product of normalised values.',
  description: `The weighted product model. The table is normalised to \`r\`, and the score is \`Π r^w\` along a row. Higher is better.
A 0 on a max criterion gives the score 0, whatever the other values.

${normalizationList('linear', 'sum')}

The two normalisations differ by a factor that is common to all scores. Those of \`sum\` shrink as the table grows, and
scores within 1e-9 of each other share a rank. The default gives the figures of JMcDM.`,
  inputs: weightedInputs,
  parameters: wpmParameters,
  outputs: { ...scoresAndRanks('The weighted product, from 0 to 1', 'higher'), normalized, powers },
  instant: true,
  example: offers,
  solve: wpm,
});

import { defineService, selection, summaryOutput } from '../../src/engine/declare.js';
import { owa, owaParameters, type OwaResult } from '../../src/methods/capacities/owa.js';
import { scoresAndRanks } from '../ports.js';
import { COMMON_SCALE, commonScaleInputs, marks } from './ports.js';

function placeOf(p: number, count: number): string {
  return p === 0 ? 'largest value' : p === count - 1 ? 'smallest value' : `value ${p + 1}`;
}

export default defineService({
  name: 'owa',
  purpose: 'rank',
  summary: 'Ranks by an ordered weighted average, anywhere from the worst value to the best.',
  idea: 'The values of each alternative are sorted, and the weights go to the places in that order. Weight on the last places rewards having no weak point.',
  description: `The ordered weighted average (Yager 1988). An alternative's values are sorted from the largest down, and weighted by their places.
Give either \`positionWeights\`, one for each criterion, which are divided by their sum, or \`orness\`.

From \`orness\`, \`maxEntropy\` makes the most even weights that have exactly that orness (O'Hagan 1988). \`quantifier\` makes
\`(p / n)^α − ((p − 1) / n)^α\` for place \`p\` of \`n\`, with \`α = 1 / orness − 1\`; their own orness is only near the given one.

${COMMON_SCALE}

With \`h = (n − p) / (n − 1)\`, the \`orness\` in \`summary\` is the weighted mean of \`h\`, and \`divergence\` its weighted variance. \`balance\` is
\`2 · orness − 1\`, and \`entropy\` is \`−Σ w · ln w\`. A single criterion has none of these.
Before XMCDA 2.2 a parameter holds one value, so there \`positionWeights\` is a label with blanks between the numbers, in and out.`,
  inputs: { ...commonScaleInputs, ...selection },
  parameters: owaParameters,
  outputs: {
    ...scoresAndRanks('The ordered weighted average', 'higher'),
    summary: summaryOutput<OwaResult['summary']>(
      'The positionWeights used, and their orness, balance, entropy and divergence.',
    ).drawn({
      name: 'positions',
      title: 'Weights of the places',
      async draw({ positionWeights }) {
        const rows = positionWeights.map((value, p) => ({ id: placeOf(p, positionWeights.length), value }));
        return (await import('../../src/pictures/bars.js')).bars(rows, { kind: 'places' });
      },
    }),
  },
  example: { performanceTable: marks, parameters: { orness: 0.3 } },
  solve: owa,
});

import { closenessBetween, extremeRow } from '../../../../src/methods/scoring/topsis-steps.js';
import { scoresOutput } from '../../../../src/engine/declare.js';
import { byValue } from '../../values.js';
import { RULES, topsisStep, weightedInputs, weightedTableOf, wholeExample, wholeIds } from './family.js';

export default topsisStep.service({
  name: 'TOPSIS-PUT',
  purpose: 'rank',
  summary: 'The three TOPSIS steps in one call.',
  description: `The same as \`TOPSIS_normalizationAndWeighting-PUT\`, \`TOPSIS_extremeAlternatives-PUT\` and \`TOPSIS_ranking-PUT\` in turn.

${RULES}`,
  inputs: weightedInputs,
  outputs: { scores: scoresOutput('From 0 to 1, the highest first.') },
  diviz: wholeIds,
  example: wholeExample,
  solve(problem) {
    const { messages, ...weighted } = weightedTableOf(problem);
    const [ideal, antiIdeal] = (['best', 'worst'] as const).map((end) => extremeRow(weighted, end, end).numbers);
    return { scores: byValue(closenessBetween(weighted.table, ideal, antiIdeal), 'decreasing'), messages };
  },
});

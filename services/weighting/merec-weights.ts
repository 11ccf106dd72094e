import { merecWeights } from '../../src/methods/weighting/merec-weights.js';
import { defineService } from '../../src/engine/declare.js';
import { unweightedOffers } from '../examples.js';
import { directedInputs, step } from '../ports.js';
import { fromImportances, importances, weights } from './ports.js';

export default defineService({
  name: 'merecWeights',
  purpose: 'weigh',
  summary: 'Weighs each criterion by the effect of removing it.',
  description: `The method based on the removal effects of criteria (Keshavarz-Ghorabaee et al. 2021). All values must be above 0.
With \`e = |ln(x / worst value of the column)|\`, the overall performance of an alternative is
\`S = ln(1 + Σe / m)\`. \`S′\` is the same without one criterion's \`e\`, and that criterion's importance is \`q = Σ (S − S′)\`
over the alternatives. \`m\` counts all criteria, the constant ones too.

${fromImportances}

JMcDM has the same formula, but does not check that the values are above 0.`,
  inputs: directedInputs,
  parameters: {},
  outputs: {
    weights,
    logRatios: step.table('The table e, without constant criteria.'),
    overallPerformances: step.byAlternative('S, the performance on all criteria.'),
    performancesWithout: step.table('S′, the performance without the criterion of the column.'),
    importances,
  },
  example: unweightedOffers,
  solve: merecWeights,
});

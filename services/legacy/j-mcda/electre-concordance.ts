import { gradedConcordance } from '../../../src/methods/outranking/blocks/concordance.js';
import { jMcdaCriteria } from '../../../src/methods/outranking/legacy/j-mcda.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { weightsFor, weightsInput } from '../ports.js';
import { Comparison } from '../relations.js';
import { evaluationsOf, ROUNDING, tableInputs, THRESHOLDS } from './family.js';
import { jMcda } from './provider.js';

export default jMcda.service({
  name: 'ElectreConcordance-J-MCDA',
  purpose: 'rank',
  summary: 'Computes the ELECTRE concordance of every pair of alternatives.',
  description: `The weighted mean, over the criteria, of a value that is 1 while the second alternative leads by at most \`q\`, and falls
linearly to 0 at a lead of \`p\`. Where \`q = p > 0\`, a lead of exactly that gives 0; \`electre3\` and the PUT service give 1.

${THRESHOLDS} ${ROUNDING}`,
  legacy: { successor: 'electre3' },
  inputs: { ...tableInputs, weights: weightsInput },
  outputs: { concordance: output('alternativesMatrix', 'From 0 to 1, for all pairs; the diagonal is 1.').pairwise() },
  diviz: { inputs: ['alternatives', 'criteria', 'weights', 'performances'] },
  example: { criteria: flats.criteria, performances: flats.performances, weights: flats.weights },
  cost: 'quadraticMemory',
  solve(problem) {
    const { alternatives, criteria } = evaluationsOf(problem);
    const pseudoCriteria = jMcdaCriteria(criteria, problem.criteria.thresholds, 'ignored');
    const concordance = gradedConcordance(pseudoCriteria, weightsFor(problem.criteria.ids, problem.weights));
    return { concordance: new Comparison(alternatives).valued(concordance) };
  },
});

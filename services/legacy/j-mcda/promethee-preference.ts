import { jMcdaFunctions } from '../../../src/methods/outranking/legacy/j-mcda.js';
import { preferenceIndex } from '../../../src/methods/outranking/promethee/preference-functions.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { weightsFor, weightsInput } from '../ports.js';
import { Comparison } from '../relations.js';
import { evaluationsOf, ROUNDING, tableInputs, THRESHOLDS } from './family.js';
import { jMcda } from './provider.js';

export default jMcda.service({
  name: 'PrometheePreference-J-MCDA',
  purpose: 'rank',
  summary: 'Computes the PROMETHEE preference index of every pair of alternatives.',
  description: `The weighted mean, over the criteria, of a degree that is 0 while the first alternative leads by at most \`q\`, and rises
linearly to 1 at a lead of \`p\`. That is the only preference function here, and vetoes play no part.

${THRESHOLDS} ${ROUNDING}`,
  legacy: { successor: 'promethee2' },
  inputs: { ...tableInputs, weights: weightsInput },
  outputs: { preference: output('alternativesMatrix', 'From 0 to 1, for all pairs; the diagonal is 0.').pairwise() },
  diviz: { inputs: ['alternatives', 'criteria', 'weights', 'performances'] },
  example: { criteria: flats.criteria, performances: flats.performances, weights: flats.weights },
  cost: 'quadraticMemory',
  solve(problem) {
    const { alternatives, criteria } = evaluationsOf(problem);
    const functions = jMcdaFunctions(criteria, problem.criteria.thresholds);
    const preference = preferenceIndex(functions, weightsFor(problem.criteria.ids, problem.weights));
    return { preference: new Comparison(alternatives).valued(preference) };
  },
});

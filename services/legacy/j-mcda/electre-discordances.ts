import { grade } from '../../../src/methods/outranking/blocks/pseudo-criteria.js';
import { jMcdaCriteria } from '../../../src/methods/outranking/legacy/j-mcda.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { Comparison } from '../relations.js';
import { evaluationsOf, ROUNDING, tableInputs, THRESHOLDS } from './family.js';
import { jMcda } from './provider.js';

export default jMcda.service({
  name: 'ElectreDiscordances-J-MCDA',
  purpose: 'rank',
  summary: 'Computes the ELECTRE discordance of every pair of alternatives on each criterion.',
  description: `A discordance is 0 while the second alternative leads by at most \`p\`, and rises linearly to 1 at a lead of \`v\`. It is always 0
on a criterion without a veto, and \`v < p\` is refused.

${THRESHOLDS} ${ROUNDING}`,
  legacy: { successor: 'electre3' },
  inputs: tableInputs,
  outputs: {
    discordances: output('alternativesMatrix', 'For all pairs, a value from 0 to 1 for each criterion.').pairwise(),
  },
  diviz: { inputs: ['alternatives', 'criteria', 'performances'] },
  example: { criteria: flats.criteria, performances: flats.performances },
  cost: 'quadraticMemory',
  solve(problem, _, { limits }) {
    const { alternatives, criteria } = evaluationsOf(problem);
    const vetoes = jMcdaCriteria(criteria, problem.criteria.thresholds, 'gradual').map(({ veto }) => veto);
    const comparison = new Comparison(alternatives);
    comparison.checkSize('discordances', limits, criteria.length);
    return {
      discordances: comparison.partial(problem.criteria.ids, (j, a, b) => (vetoes[j] ? grade(vetoes[j], a, b) : 0)),
    };
  },
});

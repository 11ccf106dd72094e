import { stage } from '../../../src/methods/outranking/blocks/progress.js';
import { jMcdaFunctions } from '../../../src/methods/outranking/legacy/j-mcda.js';
import { criterionFlows, netFlows } from '../../../src/methods/outranking/promethee/flows.js';
import { checkpoints } from '../../../src/model/monitor.js';
import { PerformanceTable } from '../../../src/model/performance-table.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { evaluationsOf, requireSeveral, ROUNDING, tableInputs, THRESHOLDS } from './family.js';
import { jMcda } from './provider.js';

export default jMcda.service({
  name: 'PrometheeProfiles-J-MCDA',
  purpose: 'rank',
  summary: 'Computes the net PROMETHEE flow of each alternative on each criterion.',
  description: `The mean of \`P(a, b) − P(b, a)\` over the other alternatives \`b\`, where \`P\` is 0 up to a lead of \`q\` and rises linearly to 1 at
\`p\`. It runs from −1 to 1, and higher is better. The weighted mean of a row is the score of \`promethee2\`. We refuse a single
alternative, since that divides by 0.

${THRESHOLDS} ${ROUNDING}`,
  legacy: { successor: 'promethee2' },
  inputs: tableInputs,
  outputs: { promethee_profiles: output('performanceTable', 'The net flow on each criterion alone.') },
  diviz: { versions: ['0.2', '0.5', '0.5.1'], inputs: ['alternatives', 'criteria', 'performances'] },
  example: { criteria: flats.criteria, performances: flats.performances },
  async solve(problem, _, context) {
    const { alternatives, criteria } = evaluationsOf(problem);
    requireSeveral(alternatives, 'performances');
    const [n, m] = [alternatives.length, criteria.length];
    const checkpoint = checkpoints(context);
    const numbers = new Float64Array(n * m);
    for (const [j, one] of jMcdaFunctions(criteria, problem.criteria.thresholds).entries()) {
      numbers.set(netFlows(await criterionFlows(one, stage(checkpoint, j / m, (j + 1) / m))), j * n);
    }
    return { promethee_profiles: new PerformanceTable(alternatives, problem.criteria.ids, numbers) };
  },
});

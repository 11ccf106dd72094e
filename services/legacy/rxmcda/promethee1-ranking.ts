import { promethee1Order } from '../../../src/methods/outranking/promethee/promethee.js';
import { withLazy } from '../../../src/model/lazy.js';
import { input } from '../../../src/engine/declare.js';
import { alternativesInput } from '../ports.js';
import { Comparison } from '../relations.js';
import { pairedValues } from '../values.js';
import { conceptOutput, flats, IN_BOTH } from './family.js';
import { rxmcda } from './provider.js';

export default rxmcda.service({
  name: 'Promethee1Ranking-RXMCDA',
  purpose: 'rank',
  summary: 'Draws the partial order of PROMETHEE I from the two flows.',
  description: `The pair \`(a, b)\` is listed when \`a\` has no lower a positive flow than \`b\`, and no higher a negative one. So each alternative is
paired with itself, and a tie is listed both ways. The flows are compared exactly: rounding noise can split a tie, which
\`promethee1\` does not allow. Both lists must cover the same alternatives. ${IN_BOTH}`,
  legacy: { successor: 'promethee1' },
  inputs: {
    alternatives: alternativesInput,
    positiveFlows: input('alternativesValues', 'φ+; higher is better.'),
    negativeFlows: input('alternativesValues', 'φ−; lower is better.'),
  },
  outputs: {
    promethee1: conceptOutput('alternativesMatrix', 'Promethee1', 'The pairs that hold, without values.').pairwise(),
  },
  example: {
    alternatives: flats,
    positiveFlows: { harbour: 0.55, centre: 0.2, park: 0.4, suburb: 0.6 },
    negativeFlows: { harbour: 0.25, centre: 0.7, park: 0.45, suburb: 0.35 },
  },
  cost: 'quadraticMemory',
  solve(problem) {
    const [positive, negative] = pairedValues(problem, 'positiveFlows', 'negativeFlows');
    const { atLeastAsGood } = promethee1Order({ positive: positive.numbers, negative: negative.numbers }, 0);
    return withLazy({}, { promethee1: () => new Comparison(positive.ids).crisp(atLeastAsGood) });
  },
});

import { promethee1Order } from '../../../../../src/methods/outranking/promethee/promethee.js';
import * as flats from '../examples.js';
import { alternatives } from '../family.js';
import { flowInputs, flowStep, givenFlows, pairsWhere, rankingOutput } from './family.js';

export default flowStep.service({
  name: 'PROMETHEE-I_ranking-PUT',
  purpose: 'rank',
  summary: 'Gives the partial ranking of PROMETHEE I from the two flows.',
  description:
    'One alternative is at least as good as another when neither of its flows is worse. The flows are compared exactly.',
  legacy: { successor: 'promethee1' },
  inputs: { alternatives, ...flowInputs },
  outputs: { ranking: rankingOutput },
  diviz: { inputs: ['alternatives', 'positive_flow', 'negative_flow'] },
  example: { alternatives: flats.alternatives, positive_flow: flats.positive, negative_flow: flats.negative },
  cost: 'quadratic',
  solve: (problem) => ({
    ranking: pairsWhere(
      problem.alternatives,
      promethee1Order(givenFlows(problem, problem.alternatives), 0).atLeastAsGood,
    ),
  }),
});

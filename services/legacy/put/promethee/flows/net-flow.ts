import { positions } from '../../../../../src/methods/numerics/order.js';
import {
  iteratedRanks,
  netFlowScore,
  type Score,
  type ScoringRule,
} from '../../../../../src/methods/outranking/promethee/net-flow-scores.js';
import { checkpoints } from '../../../../../src/model/monitor.js';
import { parameter } from '../../../../../src/model/parameter.js';
import { Vector } from '../../../../../src/model/vector.js';
import { output, ranksOutput } from '../../../../../src/engine/declare.js';
import type { Problem } from '../../../../../src/engine/service.js';
import type { Edition } from '../../../diviz.js';
import * as flats from '../examples.js';
import { alternatives, indexOf, preferences, requireRivals, rounded } from '../family.js';
import { flowStep } from './family.js';

const inputs = { alternatives, preferences };

const parameters = {
  function: parameter.choice('What is taken over the other alternatives.', ['max', 'min', 'sum']).default('max'),
  direction: parameter.choice('Which preferences count.', ['in favor', 'against', 'difference']).default('in favor'),
};

const forms = {
  parameters: Object.entries(parameters).map(([name, { domain }]) => ({ name, choices: domain.choices })),
};

const shared = {
  purpose: 'rank',
  legacy: { successor: 'promethee2' },
  inputs,
  parameters,
  example: {
    alternatives: flats.alternatives,
    preferences: flats.preferences,
    parameters: { function: 'min', direction: 'difference' },
  },
  cost: 'quadratic',
} as const;

const editionWith = (port: string): Edition => ({
  inputs: ['alternatives', 'preferences', 'parameters'],
  outputs: [port, 'messages', 'messages'],
  forms,
});

function scoreOf(problem: Problem<typeof inputs>, rule: ScoringRule): Score {
  requireRivals(problem.alternatives);
  const exact = netFlowScore(indexOf(problem.preferences, problem.alternatives), rule);
  return (a, among) => rounded(exact(a, among));
}

export const netFlowScores = flowStep.service({
  ...shared,
  name: 'NetFlow_scores-PUT',
  summary: 'Scores each alternative by the largest, the least or the sum of its preferences.',
  description: `The \`function\` is taken of the preferences over the other alternatives (\`in favor\`), of the preferences for them, with the sign
then turned (\`against\`), or of the differences between the two. Scores have four decimals. \`sum\` with \`difference\` ranks as PROMETHEE II.`,
  outputs: { flows: output('alternativesValues', 'The score; higher is better.') },
  diviz: editionWith('flows'),
  solve(problem, settings) {
    const [score, all] = [scoreOf(problem, settings), positions(problem.alternatives.length)];
    return {
      flows: new Vector(
        problem.alternatives,
        Float64Array.from(all, (a) => score(a, all)),
      ),
    };
  },
});

export const netFlowRanking = flowStep.service({
  ...shared,
  name: 'NetFlow-Iterative_ranking-PUT',
  summary: 'Ranks by a net flow score, and breaks ties by scoring the tied alternatives among themselves.',
  description:
    'The score is that of `NetFlow_scores-PUT`. Each tied group is scored again on its own, for as long as that splits it.',
  legacy: { ...shared.legacy, differences: 'A group that does not split stays tied, where the original never ended.' },
  outputs: { ranking: ranksOutput() },
  diviz: editionWith('ranking'),
  async solve(problem, settings, context) {
    const ids = problem.alternatives;
    return {
      ranking: new Vector(ids, await iteratedRanks(ids.length, scoreOf(problem, settings), checkpoints(context))),
    };
  },
});

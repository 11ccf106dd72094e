import { input } from '../../../src/engine/declare.js';
import { undirected } from '../../../src/methods/common/problem.js';
import { RankingModels } from '../../../src/methods/learning/robust/ranking-models.js';
import { largestGap } from '../../../src/methods/learning/robust/single-model.js';
import { GENERAL, MOST_BREAKPOINTS } from '../../../src/methods/learning/value-functions.js';
import { reaches } from '../../../src/methods/numerics/tolerance.js';
import { refuse } from '../../../src/model/errors.js';
import { info } from '../../../src/model/message.js';
import { parameter } from '../../../src/model/parameter.js';
import { table } from '../examples.js';
import { alternativesInput, criterionIdsInput, parameterInput, performancesInput, rowsOf } from '../ports.js';
import { functionsOutput, Participants, rankedPairs } from '../statements.js';
import { rxmcda } from './provider.js';

export default rxmcda.service({
  name: 'additiveValueFunctionsIdentification-RXMCDA',
  purpose: 'learn',
  summary: 'Learns the value functions that separate the ranks of a ranking most widely.',
  description: `Every criterion is maximised. The functions make the least lead of one rank over the next as large as can be, and the
message \`objectiveFunction\` gives that lead. Many functions usually reach it.`,
  legacy: {
    successor: 'robustRanking',
    differences:
      'A lead below the threshold is refused, where the original reported success and gave no functions. Equal ranks mean equal values, where the original preferred one.',
  },
  inputs: {
    alternatives: alternativesInput,
    criteria: criterionIdsInput,
    performanceTable: performancesInput,
    alternativesRanks: input('alternativesValues', 'The rank of each example; lower is better.'),
    separationThreshold: parameterInput(
      'separationThreshold',
      parameter.real('The least lead that will do.', { above: 0 }),
    ),
    segments: parameterInput(
      'criteriaSegments',
      parameter.integer('The segments of every function; without it, every performance is a breakpoint.', {
        minimum: 1,
        below: MOST_BREAKPOINTS,
      }),
    ).optional(),
  },
  outputs: { valueFunctions: functionsOutput('valueFunctions') },
  diviz: {
    versions: ['1.0', '1.1'],
    forms: {
      separationThreshold: [{ name: 'separationThreshold', type: 'real', position: 302 }],
      segments: [{ name: 'criteriaSegments', type: 'integer', position: 402, default: '1' }],
    },
  },
  example: {
    ...table,
    alternativesRanks: { suburb: 1, harbour: 2, centre: 3 },
    separationThreshold: { separationThreshold: 0.01 },
  },
  cost: 'quadratic',
  async solve({ criteria: ids, segments, separationThreshold: threshold, ...problem }, _, monitor) {
    const participants = new Participants(problem.alternatives);
    const statements = rankedPairs(participants, problem.alternativesRanks, 'alternativesRanks');
    if (statements.length === 0) refuse('alternativesRanks', 'fewer than two active alternatives have a rank.');
    const models = await new RankingModels({
      ...undirected(rowsOf(problem.performanceTable, participants.ids, { ids, scales: new Map() })),
      counts: ids.map(() => (segments === undefined ? GENERAL : segments + 1)),
      statements: statements.filter(({ sign }) => sign === '='),
      epsilon: threshold,
      strict: false,
    }).requireConsistent(monitor);
    const { point, gap } = await largestGap(models, statements, monitor);
    if (gap <= 0 || !reaches(gap, threshold)) {
      refuse(
        'separationThreshold',
        `the ranks are inconsistent with the threshold ${threshold}: no value functions separate them by more than ${gap}.`,
      );
    }
    return {
      valueFunctions: models.model.learnt(point).valueFunctions,
      messages: [{ ...info(String(gap)), name: 'objectiveFunction' }, ...participants.warnings],
    };
  },
});

import { aggregateJudgements, aggregateJudgementsParameters } from '../../src/methods/groups/aggregate-judgements.js';
import type { Relation } from '../../src/model/fragment.js';
import { counted } from '../../src/model/words.js';
import {
  defineService,
  fragmentsInput,
  type Input,
  output,
  ports,
  selection,
  weightsOutput,
  whatWeighsMost,
} from '../../src/engine/declare.js';
import { byId } from '../by-id.js';
import { words } from '../fuzzy/ports.js';
import { step } from '../ports.js';
import { household } from './examples.js';
import { memberInputs, votingWeights } from './ports.js';

function matricesByMember(what: string): Input<Map<string, Relation> | undefined, 'criteriaMatrix'> {
  return fragmentsInput('criteriaMatrix', `For each member, a matrix of ${what} with the member as its id.`)
    .with({ each: 'member' })
    .map((matrices) => byId(matrices, 'member'))
    .optional();
}

const MERGED = { arithmetic: 'their mean', geometric: 'their geometric mean', envelope: 'their envelope' };

export default defineService({
  name: 'aggregateJudgements',
  purpose: 'convert',
  summary: "Merges a group's tables, weights or comparisons into one, for any method to use.",
  description: `Aggregation of individual judgements (Forman and Peniwati 1998). Each cell is merged by itself, a member counting by
their share \`p\` of the vote among those who judged it. \`arithmetic\` gives \`Σ p x\`, and \`geometric\` gives \`Π x^p\`. \`envelope\` gives a
fuzzy number from the least value through the mean to the greatest. Values may be fuzzy numbers or words, and merge corner by corner.

- In a table, an empty cell is an abstention, which draws a warning. A cell that nobody judged stays empty.
- Weights may have no gap. If all are plain numbers, each member's are first divided by their sum.
- Comparisons always merge by the geometric mean, the only one that keeps them reciprocal. A pair that is left out is an
  abstention. Each member who judged all pairs gets a consistency ratio, and one of 0.1 or more draws a warning.
- An influence that is left out is 0.

A mean hides disagreement: \`groupRanking\` shows it.`,
  inputs: {
    ...memberInputs,
    comparisonsByMember: matricesByMember('pairwise comparisons'),
    influencesByMember: matricesByMember('influences'),
    votingWeights,
    criteriaScales: ports.criteriaScales
      .optional()
      .with({ description: 'The labels of the criteria, and their directions.' }),
    words,
    ...selection,
  },
  parameters: aggregateJudgementsParameters,
  outputs: {
    performanceTable: output('performanceTable', "The group's table.").optional(),
    weights: weightsOutput("The group's weights.").optional(),
    comparisons: output('criteriaMatrix', "The group's pairwise comparisons.").optional(),
    consistencyRatiosByMember: output(
      'alternativesValues',
      'The consistency ratio of each member who judged every pair.',
    )
      .by('member')
      .optional(),
    influences: output('criteriaMatrix', "The group's influences.").optional(),
    votes: step.byAlternative("Each member's share of the vote.").by('member'),
    memberWeights: step
      .table("Each member's weights, as they were merged.")
      .by('member', 'criterion')
      .drawn({
        name: 'members',
        title: 'Weights by member',
        draw: async (table) =>
          table.isComplete() ? (await import('../../src/pictures/bars.js')).barTable(table) : undefined,
      })
      .optional(),
  },
  finding({ votes, weights, performanceTable, influences }, { settings: { rule } }) {
    const how = rule === 'arithmetic' && !(weights ?? performanceTable ?? influences) ? 'geometric' : rule;
    const heaviest = weights && whatWeighsMost(weights);
    return `The judgements of ${counted(votes.size, 'member')} were merged into ${MERGED[how]}. ${heaviest ?? ''}`.trim();
  },
  example: {
    ...household,
    tablesByMember: [
      { id: 'Ana', columns: ['light'], rows: { harbour: [8], park: [7] } },
      { id: 'Ben', columns: ['light'], rows: { harbour: [6], park: [8] } },
    ],
    votingWeights: { Ana: 2, Ben: 1, Cho: 1 },
  },
  solve: aggregateJudgements,
});

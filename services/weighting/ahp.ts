import type { Matrix } from '../../src/methods/common/relations.js';
import { ahp, ahpParameters } from '../../src/methods/weighting/ahp.js';
import { InvalidInputError } from '../../src/model/errors.js';
import type { Contents, Fragment } from '../../src/model/fragment.js';
import type { Hierarchy } from '../../src/model/hierarchy.js';
import { percent } from '../../src/model/words.js';
import {
  type Chart,
  defineService,
  fragmentsInput,
  input,
  output,
  pictureOn,
  ports,
  ranksOutput,
  scoreBars,
  scoresOutput,
  selection,
  summaryOutput,
  whatWeighsMost,
  whoRanksFirst,
} from '../../src/engine/declare.js';
import { step } from '../ports.js';
import { weights } from './ports.js';
import { squareMatrix } from './square-matrix.js';

function byCriterion(matrices: Fragment<'alternativesMatrix'>[]): [string, Matrix][] {
  return matrices.map(({ id, content }, k) => {
    if (id === undefined) throw new InvalidInputError(`matrix ${k + 1} has no id; expected that of its criterion.`);
    return [id, squareMatrix(content, 1)];
  });
}

const weightTree: Chart<Contents['criteriaValues']> = {
  name: 'hierarchy',
  title: 'The hierarchy and its weights',
  async draw(weights, { result }) {
    const linesOf = (id?: string): string[] => (id === undefined ? [] : [percent(weights.get(id) as number)]);
    const note = 'A percentage is the weight of a node among its siblings.';
    return (await import('../../src/pictures/tree.js')).hierarchyTree(result.hierarchy as Hierarchy, { linesOf, note });
  },
};

export default defineService({
  name: 'ahp',
  purpose: 'weigh',
  summary: 'Derives weights, and a ranking, from pairwise comparisons.',
  idea: 'It starts from judgements on pairs, such as "price matters three times as much as size", and finds the weights that fit them best. It also measures how far the judgements contradict each other.',
  description: `The analytic hierarchy process (Saaty 1980).
An entry of a matrix \`A\` says how many times its row outweighs its column. One entry a pair
is enough: the other is its reciprocal. Where both are given, their product must lie within 0.05 of 1, so 0.33 will do
for a third. \`method\` turns a matrix into priorities \`w\` that sum to 1:

- \`eigenvector\`: the principal right eigenvector;
- \`mean\`: the means of the rows, after each column is divided by its sum;
- \`geometric\`: the geometric means of the rows.

For \`m\` rows, \`lambdaMax\` is the mean of \`(A w) / w\`, \`consistencyIndex\` is \`(lambdaMax − m) / (m − 1)\` but at least 0, and
\`consistencyRatio\` divides that by the random index: 0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.53, 1.56, 1.57
for \`m\` = 3 to 14, then 1.59. Both are 0 for \`m ≤ 2\`. A ratio of 0.1 or more draws a warning. It names the comparison whose
change would most lower the squared error of the logarithms, and the step of the scale that fits the others. Of three rows, any
one comparison could be the wrong one.

With \`alternativesComparisons\`, each criterion's matrix gives the alternatives their priorities in the same way. The score
is the sum of an alternative's priorities times the weights. Higher is better.

With \`criteriaHierarchy\`, \`comparisons\` is one matrix over parents and leaves, with entries between siblings only. Each
group of siblings is solved by itself, and \`weights\` holds the products of the \`localWeights\` on the way to each leaf.
\`summary\` then gives only the largest ratio of any group.

A matrix takes at most 2,000 rows.

JMcDM's figures come with \`method\` \`mean\`. It needs full matrices, and does not check that they are reciprocal.`,
  inputs: {
    comparisons: input('criteriaMatrix', 'How many times the criterion of the row outweighs that of the column.')
      .with({ ratios: true })
      .map((relation) => squareMatrix(relation, 1)),
    alternativesComparisons: fragmentsInput(
      'alternativesMatrix',
      'For each criterion, a matrix with its id that compares the alternatives.',
    )
      .with({ ratios: true, each: 'criterion' })
      .map(byCriterion)
      .optional(),
    ...selection,
    criteriaHierarchy: ports.criteriaHierarchy.with({
      description: 'The parent of each group of criteria that is compared.',
    }),
  },
  parameters: ahpParameters,
  outputs: {
    weights,
    summary: summaryOutput(
      'lambdaMax, consistencyIndex, consistencyRatio and consistent, for the matrix of the criteria.',
    ),
    scores: scoresOutput('The overall priorities, which sum to 1; higher is better.').optional(),
    ranks: ranksOutput().optional(),
    priorities: output('performanceTable', 'The priority of each alternative on each criterion.').optional(),
    consistencyRatios: output(
      'criteriaValues',
      'The consistency ratio of the matrix of each criterion, or of its children.',
    ).optional(),
    localWeights: output('criteriaValues', 'The priority of each node of a hierarchy among its siblings.')
      .drawn(weightTree)
      .optional(),
    completedComparisons: output(
      'criteriaMatrix',
      'The matrix of the criteria, with the absent entries filled in.',
    ).step(),
    eigenvalueEstimates: step.byCriterion('(A w) / w for each criterion; lambdaMax is their mean.'),
    weighted: step.table('The priorities times the weights.').optional(),
  },
  finding: ({ ranks, weights }) => (ranks ? whoRanksFirst(ranks) : whatWeighsMost(weights)),
  pictures: [pictureOn('scores', scoreBars)],
  example: {
    comparisons: { columns: ['size', 'commute'], rows: { rent: [2, 5], size: [null, 3] } },
    alternativesComparisons: [
      { id: 'rent', columns: ['centre', 'park'], rows: { harbour: [4, 2], centre: [null, 0.5] } },
      { id: 'size', columns: ['centre', 'park'], rows: { harbour: [2, 0.25], centre: [null, 0.2] } },
      { id: 'commute', columns: ['centre', 'park'], rows: { harbour: [0.25, 2], centre: [null, 6] } },
    ],
  },
  cost: 'quadratic',
  solve: ahp,
});

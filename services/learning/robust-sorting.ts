import {
  assignmentsOutput,
  defineService,
  directedTable,
  type Input,
  input,
  output,
  ports,
  selection,
  valuedRelation,
  whoGoesWhere,
  wholeNumbers,
} from '../../src/engine/declare.js';
import type { Matrix } from '../../src/methods/common/relations.js';
import { robustSorting, robustSortingParameters } from '../../src/methods/learning/robust/robust-sorting.js';
import type { Assignment } from '../../src/model/fragment.js';
import type { VersatileAssignments } from '../../src/model/versatile-assignments.js';
import { unweightedOffers } from '../examples.js';
import { whoLeadsMostOften } from '../presentation.js';
import {
  criteriaBreakpoints,
  modelsDescription,
  necessaryOutput,
  representativeDescription,
  representativeOutputs,
  separation,
} from './compatible-models.js';
import { categoryRanges, whoseCategoryIsSure } from './presentation.js';

function asIntervals(assignments: VersatileAssignments): ReadonlyMap<string, Assignment> {
  return new Map(
    Array.from(assignments.getAlternatives(), (id) => {
      const [lower, ...rest] = assignments.getCategoriesOf(id) ?? [];
      return [id, rest.length === 0 ? lower : { lower, upper: rest[rest.length - 1] }];
    }),
  );
}

const leads = (bound: string): Input<Matrix | undefined, 'alternativesMatrix'> =>
  input(
    'alternativesMatrix',
    `k where the row must be ${bound} k categories above the column. An entry 0 is a statement too.`,
  )
    .map(valuedRelation)
    .optional();

export default defineService({
  name: 'robustSorting',
  purpose: 'learn',
  summary: 'Tells which categories are possible, and which certain, given some sorted examples.',
  description: `Robust ordinal regression for sorting: UTADIS-GMS (Greco, Mousseau and Słowiński 2010), with the leads and sizes of
Kadziński, Ciomek and Słowiński (2015). Where \`utadis\` picks one additive model, this reasons on all that agree with the
statements. Each category but the worst has a lower bound, which its members reach; they stay \`epsilon\` below the next. An
alternative that is assigned to an inactive category takes no part.

${modelsDescription}

| group | outputs |
| --- | --- |
| \`assignments\` | \`possibleAssignments\`, \`necessaryAssignments\` |
| \`relations\` | \`necessary\` |
| \`sizes\` | \`smallestSizes\`, \`largestSizes\` |
| \`representative\` | \`valueFunctions\`, \`scores\`, \`categoriesLowerBounds\`, \`modelAssignments\`, \`summary\` |
| \`acceptabilities\` | \`acceptabilities\`, \`pairwiseShares\`, \`sizeShares\` |

Leads and sizes, stated or asked for, need binary unknowns, whose work can grow steeply beyond some fifty alternatives. As
statements they can leave holes in an interval of possible categories, which a warning names.

${representativeDescription} Only \`centre\` fixes the lower bounds, and it is refused with leads or sizes.`,
  inputs: {
    ...directedTable,
    categoriesRanks: ports.categoriesRanks,
    assignments: input(
      'alternativesAssignments',
      'The category of each example, or an interval from the worse to the better.',
    )
      .with({ role: 'assignments' })
      .optional(),
    leastLeads: leads('at least'),
    mostLeads: leads('at most'),
    categoriesSizes: input(
      'categoriesValues',
      'The least and the most alternatives that a category may hold.',
    ).optional(),
    targetAssignments: input(
      'alternativesAssignments',
      'A category, not the worst, for each alternative whose shortfall is wanted.',
    ).optional(),
    criteriaBreakpoints,
    ...selection,
    categories: ports.categories.optional(),
  },
  parameters: robustSortingParameters,
  outputs: {
    possibleAssignments: output(
      'alternativesAssignments',
      'From the worst category that a compatible model gives to the best.',
    )
      .from(asIntervals)
      .drawn(categoryRanges)
      .says(whoseCategoryIsSure)
      .optional(),
    necessaryAssignments: assignmentsOutput(
      'The alternatives that every compatible model puts in the same category.',
    ).optional(),
    necessary: necessaryOutput('1 where no compatible model puts the column in a better category than the row.'),
    smallestSizes: output('categoriesValues', 'The fewest alternatives that a compatible model puts in each category.')
      .from(wholeNumbers)
      .optional(),
    largestSizes: output('categoriesValues', 'The most alternatives that a compatible model puts in each category.')
      .from(wholeNumbers)
      .optional(),
    ...representativeOutputs,
    categoriesLowerBounds: output('categoriesValues', 'The least value of each category but the worst.').optional(),
    modelAssignments: assignmentsOutput('The category in which the representative model puts each alternative.')
      .says((assignments) => `In the representative model, ${whoGoesWhere(assignments)}`)
      .optional(),
    summary: separation,
    acceptabilities: output(
      'performanceTable',
      'The share of the sampled models that give the row each category, the best first.',
    )
      .by('alternative', 'category')
      .says((shares) => whoLeadsMostOften(shares, 'in the best category'))
      .optional(),
    pairwiseShares: output(
      'alternativesMatrix',
      'The share of the sampled models that put the row at least as high as the column.',
    )
      .pairwise()
      .optional(),
    sizeShares: output(
      'categoriesValues',
      'The shares of the sampled models in which a category holds 0, 1 … n alternatives.',
    ).optional(),
    shortfalls: output(
      'performanceTable',
      'With targetAssignments: the value that the row lacks to reach its category in some model (possible) and in all (necessary). Below 0 it is value to spare.',
    )
      .by('alternative', 'shortfall')
      .optional(),
  },
  cost: 'open',
  example: {
    ...unweightedOffers,
    assignments: { harbour: 'visit', centre: ['decline', 'maybe'], park: 'decline' },
    categoriesRanks: { visit: 1, maybe: 2, decline: 3 },
    parameters: { breakpoints: 2 },
  },
  solve: robustSorting,
});

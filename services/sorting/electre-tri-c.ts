import { electreTriC } from '../../src/methods/sorting/electre-tri-c.js';
import { electreTriParameters } from '../../src/methods/sorting/electre-tri.js';
import {
  assignmentsOutput,
  defineService,
  intervalsOutput,
  ports,
  selection,
  weightedTable,
} from '../../src/engine/declare.js';
import { offersWithThresholds } from '../outranking/examples.js';
import { criteriaThresholds, effectInputs } from '../outranking/ports.js';
import { centralProfileInputs, profileIndexOutputs } from './ports.js';
import { categoryProfiles } from './presentation.js';

export default defineService({
  name: 'electreTriC',
  purpose: 'sort',
  summary: 'Sorts into ordered categories by comparing each alternative with typical members of them.',
  idea: 'Each category has one or more profiles, imaginary alternatives that are typical of it. An alternative is compared with them as in a vote, once from the best category down and once from the worst up, and goes to the category that it resembles most. Where the two searches end apart, the answer is the range between them.',
  description: `ELECTRE TRI-C and, with several profiles a category, TRI-nC (Almeida-Dias, Figueira and Roy 2010, 2012). The concordance and
the credibility \`σ\` are those of \`electreTri\`, with its thresholds, interactions, reinforced preference and counter-veto.

An alternative outranks a category with the largest \`σ\` that it has over any of its profiles, and is outranked by it likewise. Its
likeness to the category is the lesser of those two.

- The descending rule finds the best category that the alternative outranks with \`σ ≥ lambda\`. It takes the next better one instead,
  unless the likeness to that is lower. If none is outranked, it takes the worst.
- The ascending rule finds the worst category that outranks the alternative. It takes the next worse one instead, unless the
  likeness to that is lower. If none outranks it, it takes the best.

Either rule may give the better category, so read \`assignments\`, which spans both.

The profiles get their categories from \`profilesAssignments\`, or from the \`central\` entries of XMCDA's \`categoriesProfiles\`. A row of
\`profilesPerformanceTable\` without one takes no part. A profile must dominate all those of the next worse category. A warning names
the profiles that the rules would not put in their own category alone: raise \`lambda\`, or move the profiles further apart.`,
  inputs: {
    ...weightedTable,
    criteriaThresholds,
    profilesPerformanceTable: ports.profilesPerformanceTable,
    profilesAssignments: centralProfileInputs.profilesAssignments,
    categoriesProfiles: centralProfileInputs.categoriesProfiles.with({
      description: 'In place of profilesAssignments, in XMCDA: the category that each profile is central to.',
    }),
    categoriesRanks: ports.categoriesRanks,
    ...selection,
    ...effectInputs,
  },
  parameters: electreTriParameters,
  outputs: {
    assignments: intervalsOutput(
      'The category where the two rules agree, else an interval from the worse to the better.',
    ),
    descendingAssignments: assignmentsOutput('By the rule that searches from the best category down.'),
    ascendingAssignments: assignmentsOutput('By the rule that searches from the worst category up.'),
    ...profileIndexOutputs,
  },
  pictures: [categoryProfiles({ descendingAssignments: 'descending', ascendingAssignments: 'ascending' })],
  example: {
    ...offersWithThresholds,
    profilesPerformanceTable: {
      columns: ['rent', 'size', 'commute', 'light'],
      rows: { poor: [1250, 45, 55, 3], fair: [1050, 58, 38, 6], fine: [900, 70, 22, 8] },
    },
    profilesAssignments: { poor: 'reject', fair: 'maybe', fine: 'visit' },
    categoriesRanks: { visit: 1, maybe: 2, reject: 3 },
  },
  solve: electreTriC,
});

import { mrSort, mrSortParameters } from '../../src/methods/sorting/mr-sort.js';
import { assignmentsOutput, defineService, input, selection } from '../../src/engine/declare.js';
import { offers } from '../examples.js';
import { shortlist } from '../outranking/examples.js';
import { categoriesRanks, sortingInputs } from './ports.js';
import { categoryProfiles } from './presentation.js';

export default defineService({
  name: 'mrSort',
  purpose: 'sort',
  summary: 'Sorts into ordered categories by a weighted majority against each limiting profile.',
  idea: 'It compares each alternative with profiles, imaginary alternatives that mark the borders between the categories. An alternative passes a border if it is at least as good as the profile on criteria of enough weight.',
  description: `The majority rule sorting model (Leroy, Mousseau and Pirlot 2011). An alternative passes a profile when the criteria on
which it is at least as good hold a share of at least \`lambda\` of the total weight, and it is strictly better than each of
that profile's veto values. It starts in the worst category and moves up until it meets a profile that it does not pass.

Only the order of the performances counts, so there are no thresholds. A veto value must be strictly worse than its
profile, and holds on a criterion of weight 0 too. The profiles are checked as in \`electreTri\`.`,
  inputs: {
    ...sortingInputs,
    vetoProfiles: input('performanceTable', 'The veto values of each profile. An empty cell is no veto.').optional(),
    categoriesRanks,
    ...selection,
  },
  parameters: mrSortParameters,
  outputs: { assignments: assignmentsOutput('The category of each alternative.') },
  pictures: [categoryProfiles({ assignments: 'category' })],
  example: {
    ...offers,
    ...shortlist,
    vetoProfiles: { columns: ['commute'], rows: { attractive: [50] } },
    parameters: { lambda: 0.6 },
  },
  solve: mrSort,
});

import { spanOf } from '../../../../../src/methods/sorting/assignment.js';
import { output } from '../../../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { prometheeStep } from '../family.js';
import {
  assignmentsOf,
  climbed,
  comparisonWithProfiles,
  flowInputs,
  flowsOn,
  ORDER,
  profilesField,
  sortingInputs,
  sortingOf,
  sortingEditions,
} from './family.js';

export default prometheeStep.service({
  name: 'PROMETHEE-I-FlowSort_assignments-PUT',
  purpose: 'sort',
  summary: 'Sorts by FlowSort on given positive and negative flows, into an interval of categories.',
  description: `Each flow gives a category, by its place among the flows of the bounding profiles, or the midpoints of the central ones. On
exactly such a limit, the positive flow goes up and the negative flow does not. ${ORDER}`,
  legacy: { successor: 'flowSort' },
  inputs: { ...sortingInputs, ...flowInputs },
  parameters: { comparisonWithProfiles },
  outputs: {
    assignments: output('alternativesAssignments', 'Always an interval, from the worse category to the better.'),
  },
  diviz: sortingEditions(Object.keys(flowInputs), [profilesField]),
  example: { ...flats.sorting, ...flats.sortingFlows, method_parameters: { comparisonWithProfiles: 'bounding' } },
  solve(problem, settings) {
    const sorting = sortingOf(problem, settings.comparisonWithProfiles);
    const byPositive = climbed(flowsOn(problem, 'positive_flows', sorting), sorting, 'better');
    const byNegative = climbed(flowsOn(problem, 'negative_flows', sorting, -1), sorting, 'worse');
    return {
      assignments: assignmentsOf(
        sorting,
        byPositive.map((h, a) => spanOf(h, byNegative[a])),
      ),
    };
  },
});

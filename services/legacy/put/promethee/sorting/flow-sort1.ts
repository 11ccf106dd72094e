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
  diviz: [
    {
      xmcda: 2,
      inputs: [
        'alternatives',
        'categories',
        'categories_profiles',
        'categories_values',
        'performance_table',
        'criteria',
        'positive_flows',
        'negative_flows',
        'method_parameters',
      ],
      outputs: ['assignments', 'messages'],
      forms: { method_parameters: [profilesField] },
    },
    {
      xmcda: 3,
      inputs: [
        'alternatives',
        'categories',
        'categories_profiles',
        'categories_values',
        'performance_table',
        'criteria',
        'criteria_scales',
        'positive_flows',
        'negative_flows',
        'method_parameters',
      ],
      outputs: ['assignments', 'messages'],
      forms: { method_parameters: [profilesField] },
    },
  ],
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

import { input, output } from '../../../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { prometheeStep } from '../family.js';
import {
  assignmentsOf,
  climbed,
  comparisonWithProfiles,
  flowsOn,
  ORDER,
  profilesField,
  sortingInputs,
  sortingOf,
  sortingEditions,
} from './family.js';

export default prometheeStep.service({
  name: 'PROMETHEE-II-FlowSort_assignments-PUT',
  purpose: 'sort',
  summary: 'Sorts by FlowSort on given net flows.',
  description: `The category follows from the place of the flow among those of the bounding profiles, or the midpoints of the central ones.
A flow exactly on a bounding profile goes up, and one on a midpoint does not. ${ORDER}`,
  legacy: { successor: 'flowSort' },
  inputs: {
    ...sortingInputs,
    flows: input('alternativesValues', 'The net flows of the alternatives and the profiles.'),
  },
  parameters: { comparisonWithProfiles },
  outputs: { assignments: output('alternativesAssignments', 'The category of each alternative.') },
  diviz: sortingEditions(['flows'], [profilesField]),
  example: {
    ...flats.sorting,
    flows: { ...flats.flows, passable: -0.2, attractive: 0.2 },
    method_parameters: { comparisonWithProfiles: 'bounding' },
  },
  solve(problem, { comparisonWithProfiles: kind }) {
    const sorting = sortingOf(problem, kind);
    const places = climbed(flowsOn(problem, 'flows', sorting), sorting, kind === 'bounding' ? 'better' : 'worse');
    return { assignments: assignmentsOf(sorting, places) };
  },
});

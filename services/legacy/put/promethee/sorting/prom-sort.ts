import { netFlows } from '../../../../../src/methods/outranking/promethee/flows.js';
import { promethee1Order } from '../../../../../src/methods/outranking/promethee/promethee.js';
import { firstStep, secondStep } from '../../../../../src/methods/sorting/prom-sort.js';
import { parameter } from '../../../../../src/model/parameter.js';
import { input, output } from '../../../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { prometheeStep } from '../family.js';
import {
  assignmentsOf,
  assignToABetterClass,
  flowInputs,
  flowsOn,
  ORDER,
  sortingInputs,
  sortingOf,
  tiesField,
  tiesOf,
  sortingEditions,
} from './family.js';

export default prometheeStep.service({
  name: 'PROMETHEE-PROMSORT_assignments-PUT',
  purpose: 'sort',
  summary: 'Sorts by PromSort on given positive and negative flows.',
  description: `The two steps of \`promSort\`, with bounding profiles. The first differs: flows are compared exactly, and an alternative that
is incomparable with a profile goes below it. So only one with the very flows of a profile is left open. ${ORDER}`,
  legacy: {
    successor: 'promSort',
    differences: `The second step takes the mean flow of both categories; the original took the sum of the lower one. Profiles need not lie a
preference threshold apart.`,
  },
  inputs: {
    ...sortingInputs,
    criteria_thresholds: input('criteriaThresholds', 'It plays no part.').optional(),
    ...flowInputs,
  },
  parameters: {
    cutPoint: parameter.real('The higher it is, the more of the open alternatives go down.').default(0),
    assignToABetterClass,
  },
  outputs: {
    first_step_assignments: output('alternativesAssignments', 'Always an interval, whose ends differ if it is open.'),
    final_assignments: output('alternativesAssignments', 'The category of each alternative.'),
  },
  diviz: sortingEditions(
    Object.keys(flowInputs),
    [{ name: 'cutPoint', type: 'real' }, tiesField],
    ['criteria_scales', 'criteria_thresholds'],
  ),
  example: { ...flats.sorting, ...flats.sortingFlows },
  solve(problem, settings) {
    const sorting = sortingOf(problem, 'bounding');
    const positive = flowsOn(problem, 'positive_flows', sorting);
    const negative = flowsOn(problem, 'negative_flows', sorting, -1).map((flow) => -flow);
    const { atLeastAsGood, preferred } = promethee1Order({ positive, negative }, 0);
    const first = firstStep(sorting.alternatives.length, sorting.profiles.length, atLeastAsGood, preferred);
    const final = secondStep(first, netFlows({ positive, negative }), {
      cutPoint: settings.cutPoint,
      ties: tiesOf(settings),
    });
    return { first_step_assignments: assignmentsOf(sorting, first), final_assignments: assignmentsOf(sorting, final) };
  },
});

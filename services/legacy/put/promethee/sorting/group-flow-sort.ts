import { numbersFor } from '../../../../../src/methods/common/problem.js';
import { mean } from '../../../../../src/methods/numerics/statistics.js';
import { groupVerdict } from '../../../../../src/methods/sorting/group-sorting.js';
import { quote, refuse } from '../../../../../src/model/errors.js';
import { warning } from '../../../../../src/model/message.js';
import { input, output } from '../../../../../src/engine/declare.js';
import type { Edition } from '../../../diviz.js';
import { relationInput } from '../../../relations.js';
import { categoriesOf, categoryInputs } from '../categories.js';
import * as flats from '../examples.js';
import { alternatives, prometheeStep } from '../family.js';
import { memberInputs, membersIn, memberWeights, numbered, sent, weightFields, weightsOfMembers } from '../members.js';
import {
  assignmentsOf,
  assignToABetterClass,
  checkPerformances,
  comparisonWithProfiles,
  disorderIn,
  profilesField,
  profilesFor,
  sortingInputs,
  tiesField,
  tiesOf,
} from './family.js';

const edition = (xmcda: 2 | 3): Edition => ({
  xmcda,
  inputs: [
    ...['alternatives', 'categories', ...numbered('categories_profiles'), 'categories_values', 'criteria'],
    ...(xmcda === 3 ? ['criteria_scales'] : []),
    ...['flows', 'performance_table', 'preferences'].flatMap(numbered),
    ...['profiles_flows', 'method_parameters'],
  ],
  forms: { method_parameters: [profilesField, tiesField, ...weightFields] },
});

function memberExample(k: number, rent: number, [ahead, behind]: readonly number[]): object {
  const limit = `limit${k}`;
  return {
    [`categories_profiles${k}`]: { [limit]: ['reject', 'visit'] },
    [`performance_table${k}`]: { columns: flats.criterionIds, rows: { [limit]: [rent, 30] } },
    [`preferences${k}`]: { columns: ['harbour', limit], rows: { harbour: [0, ahead], [limit]: [behind, 0] } },
    [`flows${k}`]: { harbour: flats.flows.harbour },
  };
}

export default prometheeStep.service({
  name: 'PROMETHEE-FlowSort-GDSS_assignments-PUT',
  purpose: 'sort',
  summary: 'Sorts by FlowSort for a group in which each member has profiles of their own.',
  description: `Two to ten members are numbered from 1, and the highest number in \`categories_values\` is the best category. An alternative
has the plain mean of its flows. Of \`N\` profiles in all, one with the flow \`ψ\` has \`(N ψ + π(r, a) − π(a, r)) / (N + 1)\` beside it.

Each member votes for the category between whose bounding profiles that mean lies, or for that of the nearest central profile; a tie
goes to the worse. With central profiles, the verdict is the category whose voters are nearest, by the sum of their weights times
their distances. With bounding profiles **the worst vote wins, whatever the weights**, as it did in the original.`,
  legacy: {
    differences:
      'The original failed when the best category was in dispute, and confused the voters when three categories had votes.',
  },
  inputs: {
    alternatives,
    ...categoryInputs,
    criteria: sortingInputs.criteria,
    profiles_flows: input('alternativesValues', 'The net flows of the profiles of all members, among each other.'),
    ...memberInputs('categories_profiles', (_, k) => input('categoriesProfiles', `The profiles of member ${k}.`)),
    ...memberInputs('performance_table', (_, k) =>
      sortingInputs.performance_table.with({ description: `The performances of the profiles of member ${k}.` }),
    ),
    ...memberInputs('preferences', (port, k) =>
      relationInput(port, `Between the alternatives and the profiles of member ${k}.`),
    ),
    ...memberInputs('flows', (_, k) =>
      input('alternativesValues', `The net flows of the alternatives for member ${k}.`),
    ),
  },
  parameters: { comparisonWithProfiles, assignToABetterClass, ...memberWeights },
  outputs: {
    first_step_assignments: output('alternativesAssignments', 'Always an interval, from the worst vote to the best.'),
    final_assignments: output('alternativesAssignments', 'The category of each alternative.'),
  },
  diviz: [edition(2), edition(3)],
  example: {
    alternatives: ['harbour'],
    categories: ['reject', 'visit'],
    categories_values: { reject: 1, visit: 2 },
    criteria: flats.criteria,
    profiles_flows: { limit1: -0.5, limit2: 0.5 },
    ...memberExample(1, 1100, [0.3, 0]),
    ...memberExample(2, 850, [0, 0.15]),
    method_parameters: { comparisonWithProfiles: 'bounding', decisionMaker1: 0.5, decisionMaker2: 0.5 },
  },
  solve(problem, settings) {
    const sorting = { alternatives: problem.alternatives, categories: categoriesOf(problem) };
    const numbers = membersIn(problem, 'categories_profiles', 'performance_table', 'preferences', 'flows');
    const { weights, messages } = weightsOfMembers(numbers, settings);
    const taken = new Set<string>();
    const members = numbers.map((k) => {
      const port = `categories_profiles${k}` as const;
      const profiles = profilesFor(sent(problem, port), sorting.categories, settings.comparisonWithProfiles, port);
      for (const id of profiles) {
        if (taken.has(id)) refuse(port, `another member has a profile ${quote(id)} too; expected different ids.`);
        taken.add(id);
      }
      checkPerformances(sent(problem, `performance_table${k}`), profiles, problem.criteria, `performance_table${k}`);
      const profileFlows = numbersFor(profiles, problem.profiles_flows, 'profiles_flows', 'flow');
      const disorder = disorderIn(profileFlows, profiles);
      if (disorder !== undefined) messages.push(warning(`profiles_flows: ${disorder}`));
      const flows = numbersFor(sorting.alternatives, sent(problem, `flows${k}`), `flows${k}`, 'flow');
      return { profiles, profileFlows, flows, preferences: sent(problem, `preferences${k}`) };
    });
    const rule = { isCentral: settings.comparisonWithProfiles === 'central', ties: tiesOf(settings) };
    const verdicts = sorting.alternatives.map((id, a) => {
      const voters = members.map(({ profiles, profileFlows, preferences }, k) => {
        const leadOf = (profile: string): number => preferences.number(profile, id) - preferences.number(id, profile);
        return {
          weight: weights[k],
          flows: profileFlows.map((flow, h) => (taken.size * flow + leadOf(profiles[h])) / (taken.size + 1)),
        };
      });
      return groupVerdict(mean(members.map(({ flows }) => flows[a])), voters, rule);
    });
    return {
      first_step_assignments: assignmentsOf(
        sorting,
        verdicts.map(({ votes }) => votes),
      ),
      final_assignments: assignmentsOf(
        sorting,
        verdicts.map(({ verdict }) => verdict),
      ),
      messages,
    };
  },
});

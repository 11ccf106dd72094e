import { nearest, triDistances } from '../../../../../src/methods/sorting/flow-rules.js';
import { parameter } from '../../../../../src/model/parameter.js';
import { output } from '../../../../../src/engine/declare.js';
import { xmcda2 } from '../../../examples.js';
import { criterionIdsInput, weightsFor, weightsInput } from '../../../ports.js';
import { relationInput } from '../../../relations.js';
import { categoriesOf, categoryInputs } from '../categories.js';
import * as flats from '../examples.js';
import { alternatives, degreesIn, prometheeStep } from '../family.js';
import { assignmentsOf, assignToABetterClass, profilesFor, sortingInputs, tiesField, tiesOf } from './family.js';

const central = (profile: string, category: string): string =>
  `<categoryProfile><alternativeID>${profile}</alternativeID><central><categoryID>${category}</categoryID></central></categoryProfile>`;

export default prometheeStep.service({
  name: 'PROMETHEE-TRI_assignments-PUT',
  purpose: 'sort',
  summary: 'Sorts each alternative with its nearest central profile, from partial preferences.',
  description: `The rule \`tri\` of \`flowSort\`: the distance is the weighted sum of the gaps between the net flows on each criterion. The
highest number in \`categories_values\` is the best category.`,
  legacy: {
    successor: 'flowSort',
    differences: 'Distances within 1e-9 tie; the original rounded the flows to six decimals instead.',
  },
  inputs: {
    alternatives,
    ...categoryInputs,
    criteria: criterionIdsInput,
    categories_profiles: sortingInputs.categories_profiles,
    weights: weightsInput,
    preferences: relationInput(
      'preferences',
      'On each criterion, between the alternatives and the profiles and among those.',
    ),
  },
  parameters: {
    assignToABetterClass,
    useMarginalValue: parameter.boolean('If not, a lead on one criterion cancels a lag on another.').default(true),
  },
  outputs: { assignments: output('alternativesAssignments', 'The category of each alternative.') },
  diviz: {
    inputs: [
      'alternatives',
      'categories',
      'categories_profiles',
      'categories_values',
      'criteria',
      'weights',
      'preferences',
      'method_parameters',
    ],
    forms: { method_parameters: [tiesField, { name: 'useMarginalValue', type: 'boolean', default: '1' }] },
  },
  example: {
    alternatives: ['harbour'],
    categories: ['reject', 'visit'],
    categories_values: { reject: 1, visit: 2 },
    criteria: flats.criterionIds,
    categories_profiles: xmcda2(
      `<categoriesProfiles>\n${central('dear', 'reject')}\n${central('cheap', 'visit')}\n</categoriesProfiles>`,
    ),
    weights: flats.weights,
    preferences: flats.partialPreferences(['dear', 'cheap', 'harbour']),
  },
  solve(problem, settings) {
    const { alternatives: ids, criteria } = problem;
    const categories = categoriesOf(problem);
    const profiles = profilesFor(problem.categories_profiles, categories, 'central', 'categories_profiles');
    const distancesOf = triDistances(
      degreesIn(problem.preferences, [...ids, ...profiles], criteria),
      weightsFor(criteria, problem.weights),
      {
        n: ids.length,
        k: profiles.length,
        signed: !settings.useMarginalValue,
      },
    );
    const places = ids.map((_, a) => nearest(distancesOf(a), tiesOf(settings)));
    return { assignments: assignmentsOf({ alternatives: ids, categories }, places) };
  },
});

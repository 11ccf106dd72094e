import { stableCategories } from '../../../../src/methods/outranking/rubis/robustness.js';
import { refuse } from '../../../../src/model/errors.js';
import { parameter } from '../../../../src/model/parameter.js';
import { output, ports } from '../../../../src/engine/declare.js';
import { checkCategories, rankedCategoriesInput } from '../../categories.js';
import * as flats from '../../examples.js';
import { activeAmong, membersInput, parameterInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { pyxmcda } from '../provider.js';

export default pyxmcda.service({
  name: 'stableSorting-PyXMCDA',
  purpose: 'sort',
  summary: 'Gives each alternative the categories that it could be in if only the order of the weights were known.',
  description: `It follows \`CondorcetRobustnessRelation-PyXMCDA\`, run on the alternatives and the profiles together. From the best profile down,
a value above 1 gives the category above the profile and ends the search. One from −1 to 1 gives the categories on both sides, and
a lower one none. An alternative that gets none goes to the worst. Profiles and \`fictive\` alternatives are not sorted.`,
  legacy: { differences: 'We take `pessimistic` where `sortingMode` is absent.' },
  inputs: {
    alternatives: membersInput('alternatives'),
    categories: rankedCategoriesInput,
    categoriesProfiles: ports.categoriesProfiles,
    stabilityRelation: relationInput('stabilityRelation', 'The robustness of each alternative over each profile.'),
    sortingMode: parameterInput(
      'sortingMode',
      parameter.choice('The original never had the optimistic rule.', ['pessimistic']),
    ).optional(),
  },
  outputs: { alternativesAffectations: output('alternativesAssignments', 'A set of categories, the worst first.') },
  diviz: { forms: { sortingMode: [{ name: 'sortingMode', position: 702, choices: ['optimistic', 'pessimistic'] }] } },
  example: {
    alternatives: flats.alternatives,
    categories: ['visit', 'maybe', 'reject'],
    categoriesProfiles: flats.limits,
    stabilityRelation: {
      columns: ['passable', 'attractive'],
      rows: { harbour: [3, 3], centre: [1, -2], suburb: [2, -2] },
    },
  },
  solve({ alternatives, categories, categoriesProfiles: chain, stabilityRelation }) {
    checkCategories(categories, chain, 'categories', 'categoriesProfiles');
    const [profiles, names] = [chain.getProfiles(), chain.getCategories()];
    const others = new Set([...profiles, ...alternatives.filter(({ type }) => type === 'fictive').map(({ id }) => id)]);
    const ids = activeAmong(alternatives).filter((id) => !others.has(id));
    if (ids.length === 0) refuse('alternatives', 'only profiles and fictive alternatives are active.');
    const categoriesOf = (id: string): string[] =>
      stableCategories((h) => stabilityRelation.number(id, profiles[h]), profiles.length).map((h) => names[h]);
    return { alternativesAffectations: new Map(ids.map((id) => [id, categoriesOf(id)])) };
  },
});

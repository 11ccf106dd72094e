import { promSort, promSortParameters } from '../../src/methods/sorting/prom-sort.js';
import { defineService, intervalsOutput, output } from '../../src/engine/declare.js';
import { offersWithFunctions, shortlist } from '../outranking/examples.js';
import { prometheeInputs } from '../outranking/ports.js';
import { AS_IN_PROMETHEE2 } from '../outranking/reference.js';
import { categoriesRanks, sortingInputs } from './ports.js';
import { categoryProfiles } from './presentation.js';

const { alternatives, criteria, criteriaThresholds, preferenceFunctions } = prometheeInputs;

export default defineService({
  name: 'promSort',
  purpose: 'sort',
  summary: 'Sorts into ordered categories by a PROMETHEE I ranking of the alternatives and the profiles together.',
  idea: 'It ranks the alternatives together with profiles, imaginary alternatives that mark the borders between the categories. One that is neither clearly above nor clearly below a border joins the side whose members it is closer to.',
  description: `PromSort (Araz and Ozkarahan 2007), with limiting profiles. The flows are taken among all the alternatives and the profiles,
so adding an alternative can move another; in \`flowSort\` it cannot. ${AS_IN_PROMETHEE2}

First, each alternative meets the best profile that is not preferred to it, as \`promethee1\` sees it. If it is preferred to that
profile, it is settled just above; if there is none, in the worst category. Otherwise it is open between the two categories at that profile.

Then an open alternative goes up if \`(φ − L) − (U − φ)\` is above \`cutPoint\`, where \`φ\` is its net flow, and \`L\` and \`U\` are the mean net
flows of those settled in the lower and the upper category. The term of a category with none is 0.

Construct-your-own-PROMETHEE settles an alternative that is preferred to one profile and incomparable with the next; here it is open.`,
  inputs: { ...sortingInputs, criteriaThresholds, preferenceFunctions, categoriesRanks, alternatives, criteria },
  parameters: promSortParameters,
  outputs: {
    assignments: intervalsOutput('The category of each alternative.'),
    firstAssignments: intervalsOutput('After the first step: the category, or the two between which it is open.'),
    positiveFlows: output('alternativesValues', 'φ+ of the alternatives and the profiles; higher is better.'),
    negativeFlows: output('alternativesValues', 'φ− of the alternatives and the profiles; lower is better.'),
  },
  pictures: [categoryProfiles({ assignments: 'category', firstAssignments: 'first step' })],
  example: { ...offersWithFunctions, ...shortlist },
  cost: 'quadratic',
  solve: promSort,
});

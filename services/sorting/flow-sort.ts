import { flowSort, flowSortParameters } from '../../src/methods/sorting/flow-sort.js';
import { defineService, intervalsOutput, output, ports, scoresOutput } from '../../src/engine/declare.js';
import { offersWithFunctions, shortlist } from '../outranking/examples.js';
import { prometheeInputs } from '../outranking/ports.js';
import { AS_IN_PROMETHEE2 } from '../outranking/reference.js';
import { categoriesRanks, centralProfileInputs } from './ports.js';
import { categoryProfiles } from './presentation.js';

const { alternatives, criteria, ...preferenceInputs } = prometheeInputs;

export default defineService({
  name: 'flowSort',
  purpose: 'sort',
  summary: 'Sorts into ordered categories by the PROMETHEE flows of each alternative among the profiles.',
  idea: 'It ranks each alternative, on its own, among profiles: imaginary alternatives that mark the borders of the categories, or are typical of them. Its place among them is its category.',
  description: `FlowSort (Nemery and Lamboray 2008). The flows are taken among the profiles and one alternative at a time, so the other
alternatives play no part. ${AS_IN_PROMETHEE2} A threshold that varies is taken at the worse performance, even beside a profile.

**Limiting profiles** come with \`categoriesProfiles\`. An alternative rises past each profile whose flow its own beats. \`worstProfile\`
and \`bestProfile\` name two more rows, as the paper has them: they change the flows, but limit nothing.

**Central profiles** get their categories from \`profilesAssignments\`, or from the \`central\` entries of XMCDA's \`categoriesProfiles\`. With
neither, set \`profiles\` to \`central\`, and each row's id is its category. The limits lie halfway between the profiles' flows. Their order
follows from their performances, so each must dominate the next, also within a category that has several.

| \`rule\` | goes by |
| --- | --- |
| \`net\`, \`positive\`, \`negative\` | that flow |
| \`both\` | the positive and the negative flow, and gives an interval where they disagree |
| \`tri\` | the nearest central profile, by the weighted gaps between the net flows on each criterion (PROMETHEE TRI) |`,
  inputs: {
    ...preferenceInputs,
    profilesPerformanceTable: ports.profilesPerformanceTable,
    ...centralProfileInputs,
    categoriesRanks,
    alternatives,
    criteria,
  },
  parameters: flowSortParameters,
  outputs: {
    assignments: intervalsOutput('The category, or with the rule both an interval from the worse to the better.'),
    scores: scoresOutput('The net flow among the profiles; higher is better.'),
    positiveFlows: output('alternativesValues', 'φ+, how much it is preferred to the profiles.'),
    negativeFlows: output('alternativesValues', 'φ−, how much the profiles are preferred to it.'),
  },
  pictures: [categoryProfiles({ assignments: 'category' })],
  example: { ...offersWithFunctions, ...shortlist },
  solve: flowSort,
});

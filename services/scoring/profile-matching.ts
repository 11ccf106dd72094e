import {
  profileMatching,
  profileMatchingParameters,
} from '../../src/methods/scoring/profile-matching/profile-matching.js';
import { defineService, input, output, ports, selection } from '../../src/engine/declare.js';
import { scoresAndRanks } from '../ports.js';

export default defineService({
  name: 'profileMatching',
  purpose: 'rank',
  summary: 'Ranks by how near each alternative comes to a target profile, such as candidates to a job.',
  description: `Gap analysis with the rules of SwiftProfileMatching. The gap is \`Δ = value − target\`; directions play no part.
\`gapMethod\` turns it into a gap score:

| \`gapMethod\` | short of the target | on it | above it |
| --- | --- | --- | --- |
| \`standard\`, core criterion | \`max(0, 5 + Δ)\` | 5 | \`min(4.5, 5 − Δ / 2)\` |
| \`standard\`, secondary criterion | \`max(0, 5 + 0.75 Δ)\` | 5 | \`5 − Δ / 4\` |
| \`simple\` | \`max(0, 5 + Δ)\` | 5 | \`max(0, 5 − Δ)\` |
| \`custom\` | \`P + B Δ\`, clipped to 0 … M | P | \`P − E Δ\`, clipped to 0 … M |
| \`asymmetric\`, at whole gaps up to \`maxGap\` | \`max(0, P + B Δ)\` | P | \`max(0, P − E Δ)\` |
| \`symmetric\`, likewise | \`max(0, P + Δ)\` | P | \`max(0, P − Δ)\` |
| \`table\` | from \`gapTables\` | | |

The last three are tables. Between two of their points, \`gapHandling\` takes the nearer one (\`basic\`, \`nearestNeighbor\`; the
lower gap when halfway), the lower gap (\`threshold\`) or the line through both (\`interpolation\`), and past an end it takes that
end. \`defaultValue\` gives \`defaultScore\` to every gap that is not listed.

The core and the secondary criteria each give the weighted mean of their gap scores. The score is
\`coreWeight · core + secondaryWeight · secondary\`, or the one mean if the other group is empty. Higher is better. \`standard\` has
no floor above the target, so a large excess scores below 0.

\`normalization\` first maps the values from their bounds (those of the scale, or else the extremes) to 0 … 5, and a constant
column to 0. Give the targets on that scale. Numbers within 1e-9 are equal, deviations divide by n, and halves round away from 0.`,
  inputs: {
    performanceTable: ports.performanceTable,
    targets: input('criteriaValues', 'The ideal value of each criterion.'),
    factorTypes: input('criteriaValues', 'core or secondary; a criterion that is not listed is core.').optional(),
    weights: ports.weights
      .optional()
      .with({ description: 'The weight of each criterion within its group; equal if not given.' }),
    gapTables: input(
      'criteriaFunctions',
      'Points (gap, score) for the gapMethod table: for each criterion, or one set for all.',
    ).optional(),
    criteriaScales: ports.criteriaScales.optional().with({ description: 'The bounds that normalization maps from.' }),
    ...selection,
  },
  parameters: profileMatchingParameters,
  outputs: {
    ...scoresAndRanks('The match with the targets', 'higher'),
    coreScores: output('alternativesValues', 'The weighted mean of the core gap scores; 0 if there are none.'),
    secondaryScores: output(
      'alternativesValues',
      'The weighted mean of the secondary gap scores; 0 if there are none.',
    ),
    gaps: output('performanceTable', 'Each value less its target.'),
    gapScores: output('performanceTable', 'The score of each gap.'),
    strengths: output('performanceTable', '1 where the gap score reaches T, else 0.'),
    weaknesses: output('performanceTable', '1 where the gap score is no strength and at most L + H − T, else 0.'),
    influence: output('criteriaValues', 'How far the gap scores lie from (L + H) / 2, on average.'),
    differentiationPower: output('criteriaValues', 'The standard deviation of the gap scores.'),
    zScores: output('alternativesValues', 'The distance of each score from their mean, in standard deviations.'),
    formattedScores: output(
      'alternativesValues',
      'Each score as a label: two decimals, its percentage of L … H, or stars.',
    ),
  },
  example: {
    performanceTable: {
      columns: ['experience', 'languages', 'teamwork', 'travel'],
      rows: { amara: [4, 3, 5, 2], bruno: [5, 4, 3, 3], chen: [3, 5, 4, 4] },
    },
    targets: { experience: 4, languages: 4, teamwork: 4, travel: 3 },
    factorTypes: { experience: 'core', languages: 'core', teamwork: 'secondary', travel: 'secondary' },
    weights: { experience: 65, languages: 35, teamwork: 75, travel: 25 },
  },
  solve: profileMatching,
});

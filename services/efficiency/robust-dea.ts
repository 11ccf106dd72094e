import { defineService, input, type Output, output, ports, selection, wholeNumbers } from '../../src/engine/declare.js';
import {
  robustDea,
  robustDeaParameters,
  type RobustDeaResult,
} from '../../src/methods/efficiency/robust/robust-dea.js';
import { SOLVER_TIE } from '../../src/methods/numerics/solver/programme.js';
import type { Vector } from '../../src/model/vector.js';
import { listed } from '../../src/model/words.js';
import {
  necessaryDiagram,
  rankAcceptabilityMap,
  rankRanges,
  whatIsNecessary,
  whoCanRankFirst,
  whoLeadsMostOften,
} from '../presentation.js';
import dea from './dea.js';

const byUnit = (description: string): Output<Vector | undefined, 'alternativesValues'> =>
  output('alternativesValues', description).optional();

/** In the ratio model a unit is efficient at 1, and in the additive one at a distance of 0. */
function whoIsEfficient(
  result: Pick<RobustDeaResult, `${'min' | 'max'}${'Efficiencies' | 'Distances'}`>,
  isRatio: boolean,
): string | undefined {
  const [best, worst] = isRatio
    ? [result.maxEfficiencies, result.minEfficiencies]
    : [result.minDistances, result.maxDistances];
  const efficient = (values?: Vector): string[] =>
    [...(values ?? [])].flatMap(([id, x]) => (Math.abs(x - Number(isRatio)) <= SOLVER_TIE ? id : []));
  const [some, all] = [efficient(best), efficient(worst)];
  if (some.length === 0) return undefined;
  const always = all.length > 0 ? `${listed(all)} under all.` : 'none under all.';
  return `${listed(some)} ${some.length === 1 ? 'is' : 'are'} efficient under some admissible weights${worst ? `, and ${always}` : '.'}`;
}

export default defineService({
  name: 'robustDea',
  purpose: 'rank',
  summary: 'Tells how efficient each unit is under all admissible weights, not only under its best ones.',
  description: `Robust efficiency analysis (Salo and Punkka 2011; Kadziński, Labijak and Napieraj 2017). The \`min\` criteria are inputs and the
\`max\` ones outputs. Higher efficiency is better.

| \`model\` | efficiency | needs |
| --- | --- | --- |
| \`ratio\` | the weighted outputs over the weighted inputs, divided by the best such ratio | inputs above 0, and for each unit an output above 0 |
| \`additive\` | \`Σ w · u(x)\`, with weights that sum to 1. \`u\` is given, or runs from 0 at the worst bound to 1 at the best | performances within the range of \`u\` |

With nothing else given, the ratio model's \`maxEfficiencies\` are the scores of \`dea\`. With intervals, a unit's best results take
its best ends and the others' worst, and its worst results the reverse. An ordinal criterion has an unknown for each of its levels: from
0.01 on and 10% apart in the ratio model, from 0.0001 on, 5% apart and up to its weight in the additive one.

A constraint bounds \`Σ c · w\` as a share of all the weights, or in the ratio model of those on its side, so that it does not depend on
their scale. With \`x: 1, y: −5, atMost: 0\`, the weight of x is at most five times that of y. In the ratio model the weights apply to the raw
values, and an ordinal criterion's is free: beside one, a bound of \`atMost\` above 0 holds only in the draws.

| \`results\` | outputs |
| --- | --- |
| \`efficiencies\` | the greatest, least, super- and cross-efficiencies; in the additive model the distances too |
| \`extremeRanks\` | \`bestRanks\`, \`worstRanks\`. A tie helps the first and harms the second, whereas in \`robustRanking\` it never costs a place |
| \`relations\` | \`necessary\`, \`possible\`, within 1e-7 |
| \`acceptabilities\` | what comes of uniform draws of the weights, the intervals and the levels. Tied units share their places |

Where a unit has several best weightings that treat the others alike, the cross-efficiencies rest on any one of them. The extreme
ranks need binary unknowns, whose work can grow steeply beyond some fifty units.`,
  inputs: {
    performanceTable: ports.performanceTable.with({
      description: 'The inputs and outputs of each unit. A cell may be an interval.',
    }),
    criteriaScales: ports.criteriaScales.with({
      description:
        "min for an input, max for an output. The additive model's bounds are by default the extremes of the data.",
    }),
    upperPerformanceTable: input(
      'performanceTable',
      'The upper ends, where performanceTable holds the lower ones. It may be sparse.',
    )
      .with({ allowsGaps: true })
      .optional(),
    valueFunctions: input(
      'criteriaFunctions',
      'In the additive model, u for some criteria: from 0 to 1, in their direction.',
    ).optional(),
    weightConstraints: input(
      'performanceTable',
      'A row a constraint: coefficients under the criteria, and bounds under atLeast and atMost.',
    )
      .with({ allowsGaps: true, rows: 'constraint' })
      .optional(),
    criteriaLinearConstraints: input(
      'criteriaLinearConstraints',
      "More constraints, in XMCDA's form. Each right side is a share.",
    ).optional(),
    ...selection,
  },
  parameters: robustDeaParameters,
  outputs: {
    maxEfficiencies: byUnit('The greatest efficiency.'),
    minEfficiencies: byUnit('The least efficiency.'),
    superEfficiencies: byUnit(
      'The greatest ratio to the best other unit, or lead over it. One that is unbounded is left out.',
    ),
    crossEfficiencies: byUnit(
      "The mean efficiency under the others' best weights. It needs exact data and no ordinal criterion.",
    ),
    minDistances: byUnit('Additive: the least gap to the best unit; 0 is efficient.'),
    maxDistances: byUnit('Additive: the greatest gap to the best unit.'),
    bestRanks: output('alternativesValues', 'The best rank under any admissible weights.')
      .from(wholeNumbers)
      .optional(),
    worstRanks: output('alternativesValues', 'The worst rank under any admissible weights.')
      .from(wholeNumbers)
      .optional(),
    necessary: output(
      'alternativesMatrix',
      '1 where the row is at least as efficient as the column under all admissible weights.',
    )
      .drawn({ ...necessaryDiagram, title: 'What holds under all admissible weights' })
      .pairwise()
      .optional(),
    possible: output('alternativesMatrix', '1 where it is so under some.').pairwise().optional(),
    meanEfficiencies: byUnit('The mean efficiency over the draws.'),
    efficiencyDistribution: output(
      'performanceTable',
      'The share of the draws in each interval of efficiency, from the lowest.',
    )
      .by('alternative', 'interval')
      .optional(),
    acceptabilities: output('performanceTable', 'The share of the draws that give the row each rank.')
      .by('alternative', 'rank')
      .drawn(rankAcceptabilityMap)
      .pairwise()
      .optional(),
    pairwiseShares: output(
      'alternativesMatrix',
      'The share of the draws in which the row is at least as efficient as the column.',
    )
      .pairwise()
      .optional(),
  },
  finding: (result, { settings }) =>
    whoIsEfficient(result, settings.model === 'ratio') ??
    (result.bestRanks && whoCanRankFirst(result.bestRanks)) ??
    (result.acceptabilities && whoLeadsMostOften(result.acceptabilities, 'first')) ??
    (result.necessary && whatIsNecessary(result.necessary)),
  pictures: [rankRanges],
  cost: 'open',
  example: {
    ...dea.example,
    weightConstraints: { columns: ['sales', 'visitors', 'atLeast'], rows: { salesFirst: [1, -1, 0] } },
    parameters: { samples: 1000 },
  },
  solve: robustDea,
});

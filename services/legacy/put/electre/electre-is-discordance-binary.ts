import { leadsBy } from '../../../../src/methods/outranking/blocks/discordance.js';
import { putStep } from '../../../../src/methods/outranking/legacy/put.js';
import { compareIds } from '../../../../src/model/ids.js';
import { withLazy } from '../../../../src/model/lazy.js';
import { integer } from '../../../../src/model/value.js';
import { fragmentOutput } from '../../../../src/engine/declare.js';
import { comparisonStep, criteriaFor, marked, PAIRS, tableEdition, tableExample, tableInputs } from './family.js';

export default comparisonStep({
  name: 'ElectreIsDiscordanceBinary-PUT',
  purpose: 'choose',
  summary: 'Tells for each pair whether a criterion vetoes it.',
  description: `A criterion vetoes a pair where the second is better, by \`veto\` or more. The threshold is constant, or linear in the worse of
the two performances. ${PAIRS}`,
  legacy: {
    successor: 'electre1v',
    differences: 'With a veto of 0, the original had an alternative veto itself and its equals.',
  },
  inputs: tableInputs,
  outputs: {
    discordance_aggregated: fragmentOutput('alternativesMatrix', '1 for a pair that any criterion vetoes, else 0.'),
    discordance_partials: fragmentOutput('alternativesMatrix', 'For each pair, 1 or 0 for each criterion.'),
  },
  diviz: tableEdition('0.1.0'),
  example: tableExample,
  solve(comparison, problem, _, { limits }) {
    comparison.checkSize('discordance_partials', limits, problem.criteria.ids.length);
    const criteria = criteriaFor(problem, comparison).sort((one, other) => compareIds(one.id, other.id));
    const ids = criteria.map(({ id }) => id);
    const steps = criteria.map((one) => putStep(one, problem.criteria.thresholds, 'veto'));
    const vetoes = (j: number, a: number, b: number): boolean =>
      steps[j] !== undefined && leadsBy(steps[j].gains, a, b, steps[j].high[a]);
    return withLazy(
      {},
      {
        discordance_aggregated: () =>
          marked(
            comparison,
            comparison.entries((a, b) => integer(Number(ids.some((_, j) => vetoes(j, a, b))))),
          ),
        discordance_partials: () =>
          marked(
            comparison,
            comparison.partial(ids, (j, a, b) => integer(Number(vetoes(j, a, b)))),
          ),
      },
    );
  },
});

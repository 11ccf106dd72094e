import { grade } from '../../../../src/methods/outranking/blocks/pseudo-criteria.js';
import { putVeto } from '../../../../src/methods/outranking/legacy/put.js';
import { compareIds } from '../../../../src/model/ids.js';
import { withLazy } from '../../../../src/model/lazy.js';
import { parameter } from '../../../../src/model/parameter.js';
import { fragmentOutput, output } from '../../../../src/engine/declare.js';
import {
  comparisonStep,
  criteriaFor,
  marked,
  PAIRS,
  tableEdition,
  tableExample,
  tableInputs,
  THRESHOLDS,
} from './family.js';

export default comparisonStep({
  name: 'ElectreDiscordance-PUT',
  purpose: 'rank',
  summary: 'Computes the ELECTRE discordance on each criterion, among alternatives or between them and profiles.',
  description: `A discordance is 0 while the second of a pair leads by at most \`p\`, and rises linearly to 1 at a lead of \`veto\`. With
\`use_pre_veto\` it starts at \`pre_veto\`, where the criterion has one. The counter-veto is crossed where the first of the pair
leads by more than \`counter_veto\`. A veto of 0 is no veto, unlike in \`electre3\`, and without a veto there is no counter-veto.
${PAIRS}

${THRESHOLDS}`,
  legacy: { successor: 'electre3' },
  inputs: tableInputs,
  parameters: {
    use_pre_veto: parameter.boolean('Whether discordance starts at the pre-veto threshold.').default(false),
  },
  outputs: {
    discordance: fragmentOutput('alternativesMatrix', 'For each pair, a value from 0 to 1 for each criterion.'),
    counter_veto_crossed: output('alternativesMatrix', 'For each pair, true or false for each criterion.').with({
      naming: { concept: 'counterVetoCrossed' },
    }),
  },
  diviz: tableEdition('0.2.0', [], { name: 'use_pre_veto', type: 'boolean', default: '0' }),
  example: tableExample,
  solve(comparison, problem, settings, { limits }) {
    comparison.checkSize('discordance', limits, problem.criteria.ids.length);
    const criteria = criteriaFor(problem, comparison).sort((one, other) => compareIds(one.id, other.id));
    const ids = criteria.map(({ id }) => id);
    const vetoes = criteria.map((one) => putVeto(one, problem.criteria.thresholds, settings.use_pre_veto));
    const discordance = (j: number, a: number, b: number): number => grade(vetoes[j].veto, a, b);
    return withLazy(
      { messages: vetoes.flatMap(({ messages }) => messages) },
      {
        discordance: () => marked(comparison, comparison.partial(ids, discordance)),
        counter_veto_crossed: () => comparison.partial(ids, (j, a, b) => grade(vetoes[j].counterVeto, b, a) === 1),
      },
    );
  },
});

import { parameter } from '../../../../src/model/parameter.js';
import { alternativesInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { pairCredibility, weakeningParameters } from './credibility.js';
import { classes_profiles, comparisonEdition, comparisonStep, indexOutput, marked, PAIRS } from './family.js';
import * as flats from '../../examples.js';

export default comparisonStep({
  name: 'ElectreCredibility-PUT',
  purpose: 'rank',
  summary: 'Combines concordances and discordances into the credibility of each outranking.',
  description: `With \`with_denominator\`, the credibility is that of \`electre3\`: 0 if a discordance \`d\` is 1, and otherwise the concordance \`C\`
times \`(1 − d) / (1 − C)\` for every \`d\` above \`C\`. Without it, it is \`C\` times the product of all \`1 − d\`, or times that of the
largest \`d\` alone. A pair with \`C = 1\` and \`d = 1\` is refused. All three switches are off unless given; to follow
\`ElectreDiscordance-PUT\` as in ELECTRE III, set \`with_denominator\` and \`use_partials\`.

${PAIRS}`,
  legacy: { successor: 'electre3' },
  inputs: {
    alternatives: alternativesInput,
    concordance: relationInput('concordance', 'The concordance of each pair.'),
    discordance: relationInput('discordance', 'The discordance of each pair: one, or one for each criterion.'),
    classes_profiles,
  },
  parameters: {
    ...weakeningParameters,
    use_partials: parameter.boolean('Whether discordance holds a value for each criterion.').default(false),
  },
  outputs: { credibility: indexOutput },
  diviz: comparisonEdition(
    '0.2.0',
    ['concordance', 'discordance'],
    { name: 'with_denominator', type: 'boolean', default: '1' },
    { name: 'only_max_discordance', type: 'boolean', default: '0' },
    { name: 'use_partials', type: 'boolean', default: '1' },
  ),
  example: {
    alternatives: flats.alternatives,
    concordance: flats.concordance,
    discordance: flats.discordances,
    method_parameters: { with_denominator: true, use_partials: true },
  },
  solve(comparison, problem, settings, { limits }) {
    comparison.checkSize('credibility', limits);
    const { concordance, discordance } = problem;
    const criteria = settings.use_partials ? comparison.criteriaIn(discordance) : undefined;
    const credibility = comparison.valued((a, b) => {
      const [row, column] = [comparison.ids[a], comparison.ids[b]];
      const against = criteria ? discordance.degrees(row, column, criteria) : [discordance.degree(row, column)];
      return pairCredibility({ row, column }, concordance, against, settings);
    });
    return { credibility: marked(comparison, credibility) };
  },
});

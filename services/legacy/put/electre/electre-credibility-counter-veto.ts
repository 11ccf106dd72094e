import * as flats from '../../examples.js';
import { alternativesInput } from '../../ports.js';
import { relationInput } from '../../relations.js';
import { pairCredibility, weakeningParameters } from './credibility.js';
import { classes_profiles, comparisonEdition, comparisonStep, indexOutput, marked, PAIRS } from './family.js';

export default comparisonStep({
  name: 'ElectreCredibilityWithCounterVeto-PUT',
  purpose: 'rank',
  summary: 'Computes the credibility of each outranking, where a very large lead softens the discordances.',
  description: `As \`ElectreCredibility-PUT\`, on both outputs of \`ElectreDiscordance-PUT\`. Where the counter-veto is crossed on \`k\` of a pair's
\`m\` criteria, the product that weakens the concordance is raised to the power \`1 − k / m\`. A discordance of 1 still gives 0, and with
\`only_max_discordance\` alone the counter-veto plays no part. Both switches are off unless given; set \`with_denominator\` for the
figures of \`electre3\`.

${PAIRS}`,
  legacy: {
    successor: 'electre3',
    differences:
      'The original counted `false` as crossed, and so lost every discordance below 1. It also gave a pair and its reverse the same `k`.',
  },
  inputs: {
    alternatives: alternativesInput,
    concordance: relationInput('concordance', 'The concordance of each pair.'),
    discordance: relationInput('discordance', 'For each pair, the discordance on each criterion.'),
    counter_veto_crossed: relationInput('counter_veto_crossed', 'For each pair, true or false for each criterion.'),
    classes_profiles,
  },
  parameters: weakeningParameters,
  outputs: { credibility: indexOutput },
  diviz: comparisonEdition(
    '0.1.0',
    ['concordance', 'counter_veto_crossed', 'discordance'],
    { name: 'with_denominator', type: 'boolean', default: '1' },
    { name: 'only_max_discordance', type: 'boolean', default: '0' },
  ),
  example: {
    alternatives: flats.alternatives,
    concordance: flats.concordance,
    discordance: flats.discordances,
    counter_veto_crossed: flats.discordances.replace(/<real>.*?<\/real>/g, '<boolean>false</boolean>'),
    method_parameters: { with_denominator: true },
  },
  solve(comparison, problem, settings, { limits }) {
    comparison.checkSize('credibility', limits);
    const { concordance, discordance, counter_veto_crossed } = problem;
    const credibility = comparison.valued((a, b) => {
      const [row, column] = [comparison.ids[a], comparison.ids[b]];
      const criteria = [...discordance.criteria(row, column)];
      const crossed = counter_veto_crossed.holdingOn(row, column, criteria).length;
      const against = discordance.degrees(row, column, criteria);
      return pairCredibility({ row, column }, concordance, against, settings, crossed / criteria.length);
    });
    return { credibility: marked(comparison, credibility) };
  },
});

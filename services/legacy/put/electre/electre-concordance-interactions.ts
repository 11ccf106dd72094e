import { concordanceWith } from '../../../../src/methods/outranking/blocks/concordance.js';
import { product } from '../../../../src/methods/outranking/blocks/interactions.js';
import { putPreference } from '../../../../src/methods/outranking/legacy/put.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { parameter } from '../../../../src/model/parameter.js';
import { resolveSets } from '../../../../src/model/sets.js';
import { didYouMean } from '../../../../src/model/suggest.js';
import { contentOf, Input } from '../../../../src/engine/declare.js';
import * as flats from '../../examples.js';
import { conceptInput, weightsFor, weightsInput } from '../../ports.js';
import { interactionsAmong } from '../interactions.js';
import {
  comparisonEdition,
  comparisonStep,
  criteriaFor,
  indexOutput,
  marked,
  PAIRS,
  tableExample,
  tableInputs,
  THRESHOLDS,
} from './family.js';

/** With the inactive ones too, on which an interaction is passed over and not refused. */
const criteria = new Input('criteria', tableInputs.criteria.traits, (payload) => ({
  ...tableInputs.criteria.read(payload),
  listed: contentOf(payload.fragments, 'criteria').map(({ id }) => id),
}));

const values = conceptInput(
  'criteriaSetsValues',
  'The kind and the coefficient of each interaction; criteriaValues in XMCDA 2.',
  'criteriaInteractions',
);

const interactions = new Input(values.tag, { ...values.traits, alsoReads: ['criteriaSets'] }, (payload) =>
  resolveSets(values.read(payload).content, contentOf(payload.fragments, 'criteriaSets')),
);

export default comparisonStep({
  name: 'ElectreConcordanceWithInteractions-PUT',
  purpose: 'rank',
  summary: 'Computes the ELECTRE concordance with criteria that strengthen, weaken or oppose each other.',
  description: `As \`ElectreConcordance-PUT\`, with coefficients on sets of two criteria, on the scale of the weights. The \`mcdaConcept\` of each is
\`strengthening\` (above 0), \`weakening\` (below 0) or \`antagonistic\` (above 0), and repeated ones add up. The first two add the
coefficient, times \`z_function\` of the two partial concordances, to the supporting and to the total weight. An antagonism takes it off
both, as far as the first criterion supports the pair and the second its reverse. So it also acts where the second is indifferent,
unlike in \`electre3\`. A criterion must weigh more than all that it can lose. ${PAIRS}

${THRESHOLDS}`,
  legacy: {
    successor: 'electre3',
    companions: { criteriaSets: 'interactions_sets' },
    inferred: 'The form of the interactions in XMCDA 3 and 4 is inferred.',
    differences:
      'The original counted antagonisms as gains in the net balance and checked only one criterion of a weakening, so a concordance could be negative. It could not compare with profiles.',
  },
  inputs: { ...tableInputs, criteria, weights: weightsInput, interactions },
  parameters: {
    z_function: parameter
      .choice('How two partial concordances are combined.', ['multiplication', 'minimum'])
      .default('multiplication'),
  },
  outputs: { concordance: indexOutput },
  diviz: comparisonEdition(
    '0.2.0',
    ['criteria', 'interactions', 'performance_table', 'profiles_performance_table', 'weights'],
    { name: 'z_function', choices: ['multiplication', 'minimum'] },
  ),
  example: { ...tableExample, weights: flats.weights, interactions: flats.antagonism },
  solve(comparison, problem, settings, { limits }) {
    comparison.checkSize('concordance', limits);
    const { ids, listed, thresholds } = problem.criteria;
    if (problem.interactions.length === 0) refuse('interactions', 'it holds no interaction.');
    const unknown = problem.interactions.flatMap(({ members }) => members).find((id) => !listed.includes(id));
    if (unknown !== undefined)
      refuse('interactions', `${quote(unknown)} is not a criterion.${didYouMean(unknown, listed)}`);
    const preferences = criteriaFor(problem, comparison).map((one) => putPreference(one, thresholds));
    const weights = weightsFor(ids, problem.weights);
    const concordance = concordanceWith(preferences, weights, {
      interactions: interactionsAmong(problem.interactions, ids, weights, 'added'),
      both: settings.z_function === 'minimum' ? Math.min : product,
      opposesWhenIndifferent: true,
    });
    return {
      concordance: marked(comparison, comparison.valued(concordance)),
      messages: preferences.flatMap(({ messages }) => messages),
    };
  },
});

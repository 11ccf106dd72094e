import { reaches } from '../../../../src/methods/numerics/tolerance.js';
import { parameter } from '../../../../src/model/parameter.js';
import { fragmentOutput } from '../../../../src/engine/declare.js';
import { alternativesInput } from '../../ports.js';
import { relationInput, sortedPairs } from '../../relations.js';
import { classes_profiles, comparisonEdition, comparisonStep, marked, PAIRS } from './family.js';
import * as flats from '../../examples.js';

export default comparisonStep({
  name: 'cutRelationCrisp-PUT',
  purpose: 'rank',
  summary: 'Lists the pairs whose credibility reaches a threshold.',
  description: `A pair is listed, without a value, when its credibility is at least \`cut_threshold\`. We count a value within 1e-9 of the
threshold as reaching it. ${PAIRS}`,
  legacy: { successor: 'electreTri' },
  inputs: {
    alternatives: alternativesInput,
    credibility: relationInput('credibility', 'The credibility of each pair.'),
    classes_profiles,
  },
  parameters: {
    cut_threshold: parameter.real('The least credibility of an outranking.', { minimum: 0, maximum: 1 }),
  },
  outputs: { outranking: fragmentOutput('alternativesMatrix', 'The pairs that hold, sorted by their ids.') },
  diviz: comparisonEdition('0.1.0', ['credibility'], { name: 'cut_threshold', type: 'real', default: '0.7' }),
  example: {
    alternatives: flats.alternatives,
    credibility: flats.credibility,
    method_parameters: { cut_threshold: 0.7 },
  },
  solve(comparison, problem, settings) {
    const { ids } = comparison;
    const pairs = comparison.crisp((a, b) =>
      reaches(problem.credibility.number(ids[a], ids[b]), settings.cut_threshold),
    );
    return { outranking: marked(comparison, sortedPairs(pairs)) };
  },
});

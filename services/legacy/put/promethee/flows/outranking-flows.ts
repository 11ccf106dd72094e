import { flowsAgainst } from '../../../../../src/methods/outranking/promethee/references.js';
import { Vector } from '../../../../../src/model/vector.js';
import { output } from '../../../../../src/engine/declare.js';
import * as flats from '../examples.js';
import {
  alternatives,
  categories_profiles,
  comparison_with,
  comparisonField,
  comparisonOf,
  indexOf,
  preferences,
  prometheeStep,
  requireRivals,
} from '../family.js';

export default prometheeStep.service({
  name: 'PROMETHEE_outrankingFlows-PUT',
  purpose: 'rank',
  summary: 'Computes the positive and the negative flows from preference indices.',
  description: `The positive flow is the mean preference over the other alternatives, and the negative flow the mean preference for them.

With profiles, of which there must be two, both alternatives and profiles get flows, and these are means over the profiles alone.
\`flowSort\` and \`promSort\` count the alternatives in the flows of the profiles, so near a limit they can sort otherwise than a workflow.`,
  legacy: { successor: 'promethee2' },
  inputs: { alternatives, preferences, categories_profiles },
  parameters: { comparison_with },
  outputs: {
    positive_flows: output('alternativesValues', 'Higher is better.'),
    negative_flows: output('alternativesValues', 'Lower is better.'),
  },
  diviz: {
    inputs: ['alternatives', 'categories_profiles', 'preferences', 'method_parameters'],
    forms: { method_parameters: [comparisonField] },
  },
  example: { alternatives: flats.alternatives, preferences: flats.preferences },
  cost: 'quadratic',
  solve(problem, settings) {
    const { ids, profiles } = comparisonOf(problem, settings);
    const [rivals, port] = profiles.length > 0 ? [profiles, 'categories_profiles'] : [ids, 'alternatives'];
    requireRivals(rivals, port);
    const { positive, negative } = flowsAgainst(
      indexOf(problem.preferences, ids),
      ids.length - rivals.length,
      rivals.length,
    );
    return { positive_flows: new Vector(ids, positive), negative_flows: new Vector(ids, negative) };
  },
});

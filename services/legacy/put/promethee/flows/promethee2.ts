import { netFlows } from '../../../../../src/methods/outranking/promethee/flows.js';
import { Vector } from '../../../../../src/model/vector.js';
import { output } from '../../../../../src/engine/declare.js';
import * as flats from '../examples.js';
import {
  alternatives,
  categories_profiles,
  comparison_with,
  comparisonField,
  comparisonOf,
  rounded,
} from '../family.js';
import { flowInputs, flowStep, givenFlows } from './family.js';

export default flowStep.service({
  name: 'PROMETHEE-II_flows-PUT',
  purpose: 'rank',
  summary: 'Computes the net flows of PROMETHEE II from the two flows.',
  description:
    'The positive flow less the negative, to four decimals. In a comparison with profiles, those get one too.',
  legacy: { successor: 'promethee2' },
  inputs: { alternatives, ...flowInputs, categories_profiles },
  parameters: { comparison_with },
  outputs: { flows: output('alternativesValues', 'The net flow; higher is better.') },
  diviz: {
    inputs: ['alternatives', 'positive_flow', 'negative_flow', 'parameters', 'categories_profiles'],
    forms: { parameters: [comparisonField] },
  },
  example: { alternatives: flats.alternatives, positive_flow: flats.positive, negative_flow: flats.negative },
  solve(problem, settings) {
    const { ids } = comparisonOf(problem, settings);
    return { flows: new Vector(ids, netFlows(givenFlows(problem, ids)).map(rounded)) };
  },
});

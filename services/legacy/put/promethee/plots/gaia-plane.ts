import { on } from '../../../drawings.js';
import { drawGaiaOf, flowsTable, GAIA, gaiaExample, gaiaLists } from '../../../gaia.js';
import { alternativesPlot } from '../../../plots.js';
import { weightsInput } from '../../../ports.js';
import { weights } from '../examples.js';
import { imageStep } from './family.js';

export default imageStep.service({
  name: 'PROMETHEE_GAIA_Plane-PUT',
  purpose: 'convert',
  summary: 'Draws the GAIA plane from the net flows on each criterion.',
  description: GAIA,
  legacy: { successor: 'gaia' },
  inputs: { ...gaiaLists, promethee_profiles: flowsTable, criteria_weights: weightsInput },
  outputs: { image: alternativesPlot },
  diviz: { inputs: ['alternatives', 'criteria', 'promethee_profiles', 'criteria_weights'] },
  example: { ...gaiaExample.lists, promethee_profiles: gaiaExample.flows, criteria_weights: weights },
  solve: async (problem) =>
    on('image', await drawGaiaOf(problem.promethee_profiles, problem.criteria_weights, problem)),
});

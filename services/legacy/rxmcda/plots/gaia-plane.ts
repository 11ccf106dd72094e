import { weights } from '../../examples.js';
import { drawGaiaOf, flowsTable, GAIA, gaiaExample, gaiaLists } from '../../gaia.js';
import { alternativesPlot } from '../../plots.js';
import { weightsInput } from '../../ports.js';
import { rxmcdaPlot } from './family.js';

export default rxmcdaPlot.service({
  name: 'plotGaiaPlane-RXMCDA',
  purpose: 'convert',
  summary: 'Draws the GAIA plane from the net flows on each criterion.',
  description: GAIA,
  legacy: {
    successor: 'gaia',
    inferred: 'The names of the ports are taken from the original script.',
    differences: 'The original subtracted the mean from the weights as well, so its decision stick pointed elsewhere.',
  },
  inputs: { ...gaiaLists, performanceTable: flowsTable, criteriaWeights: weightsInput },
  outputs: { GaiaPlot: alternativesPlot },
  diviz: { inputs: { prometheeProfiles: 'performanceTable' } },
  example: { ...gaiaExample.lists, performanceTable: gaiaExample.flows, criteriaWeights: weights },
  async solve(problem) {
    const { plot, messages } = await drawGaiaOf(problem.performanceTable, problem.criteriaWeights, problem);
    return { GaiaPlot: { ...plot, concept: 'Gaia plane' }, messages };
  },
});

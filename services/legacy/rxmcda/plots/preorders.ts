import { CHAIN, drawChain, on } from '../../drawings.js';
import * as flats from '../../examples.js';
import { alternativesPlot, criteriaPlot } from '../../plots.js';
import { conceptInput, membersInput } from '../../ports.js';
import { rxmcdaPlot } from './family.js';

const description = `**The largest value is at the top**, although the port speaks of ranks. ${CHAIN}`;

export const alternativesPreorder = rxmcdaPlot.service({
  name: 'plotAlternativesValuesPreorder-RXMCDA',
  purpose: 'convert',
  summary: 'Draws the alternatives as a chain, in the order of their values.',
  description,
  inputs: {
    alternatives: membersInput('alternatives'),
    alternativesRanks: conceptInput('alternativesValues', 'A number for each alternative.').with({
      aliases: ['alternativesValues'],
    }),
  },
  outputs: { alternativesValuesPlot: alternativesPlot },
  diviz: { inputs: { alternativesValues: 'alternativesRanks' } },
  example: { alternatives: flats.alternatives, alternativesRanks: flats.scores },
  solve: async ({ alternatives: members, alternativesRanks: values }) =>
    on('alternativesValuesPlot', await drawChain({ kind: 'alternatives', port: 'alternativesRanks', members, values })),
});

export const criteriaPreorder = rxmcdaPlot.service({
  name: 'plotCriteriaValuesPreorder-RXMCDA',
  purpose: 'convert',
  summary: 'Draws the criteria as a chain, in the order of their values.',
  description,
  inputs: {
    criteria: membersInput('criteria'),
    criteriaRanks: conceptInput('criteriaValues', 'A number for each criterion.').with({ aliases: ['criteriaValues'] }),
  },
  outputs: { criteriaValuesPlot: criteriaPlot },
  diviz: { outputs: { 'criteriaValuesPlot-output': 'criteriaValuesPlot' } },
  example: { criteria: flats.table.criteria, criteriaRanks: flats.weights },
  solve: async ({ criteria: members, criteriaRanks: values }) =>
    on('criteriaValuesPlot', await drawChain({ kind: 'criteria', port: 'criteriaRanks', members, values })),
});

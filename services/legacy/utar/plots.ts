import { plot } from '../../../src/engine/answer/pictures.js';
import { input } from '../../../src/engine/declare.js';
import { drawFunctions, on } from '../drawings.js';
import * as flats from '../examples.js';
import { alternativesPlot, criteriaPlot } from '../plots.js';
import { alternativesInput, functionsInput, membersInput } from '../ports.js';
import { pairedValues } from '../values.js';
import { shortIds, utar } from './provider.js';

const utarPlot = utar.with({ laterFamilies: [], messagesAlias: 'message' });

const valueFunctions = utarPlot.service({
  name: 'plotValueFunctions-UTAR',
  purpose: 'convert',
  summary: 'Draws the value function of each criterion.',
  description: 'A panel for each active criterion that has a function, all on one scale of value.',
  inputs: { criteria: membersInput('criteria'), valueFunctions: functionsInput },
  outputs: { valueFunctionsPlot: criteriaPlot },
  diviz: shortIds('criteria'),
  example: { criteria: flats.table.criteria, valueFunctions: flats.valueFunctions },
  solve: async ({ criteria, valueFunctions }) =>
    on('valueFunctionsPlot', await drawFunctions(criteria, valueFunctions)),
});

const scatter = utarPlot.service({
  name: 'XYPlotAlternativesValues-UTAR',
  purpose: 'convert',
  summary: 'Draws two values of each alternative against each other.',
  description: 'A labelled point for each active alternative that has values. The two lists must cover the same ones.',
  inputs: {
    alternatives: alternativesInput,
    alternativesValues1: input('alternativesValues', 'The values that run across.'),
    alternativesValues2: input('alternativesValues', 'The values that run upwards.'),
  },
  outputs: { alternativesValuesPlotComparison: alternativesPlot },
  diviz: shortIds('alternatives'),
  example: {
    alternatives: flats.alternatives,
    alternativesValues1: flats.scores,
    alternativesValues2: { harbour: 0.7, centre: 0.3, suburb: 0.6 },
  },
  async solve(problem) {
    const [x, y] = pairedValues(problem, 'alternativesValues1', 'alternativesValues2');
    const points = x.ids.map((id, i) => ({ id, x: x.numbers[i], y: y.numbers[i] }));
    const value = await plot('Two values of the alternatives', (charts) =>
      charts.scatter(points, { x: 'alternativesValues1', y: 'alternativesValues2' }),
    );
    return { alternativesValuesPlotComparison: { members: x.ids, value } };
  },
});

export const plots = [valueFunctions, scatter] as const;

import { plot } from '../../../../src/engine/answer/pictures.js';
import { type Drawn, on } from '../../drawings.js';
import * as flats from '../../examples.js';
import { alternativesPlot, criteriaPlot, type GivenValues, leftOut, numbersToDraw } from '../../plots.js';
import { conceptInput, membersInput } from '../../ports.js';
import { rxmcdaPlot } from './family.js';

const description = 'A bar from 0 for each active member that has a value, in the order of the values.';

async function draw(given: GivenValues): Promise<Drawn> {
  const { kind, members, values } = given;
  const numbers = numbersToDraw(given);
  const bars = Array.from(numbers, ([id, value]) => ({ id, value }));
  const value = await plot(`Values of the ${kind}`, (charts) => charts.bars(bars, { kind }));
  return { plot: { members: numbers.ids, value, concept: values.concept }, messages: leftOut(members, numbers.ids) };
}

export const alternativesValues = rxmcdaPlot.service({
  name: 'plotAlternativesValues-RXMCDA',
  purpose: 'convert',
  summary: 'Draws a value for each alternative as a bar chart.',
  description,
  inputs: {
    alternatives: membersInput('alternatives'),
    alternativesValues: conceptInput('alternativesValues', 'A number for each alternative.'),
  },
  outputs: { alternativesValuesPlot: alternativesPlot },
  example: { alternatives: flats.alternatives, alternativesValues: flats.scores },
  solve: async ({ alternatives: members, alternativesValues: values }) =>
    on('alternativesValuesPlot', await draw({ kind: 'alternatives', port: 'alternativesValues', members, values })),
});

export const criteriaValues = rxmcdaPlot.service({
  name: 'plotCriteriaValues-RXMCDA',
  purpose: 'convert',
  summary: 'Draws a value for each criterion as a bar chart.',
  description,
  inputs: {
    criteria: membersInput('criteria'),
    criteriaValues: conceptInput('criteriaValues', 'A number for each criterion.'),
  },
  outputs: { criteriaValuesPlot: criteriaPlot },
  example: { criteria: flats.table.criteria, criteriaValues: flats.weights },
  solve: async ({ criteria: members, criteriaValues: values }) =>
    on('criteriaValuesPlot', await draw({ kind: 'criteria', port: 'criteriaValues', members, values })),
});

import { numbersFor } from '../../../../../src/methods/common/problem.js';
import { parameter } from '../../../../../src/model/parameter.js';
import { plot } from '../../../../../src/engine/answer/pictures.js';
import { input } from '../../../../../src/engine/declare.js';
import { alternativesPlot, namesOf } from '../../../plots.js';
import { activeAmong, membersInput } from '../../../ports.js';
import * as flats from '../examples.js';
import { imageStep } from './family.js';

export default imageStep.service({
  name: 'SelectedAlternatives-PUT',
  purpose: 'convert',
  summary: 'Draws the alternatives that are selected apart from the others.',
  description: 'Those with the value 1 are selected. Every active alternative needs a value.',
  legacy: { successor: 'promethee5', parametersPort: 'seed' },
  inputs: {
    alternatives: membersInput('alternatives'),
    selection_values: input('alternativesValues', '1 for a selected alternative.'),
  },
  parameters: {
    seed: parameter.integer('It has no effect.').optional(),
    font_size: parameter.real('The size of the labels; 0 is the usual one.', { minimum: 0, maximum: 100 }).default(0),
  },
  outputs: { image: alternativesPlot },
  diviz: {
    inputs: ['alternatives', 'selection_values'],
    forms: {
      seed: [
        { name: 'seed', type: 'integer', default: '0' },
        { name: 'font_size', type: 'integer', default: '0' },
      ],
    },
  },
  example: { alternatives: flats.alternatives, selection_values: { harbour: 1, centre: 0, suburb: 1 } },
  async solve({ alternatives, selection_values }, { font_size }) {
    const members = activeAmong(alternatives);
    const values = numbersFor(members, selection_values, 'selection_values', 'value');
    const groups = [true, false].map((isSelected) => ({
      heading: isSelected ? 'Selected' : 'Not selected',
      members: members.filter((_, a) => (values[a] === 1) === isSelected).map(namesOf(alternatives)),
    }));
    const value = await plot('Selected alternatives', async (charts) =>
      charts.withFontSize(await charts.groupBoxes(groups, { kind: 'alternatives' }), font_size || undefined),
    );
    return { image: { members, value } };
  },
});

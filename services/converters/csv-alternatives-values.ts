import { readTableOn } from '../../src/engine/converters.js';
import { defineService, fragmentOutput, output } from '../../src/engine/declare.js';
import { csvInput, csvParameters, legacy, prefixes } from './csv-legacy.js';

const PORT = 'alternativesValues.csv';

export default defineService({
  name: 'csvToXMCDA-alternativesValues-PyXMCDA',
  purpose: 'convert',
  summary: 'Turns CSV values of alternatives into XMCDA.',
  description: `The first line has an empty cell, then the concept of the values. Every other line has an id and its values.

${prefixes}`,
  legacy,
  inputs: { [PORT]: csvInput('alternativesValues') },
  parameters: csvParameters,
  outputs: {
    alternatives: output('alternatives', 'The alternatives, with their names.'),
    alternativesValues: fragmentOutput('alternativesValues', 'The values of those that have any.'),
  },
  example: { [PORT]: ',ranks\nharbour (By the harbour),2\ncentre,1\n' },
  async solve(problem, settings, { limits }) {
    const { members, values } = await readTableOn(PORT, problem[PORT], (readers, csv) =>
      readers.readLegacyValues(csv, limits, settings, 'alternative'),
    );
    return { alternatives: members, alternativesValues: values };
  },
});
